-- 5.3.10: references to locations, which are constant when the location is static.
referenced_locations:
MODULE
   SYNMODE pair = STRUCT (a, b INT), two = CHARS (2);
   DCL n INT := 2, l ARRAY (1:3) pair := [[1, 2], [3, 4], [5, 6]], word CHARS (4) := "abcd";
   DCL tight STRUCT (on BOOL PACK) := [TRUE], p REF INT;
   DCL fixed REF INT INIT := ->l (3).b;
   --! DCL fixed REF INT INIT := ->l (n).b; -- an index that is not constant
   --! DCL fixed REF INT INIT := ->p->; -- a dereferenced location is not static
   DCL part REF two INIT := ->word (1:2), whole ROW CHARS (9) INIT := ->word;

   counter: PROC () RETURNS (REF INT);
      DCL kept INT STATIC INIT := 0, local INT := 1;
      SYN home = ->kept;
      --! SYN home = ->local; -- a location of a procedure is not static
      kept + := local;
      RETURN home;
   END counter;

   p := ->l (n).a;
   --! p := ->2; -- a literal is not a location
   --! p := ->(n); -- nor is a parenthesized expression
   --! p := ->counter; -- nor is a procedure
   --! ASSERT ->tight.on /= NULL; -- the location is not referable
   p-> := 30;
   WRITETEXT (stdout, "computed: %C %C %C %C%/", l (2).a, p = ->l (2).a, p = ->l (2).b, tight.on);
   WRITETEXT (stdout, "constant: %C %C %C%/", fixed->, part->, whole->);
   p := counter ();
   WRITETEXT (stdout, "static: %C%/", counter () = p);
   WRITETEXT (stdout, "one location: %C%/", p->);
END referenced_locations;
