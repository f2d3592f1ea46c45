-- 5.3.7: products, quotients, MOD and REM, for each combination of signs.
multiplication:
MODULE
   NEWMODE metres = INT;
   DCL p INT := 7, q INT := 3, zero INT := 0, bottom INT := LOWER (INT), minus INT := -1, n INT := 0;
   DCL m metres := 4, x FLOAT := 1.5, none FLOAT := 0.0, huge FLOAT := 1.0E200, tiny FLOAT := 1.0E-200;

   WRITETEXT (stdout, "product: %C %C %C %C %C%/", p * q, p * -q, -p * -q, p * zero, m * 2);
   WRITETEXT (stdout, "quotient: %C %C %C %C %C%/", p / q, -p / q, p / -q, -p / -q, zero / p);
   WRITETEXT (stdout, "REM: %C %C %C %C%/", p REM q, -p REM q, p REM -q, -p REM -q);
   WRITETEXT (stdout, "MOD: %C %C %C %C%/", p MOD q, -p MOD q, -q MOD q, bottom MOD p);
   WRITETEXT (stdout, "constants: %C %C %C %C%/", -7 / 3, -7 REM 3, -7 MOD 3, 7 REM -3);
   WRITETEXT (stdout, "powers of two: %C %C %C %C%/", -p / 4, -p REM 4, -p MOD 4, bottom / 2);
   WRITETEXT (stdout, "at the bounds: %C %C %C%/",
              bottom REM minus, bottom / 1, 46_340 * (46_333 + p));
   WRITETEXT (stdout, "floating point: %C %C %C %C %C%/",
              x * x, x / 4.0, -x / 0.4 < -3.7, none / x = 0.0, none * tiny = 0.0);
   n := p * q;
   --! n := p * m; -- the novelties differ
   --! x := x * 2; -- a floating point value and an integer
   --! x := x MOD 2.0; -- MOD is for integers
   --! x := x REM 2.0; -- so is REM
   --! n := TRUE * TRUE; -- truth values are not numbers
   --! n := "ab" / 2; -- nor are strings
   n := 46_341 * (46_334 + p) ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: product%/"); END;
   n := bottom * minus
      ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: the least value negated%/"); END;
   n := bottom / minus
      ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: the least value divided%/"); END;
   n := p / zero ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: division by zero%/"); END;
   n := p REM zero ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: REM zero%/"); END;
   n := p MOD zero ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: MOD zero%/"); END;
   n := p MOD minus ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: MOD a negative number%/"); END;
   n := zero * (NUM (bottom) - 1)
      ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: an operand outside the mode%/"); END;
   x := huge * huge ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: floating point product%/"); END;
   x := huge / tiny ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: floating point quotient%/"); END;
   x := x / none
      ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: floating point division by zero%/"); END;
   x := none / none ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: zero divided by zero%/"); END;
   x := tiny * -tiny ON (UNDERFLOW): WRITETEXT (stdout, "UNDERFLOW: product%/"); END;
   x := tiny / huge ON (UNDERFLOW): WRITETEXT (stdout, "UNDERFLOW: quotient%/"); END;
   WRITETEXT (stdout, "unchanged: %C %C%/", n, x);
END multiplication;
