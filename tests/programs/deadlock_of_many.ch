-- The report lists each process, and its pending signals.
-- status: 71
deadlock_of_many:
MODULE
   DCL bell EVENT, last INSTANCE;
   SIGNAL knock, ring;

   waiter: PROCESS ();
      DELAY bell;
   END waiter;

   DO FOR i := 1 TO 25; last := START waiter (); OD;
   SEND ring TO last; SEND knock TO last; SEND ring TO last;
   WRITETEXT (stdout, "started%/");
END deadlock_of_many;
