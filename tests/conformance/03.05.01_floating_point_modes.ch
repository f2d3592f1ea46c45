-- 3.5 and 3.5.1: the bounds, precision and smallest values of FLOAT.
floating_point_modes:
MODULE
   DCL top FLOAT := UPPER (FLOAT), bottom FLOAT := LOWER (FLOAT), one FLOAT := 1.0;
   DCL tiny FLOAT := 1.0E-300, x FLOAT;

   WRITETEXT (stdout, "bounds: %C %C %C%/", top > 1.797E308, bottom = -top, SIZE (FLOAT));
   WRITETEXT (stdout, "precision: %C %C%/", one + 1.0E-15 > one, one + 1.0E-17 = one);
   WRITETEXT (stdout, "order: %C %C %C %C%/", bottom < -tiny, -tiny < 0.0, 0.0 < tiny, tiny < one);
   x := top * 2.0 ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: above the upper bound%/"); END;
   x := bottom * 2.0 ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: below the lower bound%/"); END;
   x := tiny * tiny ON (UNDERFLOW): WRITETEXT (stdout, "UNDERFLOW: too near zero%/"); END;
   x := one / 8.0;
   --! x := 1; -- an integer is not a floating point value
   --! x := SUCC (one); -- a floating point mode is not discrete
   WRITETEXT (stdout, "exact: %C%/", x);
END floating_point_modes;
