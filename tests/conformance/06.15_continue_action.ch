-- 6.15: CONTINUE re-activates one delayed process, and is not remembered.
continue_action:
MODULE
   SIGNAL waiting, woken = (INT);
   DCL bell EVENT, bells ARRAY (1:2) EVENT, link REF EVENT := NULL, n INT := 3;
   DCL parent INSTANCE := THIS, queue BUFFER INT;

   sleeper: PROCESS (number INT, which EVENT LOC);
      SEND waiting TO parent;
      DELAY which;
      SEND woken (number) TO parent;
   END sleeper;

   report: PROC ();
      RECEIVE CASE (woken IN number): WRITETEXT (stdout, "woke %C%/", number); ESAC;
   END report;

   CONTINUE bell;
   --! CONTINUE n; -- an integer is not an event
   --! CONTINUE queue; -- nor is a buffer
   --! CONTINUE waiting; -- nor is a signal
   --! CONTINUE bells; -- nor is an array of events
   --! CONTINUE link; -- nor is a reference to one
   --! CONTINUE bell PRIORITY 1; -- CONTINUE takes no priority
   START sleeper (1, bell);
   START sleeper (2, bell);
   START sleeper (3, bells (2));
   DO FOR i := 1 TO 3; RECEIVE (waiting); OD;
   RECEIVE CASE
      (woken IN number): WRITETEXT (stdout, "%C woke too soon%/", number);
      ELSE WRITETEXT (stdout, "an early CONTINUE is lost%/");
   ESAC;
   CONTINUE bell;
   report ();
   CONTINUE bells (1);
   CONTINUE bells (2);
   report ();
   CONTINUE link-> ON (EMPTY): WRITETEXT (stdout, "EMPTY: no event%/"); END;
   CONTINUE bells (n) ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: no such event%/"); END;
   link := ->bell;
   CONTINUE link->;
   report ();
   SEND queue (n);
END continue_action;
