-- 8.1 and 8.2: the form of a handler, and everything that can have one.
handlers:
MODULE
   SIGNAL done;
   DCL parent INSTANCE := THIS, zero INT := 0, n INT := 1, cells ARRAY (1:2) INT := [1, 2];

   raise: PROC (which INT) EXCEPTIONS (busy, barred, unknown, RANGEFAIL);
      CASE which OF
         (1): CAUSE busy;
         (2): CAUSE barred;
         (3): CAUSE RANGEFAIL;
         (4): CAUSE unknown;
         ELSE WRITETEXT (stdout, "no exception%/");
      ESAC;
   END raise;

   declarations: PROC ();
      DCL a INT := n / zero ON (OVERFLOW): a := 7; END, b INT := a + 1;
      --! DCL a INT INIT := 1 ON ELSE END, b INT := 1; -- INIT takes no handler
      --! DCL a INT ON ELSE END, b INT := 1; -- nor does a declaration without a value
      DCL c INT LOC := cells (b) ON (RANGEFAIL): WRITETEXT (stdout, "a loc-identity, "); END;
      IF b < 3 THEN c := 0; FI;
      WRITETEXT (stdout, "a declaration: %C %C%/", a, b);
   END declarations;

   quotient: PROC (divisor INT) RETURNS (INT);
      DCL fallback INT := -1;
      RETURN 6 / divisor;
   END ON (OVERFLOW): RESULT fallback + divisor; END quotient;

   worker: PROCESS (name CHAR);
      CAUSE trouble;
   END ON (trouble):
      WRITETEXT (stdout, "a process: %C%/", name);
      SEND done TO parent;
   END worker;

   guarded: REGION
      SEIZE zero;
      DCL share INT := 1 / zero;
   END ON (OVERFLOW): share := 9; WRITETEXT (stdout, "a region: %C%/", share); END guarded;

   DO FOR which := 1 TO 5;
      raise (which)
         ON (busy, barred): WRITETEXT (stdout, "one of a list%/");
         --! ON (busy, busy): ; -- an exception twice in one list
         --! ON (): ; -- the list is empty
         --! ON (busy): DCL k INT; -- an alternative holds actions only
            (RANGEFAIL): WRITETEXT (stdout, "predefined%/");
            --! (RANGEFAIL, barred): ; -- an exception in two lists
            ELSE WRITETEXT (stdout, "any other%/");
         END;
   OD;
   raise (1) ON (busy): END;
   --! raise (1) ON ELSE ; (busy): END; -- ELSE comes last
   --! raise (1) ON (busy): END ON (barred): END; -- an action takes one handler
   n := 2 ON END;
   BEGIN
      n := 3;
      n := n / zero;
      n := 4;
   END ON (OVERFLOW): WRITETEXT (stdout, "the rest of the block is skipped: %C%/", n); END;
   declarations ();
   WRITETEXT (stdout, "a procedure: %C %C%/", quotient (n), quotient (zero));
   part: MODULE
      DCL private INT := 5;
      CAUSE trouble;
   END ON ELSE WRITETEXT (stdout, "a module: %C%/", private); END part;
   START worker ('w');
   RECEIVE (done);
END handlers;
