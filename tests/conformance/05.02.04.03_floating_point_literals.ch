-- 5.2.4.3: floating point literals with and without each of their parts.
floating_point_literals:
MODULE
   NEWMODE volts = FLOAT;
   DCL v volts := 1.5, short SHORT_FLOAT := 0.1, x FLOAT;

   WRITETEXT (stdout, "plain: %C %C %C %C%/", 2.5, 0.125, 1_000.2_5, -3.75);
   WRITETEXT (stdout, "missing digits: %C %C %C %C%/", .5, 5. = 5.0, 5.E1 = 50.0, .5E1 = 5.0);
   WRITETEXT (stdout, "exponents: %C %C %C %C%/",
              1.25E1, 125.0E-2, 2.5E0, 1.0E1_0 = 10_000_000_000.0);
   WRITETEXT (stdout, "the nearest value: %C %C%/",
              0.1 = 0.100_000_000_000_000_005, 0.1 = 0.100_000_000_000_001);
   WRITETEXT (stdout, "any floating point mode: %C %C %C%/",
              v, FLOAT (short) > 0.1, FLOAT (short) < 0.1000001);
   x := 1.0E308;
   --! x := 1.0E309; -- above every floating point mode
   --! x := -1.0E309; -- below every floating point mode
   --! x := 1.0E-400; -- too near zero for every floating point mode
   --! x := 1.0E; -- the exponent has no digits
   --! x := 1.0E_; -- an underline is not enough
   WRITETEXT (stdout, "large: %C%/", x > 9.9E307);
END floating_point_literals;
