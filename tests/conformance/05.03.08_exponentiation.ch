-- 5.3.8: integer and floating point powers, which have the class of their base.
exponentiation:
MODULE
   NEWMODE metres = INT;
   SYN kilo = 2 ** 10;
   --! SYN kilo = 2 ** -1; -- an integer has no negative power
   DCL two INT := 2, zero INT := 0, m metres := 3, wide LONG := 2, n INT := 0;
   DCL x FLOAT := 1.5, half FLOAT := 0.5, grid ARRAY (1:2 ** 3) BOOL;

   WRITETEXT (stdout, "constants: %C %C %C%/", kilo, UPPER (grid), 0.5 ** 2);
   WRITETEXT (stdout, "integers: %C %C %C %C %C%/",
              two ** 0, two ** 1, two ** 30, zero ** two, zero ** zero);
   WRITETEXT (stdout, "negative bases: %C %C %C%/",
              (-two) ** 3, (-two) ** 31, (1 - two) ** 2_000_000_001);
   WRITETEXT (stdout, "any integer exponent: %C %C %C%/", m ** two, two ** m, wide ** 62);
   WRITETEXT (stdout, "floating point: %C %C %C %C%/",
              x ** two, (x + half) ** -two, (-x) ** 3, 6.25 ** half);
   m := m ** two;
   --! m := two ** m; -- the result has the class of the base
   --! n := two ** half; -- an integer base needs an integer exponent
   --! x := x ** TRUE; -- the exponent is not a number
   --! n := 'a' ** 2; -- the base is not a number
   n := two ** 31 ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: INT%/"); END;
   n := two ** (two * 500) ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: far beyond%/"); END;
   wide := wide ** 63 ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: LONG%/"); END;
   x := x ** 2000 ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: floating point%/"); END;
   x := half ** 2000 ON (UNDERFLOW): WRITETEXT (stdout, "UNDERFLOW: floating point%/"); END;
   n := two ** (zero - 1) ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: negative exponent%/"); END;
   WRITETEXT (stdout, "unchanged: %C %C %C%/", m, n, x);
END exponentiation;
