-- A long report is cut short.
-- status: 71
deadlock_of_many:
MODULE
   DCL bell EVENT;

   waiter: PROCESS ();
      DELAY bell;
   END waiter;

   DO FOR i := 1 TO 100; START waiter (); OD;
   WRITETEXT (stdout, "started%/");
END deadlock_of_many;
