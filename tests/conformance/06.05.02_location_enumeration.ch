-- 6.5.2: running over the elements of an array or a string.
location_enumeration:
MODULE
   SYNMODE list = ARRAY (1:4) INT;
   DCL l list := [1, 2, 3, 4], fixed READ list := [5, 6, 7, 8], n INT := 2, calls INT := 0;
   DCL grid ARRAY (1:2, 1:2) INT := [[1, 2], [3, 4]], point STRUCT (x, y INT) := [0, 0];
   DCL packed ARRAY (1:5) INT (0:7) PACK := [0, 1, 2, 3, 4], p REF INT;
   DCL word CHARS (3) := "HAL", typed CHARS (9) VARYING := "abc", bits BOOLS (3) := B'110';

   source: PROC () RETURNS (list);
      calls + := 1;
      RETURN l;
   END source;

   DO FOR each IN l; each * := 10; p := ->each; OD;
   --! DO FOR each IN point; OD; -- a structure cannot be enumerated
   --! DO FOR each IN p; OD; -- nor can a reference
   --! DO FOR each IN fixed; each := 0; OD; -- the elements are read-only
   --! DO FOR each IN l; each := TRUE; OD; -- the counter has the element mode
   --! DO FOR each IN packed; ASSERT ->each /= NULL; OD; -- a packed element is not referable
   DO FOR each DOWN IN l; WRITETEXT (stdout, "%C ", each); OD;
   WRITETEXT (stdout, "changed in place, last %C%/", p = ->l (4));
   DO FOR a IN l, b DOWN IN fixed; WRITETEXT (stdout, "%C ", a + b); OD;
   WRITETEXT (stdout, "two arrays%/");
   DO FOR each IN l (n:3); n := 1; WRITETEXT (stdout, "%C ", each); OD;
   WRITETEXT (stdout, "a slice, evaluated once%/");
   DO FOR each IN source (); l (4) := 0; WRITETEXT (stdout, "%C ", each); OD;
   WRITETEXT (stdout, "a value is copied, after %C call%/", calls);
   DO FOR line DOWN IN grid;
      DO FOR cell IN line; WRITETEXT (stdout, "%C ", cell + point.x); OD;
   OD;
   WRITETEXT (stdout, "rows%/");
   DO FOR each IN packed; each + := 3; OD;
   DO FOR each DOWN IN packed; WRITETEXT (stdout, "%C ", each); OD;
   WRITETEXT (stdout, "packed%/");
   DO FOR c IN word; c := SUCC (c); OD;
   DO FOR b IN bits; b := NOT b; OD;
   DO FOR c DOWN IN typed; WRITETEXT (stdout, "%C", c); OD;
   DO FOR c IN typed // "de"; WRITETEXT (stdout, "%C", c); OD;
   typed := "";
   DO FOR c IN typed; WRITETEXT (stdout, "%C", c); OD;
   DO FOR c DOWN IN typed; WRITETEXT (stdout, "%C", c); OD;
   WRITETEXT (stdout, " %C %C%/", word, bits);
END location_enumeration;
