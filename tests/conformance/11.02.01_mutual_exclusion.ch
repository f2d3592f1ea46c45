-- 11.2.1: one process at a time is in a region, and every way out releases it.
account: REGION
   GRANT deposit, balance, fail, quit, twice;
   DCL amount INT := 0, inside BOOL := FALSE;

   -- The loop is long enough for the process to lose the processor while it is in the region.
   deposit: PROC ();
      DCL before INT := amount, work INT := 0;
      ASSERT NOT inside;
      inside := TRUE;
      DO WHILE work < 50_000; work + := 1 + before MOD 2; OD;
      amount := before + 1;
      inside := FALSE;
   END deposit;

   balance: PROC () RETURNS (INT);
      RETURN amount;
      --!~ RETURN balance (); -- a critical procedure is not recursive
   END balance;

   twice: PROC () RETURNS (INT);
      RETURN balance () + balance ();
   END twice;

   fail: PROC () EXCEPTIONS (refused);
      CAUSE refused;
   END fail;

   quit: PROC ();
      STOP;
   END quit;
END account;

lobby: REGION
   SEIZE quit;
   GRANT through, knock;
   through: PROC ();
      quit ();
   END through;
   knock: PROC () RETURNS (BOOL);
      RETURN TRUE;
   END knock;
END lobby;

mutual_exclusion:
MODULE
   SEIZE deposit, balance, fail, twice, through, knock;
   SIGNAL done, go;
   DCL parent INSTANCE := THIS, other INSTANCE;

   saver: PROCESS ();
      DO FOR i := 1 TO 4; deposit (); OD;
      SEND done TO parent;
   END saver;

   failing: PROCESS ();
      fail () ON (refused): SEND done TO parent; END;
      RECEIVE (go);
   END failing;

   quitter: PROCESS ();
      SEND done TO parent;
      through ();
   END quitter;

   DO FOR i := 1 TO 3; START saver (); OD;
   DO FOR i := 1 TO 3; RECEIVE (done); OD;
   WRITETEXT (stdout, "no deposit is lost: %C%/", balance ());
   WRITETEXT (stdout, "the holder may enter again: %C%/", twice ());
   other := START failing ();
   RECEIVE (done);
   WRITETEXT (stdout, "an exception releases it: %C%/", balance ());
   SEND go TO other;
   START quitter ();
   RECEIVE (done);
   WRITETEXT (stdout, "STOP releases all: %C %C%/", balance (), knock ());
END mutual_exclusion;
