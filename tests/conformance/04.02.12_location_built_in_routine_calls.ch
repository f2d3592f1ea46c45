-- 4.2.12: ASSOCIATE is the built-in routine that returns a location, the one it was given.
location_built_in_routine_calls:
MODULE
   DCL file ASSOCIATION, p REF ASSOCIATION, n INT := 1;

   p := ->ASSOCIATE (file, "absent.dat");
   --! p := ->ABS (n); -- this routine returns a value
   --! ABS (n) := 2; -- so nothing can be stored in its result
   --! n := ASSOCIATE (file, "absent.dat"); -- the location has an association mode
   WRITETEXT (stdout, "the same location: %C %C %C%/", p = ->file, ISASSOCIATED (p->), n);
   DISSOCIATE (file);
   WRITETEXT (stdout, "as an argument: %C%/", EXISTING (ASSOCIATE (file, "absent.dat")));
   DISSOCIATE (file);
END location_built_in_routine_calls;
