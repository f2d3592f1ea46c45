-- 6.13: START as an action drops the instance value.
start_action:
MODULE
   SIGNAL done;
   DCL n INT := 10, who INSTANCE := THIS;

   worker: PROCESS (number INT (1:9));
      WRITETEXT (stdout, "worker %C%/", number);
      SEND done TO who;
   END worker;

   report: PROC ();
      WRITETEXT (stdout, "the starter runs on%/");
   END report;

   START worker (1);
   --! START report (); -- a procedure is not a process
   --! START who (); -- nor is an instance
   --! START worker; -- the parentheses are missing
   --! START worker (); -- too few parameters
   --! START worker (TRUE); -- the value does not suit the parameter
   --! START worker (1) SET who; -- SET belongs to earlier editions
   START worker (2);
   START worker (n) ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: nothing starts%/"); END;
   report ();
   RECEIVE (done);
   RECEIVE (done);
   WRITETEXT (stdout, "both have run%/");
END start_action;
