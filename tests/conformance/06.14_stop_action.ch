-- 6.14: STOP ends the process that executes it, however deep in calls, and no other.
stop_action:
MODULE
   SIGNAL leaving, go;
   DCL parent INSTANCE := THIS, quit PROC (INT) := descend, last INSTANCE;

   descend: PROC (depth INT);
      IF depth = 0 THEN
         SEND leaving TO parent;
         STOP;
         --! STOP ON ELSE END; -- STOP takes no handler
         --! STOP parent; -- a process stops only itself
      FI;
      descend (depth - 1) ON ELSE WRITETEXT (stdout, "STOP is not an exception%/"); END;
      WRITETEXT (stdout, "not reached%/");
   END descend;

   direct: PROCESS ();
      WRITETEXT (stdout, "in the body%/");
      SEND leaving TO parent;
      DO FOR EVER; STOP; OD;
   END direct;

   nested: PROCESS ();
      WRITETEXT (stdout, "in nested calls, under a timer%/");
      AFTER HOURS (1) IN quit (5); TIMEOUT WRITETEXT (stdout, "not reached%/"); END;
      WRITETEXT (stdout, "not reached%/");
   END ON ELSE WRITETEXT (stdout, "STOP is not an exception%/"); END nested;

   survivor: PROCESS ();
      RECEIVE (go);
      WRITETEXT (stdout, "the program outlives its outermost process%/");
   END survivor;

   last := START survivor ();
   START direct ();
   RECEIVE (leaving);
   START nested ();
   RECEIVE (leaving);
   SEND go TO last;
   descend (2);
   WRITETEXT (stdout, "not reached%/");
END stop_action;

MODULE
   WRITETEXT (stdout, "not reached%/");
END;
