-- 6.20.4: locations on the stack, which last until their block ends.
getstack:
MODULE
   SYNMODE digit = INT (0:9), constant = READ INT, line = CHARS (500_000_000);
   SIGNAL done;
   DCL n INT := 3, parent INSTANCE := THIS;

   total: PROC (depth INT) RETURNS (INT);
      DCL mine REF INT := GETSTACK (INT, depth), below INT := 0;
      --! DCL mine REF INT := GETSTACK (depth), below INT := 0; -- a location is not a mode
      --! DCL mine REF INT := GETSTACK (INT, 'a'), below INT := 0; -- the value does not suit the mode
      --! DCL mine REF INT := GETSTACK (BOOL), below INT := 0; -- the result refers to another mode
      IF depth > 0 THEN below := total (depth - 1); FI;
      RETURN mine-> + below;
   END total;

   scratch: PROC (bytes INT, fail BOOL) EXCEPTIONS (SPACEFAIL, trouble);
      DCL area ROW line := GETSTACK (line (bytes));
      area->(bytes - 1) := 'x';
      IF fail THEN CAUSE trouble; FI;
   END scratch;

   exercise: PROC ();
      DCL fixed REF constant := GETSTACK (constant, 7), d REF digit, word ROW line;
      --! DCL fixed REF constant := GETSTACK (constant), d REF digit, word ROW line; -- READ needs a value
      word := GETSTACK (line (n), "abc");
      DO FOR i := 1 TO 2000;
         scratch (100_000, i MOD 2 = 0) ON (trouble): END;
         BEGIN
            DCL area ROW line := GETSTACK (line (n * 30_000));
            area->(0) := 'y';
            IF i MOD 3 = 0 THEN GOTO next_round; FI;
         END;
         next_round: ;
      OD;
      WRITETEXT (stdout, "released by every way out: %C %C %C%/", fixed->, word->, total (10));
      d := GETSTACK (digit, n + 7)
         ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: the value%/"); END;
      scratch (500_000_000, FALSE)
         ON (SPACEFAIL): WRITETEXT (stdout, "SPACEFAIL: too large%/"); END;
   END exercise;

   worker: PROCESS ();
      exercise ();
      SEND done TO parent;
   END worker;

   START worker ();
   RECEIVE (done);
   exercise ();
END getstack;
