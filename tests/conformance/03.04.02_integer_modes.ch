-- 3.4.1 and 3.4.2: the bounds, order and representation of INT, and the wider virtual mode of
-- integer literals.
integer_modes:
MODULE
   DCL top INT := UPPER (INT), bottom INT := LOWER (INT), i INT := 0;
   DCL edge INT := 2_147_483_647;
   --! DCL edge INT := 2_147_483_648; -- above the upper bound
   --! DCL edge INT := -2_147_483_649; -- below the lower bound
   SYN beyond = 4_000_000_000;

   WRITETEXT (stdout, "bounds: %C %C %C %C%/", bottom, top, SIZE (INT), edge = top);
   WRITETEXT (stdout, "order: %C %C %C %C%/", bottom < i, i < top, PRED (i), SUCC (i));
   WRITETEXT (stdout, "representation: %C %C%/", NUM (bottom), NUM (top));
   WRITETEXT (stdout, "virtual mode: %C %C %C%/", beyond, NUM (top) + 1, NUM (top) * 4);
   i := SUCC (top) ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: after the last%/"); END;
   i := PRED (bottom) ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: before the first%/"); END;
   i := NUM (top) + 1 ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: too wide to store%/"); END;
   i := beyond / 2;
   --! i := 1.0; -- a floating point value is not an integer
   --! i := 'a'; -- a character is not an integer
   WRITETEXT (stdout, "narrowed: %C%/", i);
END integer_modes;
