-- 13.3: SHORT_FLOAT is a newmode with the bounds and precision of 32 bits.
floating_point_modes:
MODULE
   DCL one SHORT_FLOAT := 1.0, top SHORT_FLOAT := UPPER (SHORT_FLOAT), tiny SHORT_FLOAT := 1.0E-30;
   DCL x FLOAT := 0.25, share SHORT_FLOAT (0.0:1.0) := 0.5;
   DCL s SHORT_FLOAT := 3.0E38;
   --! DCL s SHORT_FLOAT := 4.0E38; -- the value is outside the mode
   --! DCL s SHORT_FLOAT (0.0:4.0E38) := 1.0; -- so is the range

   WRITETEXT (stdout, "bounds: %C %C %C %C%/",
              top > 3.4E38, FLOAT (top) < 3.5E38, LOWER (SHORT_FLOAT) = -top, SIZE (s));
   WRITETEXT (stdout, "precision: %C %C%/", one + 1.0E-6 > one, one + 1.0E-8 = one);
   s := SHORT_FLOAT (x) + share;
   --! s := x; -- SHORT_FLOAT is a newmode
   --! x := one; -- even a wider mode needs a conversion
   --! x := x * one; -- the two do not mix
   WRITETEXT (stdout, "mixed: %C %C%/", s, FLOAT (s) * x);
   s := top * 2.0 ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: product%/"); END;
   s := tiny * tiny ON (UNDERFLOW): WRITETEXT (stdout, "UNDERFLOW: product%/"); END;
   share := one + one ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: range%/"); END;
END floating_point_modes;
