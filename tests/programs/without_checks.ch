-- options: --no-checks
-- status: 70
-- Only a check whose exception goes nowhere is dropped, and never that of a divisor.
unchecked: MODULE
   DCL small INT (0:9), ten INT := 10, zero INT := 0;

   narrow: PROC (n INT) RETURNS (INT (0:9)) EXCEPTIONS (RANGEFAIL);
      RETURN n;
   END narrow;

   small := ten;
   WRITETEXT (stdout, "dropped%/");
   small := ten ON (RANGEFAIL): WRITETEXT (stdout, "handled%/"); END;
   small := narrow (ten) ON ELSE WRITETEXT (stdout, "passed on%/"); END;
   ten := ten / zero;
   WRITETEXT (stdout, "not reached%/");
END unchecked;
