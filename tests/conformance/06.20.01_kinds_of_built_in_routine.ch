-- 6.20, 6.20.1 and 6.20.2: a built-in routine delivers nothing, a location or a value.
kinds_of_built_in_routine:
MODULE
   DCL n INT := -3, p REF INT := ALLOCATE (INT, 1), file ASSOCIATION, same REF ASSOCIATION;
   DCL routine PROC (INT) RETURNS (INT) := NULL;

   TERMINATE (p);
   --! n := TERMINATE (p); -- a simple routine delivers no value
   --! EXPIRED () := 1; -- and no location
   --! EXPIRED; -- a call needs its parentheses
   EXPIRED ();
   same := ->ASSOCIATE (file, "unused.txt");
   --! same := ->ABS (n); -- a value routine delivers no location
   --! ABS (n) := 1; -- so nothing can be stored there
   WRITETEXT (stdout, "a location: %C %C%/", same = ->file, ISASSOCIATED (same->));
   DISSOCIATE (file);
   WRITETEXT (stdout, "a value: %C %C%/", ABS (n), routine = NULL);
   --! routine := ABS; -- a built-in routine is not a procedure value
   SUCC (UPPER (INT) + n + 3)
      ON (OVERFLOW, RANGEFAIL): WRITETEXT (stdout, "a dropped value is evaluated%/"); END;
   BEGIN
      ABS: PROC (k INT) RETURNS (INT);
         RETURN k * 2;
      END ABS;
      WRITETEXT (stdout, "the names are not reserved: %C%/", ABS (n));
   END;
END kinds_of_built_in_routine;
