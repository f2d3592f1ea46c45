-- 6.20.3: the trigonometric, exponential and logarithmic routines, and SQRT.
mathematical_routines:
MODULE
   NEWMODE volts = FLOAT;
   SYN pi = 4.0 * ARCTAN (1.0), three = SQRT (9.0);
   SYN nought = LN (1.0);
   --! SYN nought = LN (0.0); -- a constant has no logarithm
   --! SYN nought = LOG (-1.0); -- nor has a negative one
   --! SYN nought = SQRT (-1.0); -- a constant has no root
   --! SYN nought = ARCSIN (1.5); -- a constant is no sine
   --! SYN nought = ARCCOS (-1.5); -- a constant is no cosine
   --! SYN nought = EXP (1000.0); -- the constant result is too great
   DCL one FLOAT := 1.0, zero FLOAT := 0.0, x FLOAT, level volts := 6.25, n INT := 4;
   DCL single SHORT_FLOAT := 100.0;

   WRITETEXT (stdout, "constant: %C8.5 %C3.1 %C3.1%/", pi, three, nought);
   WRITETEXT (stdout, "%3(%C9.5%)%/", SIN (one), COS (one), TAN (one));
   --! x := SIN (n); -- an integer is not a floating point value
   --! x := COS (1); -- nor is an integer literal
   --! x := TAN (TRUE); -- nor is a boolean
   --! x := SIN (one, one); -- there is one argument
   --! n := SIN (one); -- the result is a floating point value
   WRITETEXT (stdout, "%3(%C9.5%)%/", ARCSIN (-one), ARCCOS (-one), ARCTAN (one));
   --! x := ARCSIN (n); -- ARCSIN needs a floating point value
   --! x := ARCCOS (n); -- so does ARCCOS
   --! x := ARCTAN (n); -- so does ARCTAN
   WRITETEXT (stdout, "%4(%C9.5%)%/", EXP (one), LN (one + one), LOG (1000.0 * one), SQRT (one + one));
   --! x := EXP (n); -- EXP needs a floating point value
   --! x := LN (n); -- so does LN
   --! x := LOG (n); -- so does LOG
   --! x := SQRT (n); -- so does SQRT
   level := SQRT (level);
   --! x := SQRT (level); -- the result keeps the novelty
   single := SQRT (single);
   WRITETEXT (stdout, "other modes: %C3.1 %C4.1%/", level, single);
   WRITETEXT (stdout, "exact: %C %C %C %C%/",
              SIN (zero) = 0.0, SQRT (zero) = 0.0, LN (one) = 0.0, n = 4);

   x := ARCSIN (one + 0.001) ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: ARCSIN%/"); END;
   x := ARCCOS (-one - 0.001) ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: ARCCOS%/"); END;
   x := LN (zero) ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: LN%/"); END;
   x := LOG (-one) ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: LOG%/"); END;
   x := SQRT (-one) ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: SQRT%/"); END;
   x := EXP (710.0 * one) ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: EXP%/"); END;
   single := EXP (single * 9.0) ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: short EXP%/"); END;
   x := EXP (-720.0 * one) ON (UNDERFLOW): WRITETEXT (stdout, "UNDERFLOW: EXP%/"); END;
   x := EXP (-9000.0 * one) ON (UNDERFLOW): WRITETEXT (stdout, "UNDERFLOW: EXP, to nothing%/"); END;
END mathematical_routines;
