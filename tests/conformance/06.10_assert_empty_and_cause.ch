-- 6.10, 6.11 and 6.12: ASSERT, the empty action and CAUSE.
assert_empty_and_cause:
MODULE
   DCL n INT := 1, calls INT := 0, zero INT := 0;

   holds: PROC () RETURNS (BOOL);
      calls + := 1;
      RETURN TRUE;
   END holds;

   ASSERT holds ();
   --! ASSERT n; -- the condition is not boolean
   --! ASSERT "yes"; -- nor is a string
   --! ASSERT; -- the condition is missing
   ASSERT n = 2 ON (ASSERTFAIL): WRITETEXT (stdout, "ASSERTFAIL after %C call%/", calls); END;
   ASSERT n / zero = 1
      ON (ASSERTFAIL): WRITETEXT (stdout, "not reached%/");
         (OVERFLOW): WRITETEXT (stdout, "OVERFLOW comes first%/");
      END;

   ;;
   --! ON ELSE END; -- the empty action takes no handler
   --! idle: ON ELSE END; -- even with a label
   IF n = 1 THEN ; ; ELSE ; FI;

   BEGIN
      CAUSE trouble;
      --! CAUSE trouble ON (trouble): END; -- CAUSE takes no handler
      --! CAUSE 1; -- an exception is a name
      --! CAUSE; -- the name is missing
      --! CAUSE trouble, worry; -- there is one exception
   END ON (trouble): WRITETEXT (stdout, "the program's own exception%/"); END;
   DO CAUSE RANGEFAIL; OD ON (RANGEFAIL): WRITETEXT (stdout, "a predefined exception%/"); END;
   DO CAUSE n; OD ON (n): WRITETEXT (stdout, "exceptions have names of their own: %C%/", n); END;
END assert_empty_and_cause;
