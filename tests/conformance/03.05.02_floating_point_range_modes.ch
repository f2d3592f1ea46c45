-- 3.5.2: ranges of a floating point mode and RANGE with significant digits.
floating_point_range_modes:
MODULE
   NEWMODE volts = FLOAT;
   SYN mains volts = 230.5;
   SYNMODE unit = FLOAT (-1.5:1.5);
   SYNMODE inner = unit (0.25:0.75);
   --! SYNMODE inner = unit (0.75:0.25); -- the lower bound is above the upper bound
   --! SYNMODE inner = unit (0.25:2.0); -- the upper bound is outside the named mode
   --! SYNMODE inner = unit (-2.0:0.75); -- the lower bound is outside the named mode
   --! SYNMODE inner = unit (0:1); -- the bounds must be floating point values
   --! SYNMODE inner = unit (0.25:x); -- a bound must be literal
   --! SYNMODE inner = INT (0.25:0.75); -- the named mode is not a floating point mode
   --! SYNMODE inner = FLOAT (0.25:UPPER (inner)); -- the upper bound depends on itself
   --! SYNMODE inner = FLOAT (LOWER (inner):0.75); -- the lower bound depends on itself
   SYNMODE coarse = RANGE (-2.5:2.5, 3);
   --! SYNMODE coarse = RANGE (-2.5:2.5, 0); -- there must be a significant digit
   --! SYNMODE coarse = RANGE (-2.5:2.5, 40); -- no floating point mode is so precise
   --! SYNMODE coarse = RANGE (-2.5:2.5, 3.0); -- the number of digits must be an integer
   --! SYNMODE coarse = RANGE (-2.5:2.5, n); -- the number of digits must be literal
   --! SYNMODE coarse = RANGE (-2.5:2); -- the bounds are of different kinds
   --! SYNMODE coarse = RANGE (-2:2, 3); -- a discrete range has no significant digits
   SYNMODE supply = RANGE (0.0:mains);
   DCL x FLOAT := 1.5, u unit, c coarse := 1.25, v volts := 12.5, s supply, n INT := 3;
   DCL half inner := 0.5;
   --! DCL half inner := 0.8; -- the initial value is outside the range

   WRITETEXT (stdout, "bounds: %C %C %C %C%/",
              LOWER (inner), UPPER (inner), LOWER (coarse), UPPER (supply));
   u := x;
   WRITETEXT (stdout, "operations of the parent: %C %C%/",
              u + u + half * half, c * FLOAT (n) = 3.75);
   u := -x;
   u := x + 0.001 ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: above%/"); END;
   u := -x - 0.001 ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: below%/"); END;
   s := v;
   --! s := x; -- the parent is the root mode of the strong bound
   WRITETEXT (stdout, "stored: %C %C%/", u, s);
END floating_point_range_modes;
