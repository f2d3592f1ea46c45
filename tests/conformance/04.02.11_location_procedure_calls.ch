-- 4.2.11: calls of procedures that return a location.
location_procedure_calls:
MODULE
   SYNMODE list = ARRAY (1:4) INT, point = STRUCT (x, y INT);
   DCL l list := [1, 2, 3, 4], origin point := [0, 0], calls INT := 0;
   DCL flags ARRAY (1:8) BOOL PACK := [(*): FALSE], p REF INT, part ROW list;

   item: PROC (i INT) RETURNS (INT LOC);
      calls + := 1;
      RETURN l (i);
   END item;

   view: PROC () RETURNS (READ INT LOC);
      RETURN l (1);
   END view;

   copy: PROC () RETURNS (INT);
      RETURN l (1);
   END copy;

   home: PROC () RETURNS (point LOC);
      RETURN origin;
   END home;

   flag: PROC (i INT) RETURNS (BOOL NONREF LOC);
      RETURN flags (i);
   END flag;

   rest: PROC (from INT) RETURNS (list LOC DYNAMIC);
      RETURN l (from:4);
   END rest;

   item (1) := 10;
   --! copy () := 10; -- the procedure returns a value
   --! view () := 10; -- the result is read-only
   --! item (1) := TRUE; -- the location has the mode of the result
   item (2) + := 20;
   WRITETEXT (stdout, "stored, one call each: %C %C %C %C %C%/",
              l (1), l (2), calls, view (), copy ());
   home ().y := 5;
   flag (6) := TRUE;
   WRITETEXT (stdout, "components: %C %C %C %C%/", origin.y, flags (5), flags (6), flag (6));
   p := ->item (3);
   --! ASSERT ->flag (1) /= NULL; -- a NONREF result is not referable
   rest (3) (2) := 44;
   part := ->rest (2);
   WRITETEXT (stdout, "dynamic: %C %C %C %C%/", p->, l (4), UPPER (rest (3)), UPPER (part->));
   rest (4) (2) := 0
      ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: beyond the dynamic bound%/"); END;
END location_procedure_calls;
