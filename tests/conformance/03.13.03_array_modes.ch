-- 3.13.3: arrays over each kind of index mode, with several dimensions, and parameterized.
array_modes:
MODULE
   SYNMODE day = SET (mon, tue, wed, thu), week = ARRAY (day) INT;
   SYNMODE list = ARRAY (-2:2) INT;
   SYNMODE flags = ARRAY (BOOL) CHAR;
   --! SYNMODE flags = ARRAY (FLOAT) CHAR; -- the index mode is not discrete
   --! SYNMODE flags = ARRAY (2:1) CHAR; -- the lower bound is above the upper bound
   --! SYNMODE flags = ARRAY (1:n) CHAR; -- a bound must be literal
   --! SYNMODE flags = ARRAY (1:'z') CHAR; -- the bounds are not compatible
   --! SYNMODE flags = ARRAY (2) CHAR; -- a number is not an index mode
   --! SYNMODE flags = ARRAY (1:UPPER (flags)) CHAR; -- the upper bound depends on itself
   --! SYNMODE flags = ARRAY (LOWER (flags):1) CHAR; -- the lower bound depends on itself
   --! SYNMODE flags = ARRAY (BOOL) CHAR PACK PACK; -- more layouts than index modes
   SYNMODE front = list (0);
   --! SYNMODE front = list (3); -- the upper index is above the origin's bounds
   --! SYNMODE front = list (-3); -- the upper index is below them
   --! SYNMODE front = list (TRUE); -- the upper index does not suit the index mode
   --! SYNMODE front = list (n); -- the upper index must be literal
   --! SYNMODE front = list (0, 1); -- an array mode has one parameter
   --! SYNMODE front = list (UPPER (front)); -- the upper index depends on itself
   DCL l list := [1, 2, 3, 4, 5], f front := [1, 2, 3], start week (tue) := [8, 9], n INT := 2;
   DCL marks flags := ['n', 'y'], codes ARRAY ('a':'c') INT := [97, 98, 99];
   DCL grid ARRAY (1:2, day) INT := [[1, 2, 3, 4], [5, 6, 7, 8]];
   DCL nested ARRAY (1:2) ARRAY (day) INT;
   DCL spare ARRAY (BYTE) CHAR;
   --! DCL spare ARRAY (LONG) CHAR; -- too many elements
   DCL bits ARRAY (1:2, 1:3) BOOL PACK NOPACK := [(*): [(*): TRUE]], band REF ARRAY (1:3) BOOL PACK;

   WRITETEXT (stdout, "bounds: %C %C %C %C %C%/",
              LOWER (list), UPPER (list), LOWER (f), UPPER (f), UPPER (start));
   WRITETEXT (stdout, "indexes: %C %C %C %C%/", l (-2), start (tue), marks (TRUE), codes ('b'));
   WRITETEXT (stdout, "sizes: %C %C %C %C%/",
              SIZE (list), SIZE (front), SIZE (grid), SIZE (spare));
   nested := grid;
   WRITETEXT (stdout, "dimensions: %C %C %C%/", nested (n, wed), grid (n) (mon), UPPER (grid (1)));
   WRITETEXT (stdout, "equality: %C %C %C%/", nested = grid, f = l (-2:0), f = l (0:2));
   nested (2, thu) := 0;
   WRITETEXT (stdout, "a copy is separate: %C %C%/", nested = grid, grid (2, thu));
   band := ->bits (2);
   --! ASSERT ->bits (2, 1) /= NULL; -- the first layout belongs to the innermost elements
   WRITETEXT (stdout, "layouts: %C%/", band->(3));
   BEGIN
      SYNMODE entry = STRUCT (mark CHAR, name CHARS (4) VARYING, x FLOAT);
      DCL a, b ARRAY (1:2) entry := [(*): ['a', "long", 0.0]];
      DCL high ARRAY (ULONG (UPPER (ULONG) - 1:UPPER (ULONG))) CHAR := ['y', 'z'];
      DCL low ARRAY (LONG (LOWER (LONG):LOWER (LONG) + 1)) CHAR := ['a', 'b'];
      DCL u ULONG := UPPER (ULONG), k LONG := LOWER (LONG);
      a (2) := ['b', "xy", 0.0];
      b (2).mark := 'b';
      b (2).name := "xy";
      b (2).x := -b (2).x;
      WRITETEXT (stdout, "elements are compared by value: %C%/", a = b);
      WRITETEXT (stdout, "extreme indexes: %C %C %C %C%/",
                 high (u), high (u - 1 UP 2) (u - 1), low (k), low (k + 1));
      high (u - u) := '?'
         ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: the other end of ULONG%/"); END;
      low (-(k + 1)) := '?'
         ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: the other end of LONG%/"); END;
      high (u UP n) := [(*): '?']
         ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: a slice beyond ULONG%/"); END;
   END;
END array_modes;
