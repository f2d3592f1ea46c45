-- HALT ends the program at once, whatever the other processes are doing.
-- status: 42
halt_in_a_process:
MODULE
   SIGNAL never;

   spinner: PROCESS ();
      DO FOR EVER; OD;
   END spinner;

   finish: PROC (code INT);
      WRITETEXT (stdout, "halting%/");
      HALT (code) ON ELSE WRITETEXT (stdout, "HALT is not an exception%/"); END;
   END finish;

   closer: PROCESS ();
      finish (42);
      WRITETEXT (stdout, "not reached%/");
   END closer;

   START spinner ();
   START closer ();
   AFTER HOURS (1) IN RECEIVE (never); TIMEOUT END;
END halt_in_a_process;
