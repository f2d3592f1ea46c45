-- 4.1.3: further names for a location, with static and dynamic modes.
loc_identity_declarations:
MODULE
   SYNMODE list = ARRAY (1:4) INT, line = CHARS (4);
   SYNMODE shape = STRUCT (round BOOL, CASE round OF (TRUE): radius INT, (FALSE): ESAC);
   DCL l list := [10, 20, 30, 40], n INT := 2, fixed READ INT := 1, digit INT (0:9) := 3;
   DCL letters CHARS (6) := "abcdef", name CHARS (6) VARYING := "uvw", disc shape (TRUE);
   DCL flags ARRAY (1:8) BOOL PACK := [(*): FALSE];
   DCL one, same INT LOC := l (n);
   --! DCL one, same INT LOC := 20; -- a value is not a location
   --! DCL one, same INT LOC := letters; -- the modes differ
   --! DCL one, same INT LOC := digit; -- a range is not equivalent to its parent
   --! DCL one, same INT LOC := fixed; -- the name would lose READ
   --! DCL one, same INT LOC DYNAMIC := n; -- DYNAMIC needs a parameterizable mode
   --! DCL one, same INT LOC; -- the location is missing
   DCL view READ INT LOC := n, bit BOOL LOC := flags (3);
   DCL letter CHAR LOC := letters (1);
   --! DCL letter CHAR LOC := name (1); -- an element of a varying string
   DCL part line LOC DYNAMIC := letters (1 UP n);
   --! DCL part line LOC DYNAMIC := name (1 UP n); -- a slice of a varying string
   --! DCL part line LOC DYNAMIC := letters; -- the location is longer than the mode
   --! DCL part line LOC := letters (1 UP n); -- a dynamic location needs DYNAMIC
   DCL tail list LOC DYNAMIC := l (n:4), figure shape LOC DYNAMIC := disc;

   n := 3;
   --! view := 3; -- the name is read-only although the location is not
   one := 21;
   WRITETEXT (stdout, "found once: %C %C %C %C%/", l (2), same, l (3), view);
   WRITETEXT (stdout, "referable: %C %C %C%/", ->one = ->l (2), fixed + digit, name);
   bit := TRUE;
   --! ASSERT ->bit /= NULL; -- the name is not referable since its location is not
   WRITETEXT (stdout, "a packed element: %C %C %C%/", flags (2), flags (3), flags (4));
   letter := 'B';
   WRITETEXT (stdout, "dynamic string: %C %C%/", part, LENGTH (part));
   WRITETEXT (stdout, "dynamic array: %C %C %C%/", LOWER (tail), UPPER (tail), tail (1));
   figure.radius := 8;
   WRITETEXT (stdout, "dynamic structure: %C %C%/", figure.round, disc.radius);
   DO FOR i := 1 TO 2;
      BEGIN
         DCL each INT LOC := l (i);
         each := i;
      END;
   OD;
   WRITETEXT (stdout, "found at each entry: %C %C%/", l (1), l (2));
   BEGIN
      DCL long line LOC DYNAMIC := letters (0 UP n + 2);
      long (0) := '?';
   END ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: longer than the mode%/"); END;
   BEGIN
      DCL lost INT LOC := l (n + 2) ON (RANGEFAIL): n := 0; END;
      IF n /= 0 THEN lost := 1; FI;
   END;
   WRITETEXT (stdout, "own handler: %C%/", n);
END loc_identity_declarations;
