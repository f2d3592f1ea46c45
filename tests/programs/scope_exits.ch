-- Every way out of a scope releases its region, timers and stack storage.
guard: REGION
   GRANT fail_inside, stop_inside, wait_inside, visit;
   fail_inside: PROC () EXCEPTIONS (thrown); CAUSE thrown; END fail_inside;
   stop_inside: PROC (); STOP; END stop_inside;
   wait_inside: PROC (); WAIT (); END wait_inside;
   visit: PROC (); END visit;
END guard;

exits: MODULE
   SEIZE fail_inside, stop_inside, wait_inside, visit;
   SYNMODE chunk = ARRAY (1:20_000) INT, mailbox = BUFFER INT, action = PROC ();
   DCL done BUFFER (0) BOOL, ok BOOL, count INT := 0, indirect action := nap;

   visitor: PROCESS ();
      visit ();
      SEND done (TRUE);
   END visitor;

   check: PROC (what CHARS (20) VARYING);
      START visitor ();
      RECEIVE (done IN ok);
      WRITETEXT (stdout, "free after %C%/", what);
   END check;

   stopper: PROCESS ();
      AFTER HOURS (1) IN
         SEND done (TRUE);
         stop_inside ();
      TIMEOUT WRITETEXT (stdout, "not reached%/");
      END;
      WRITETEXT (stdout, "not reached%/");
   END stopper;

   nap: PROC () GENERAL; wait_inside (); END nap;

   leave_early: PROC ();
      AFTER MILLISECS (1) IN RETURN; TIMEOUT WRITETEXT (stdout, "not reached%/"); END;
   END leave_early;

   take: PROC (way INT) EXCEPTIONS (thrown);
      inner: BEGIN
         DCL c REF chunk := GETSTACK (chunk), m REF mailbox := GETSTACK (mailbox);
         DCL own ARRAY (1:2) mailbox;
         SEND m-> (way);
         SEND own(2) (way);
         c->(20_000) := way;
         CASE way OF
            (0): EXIT inner;
            (1): RETURN;
            (2): CAUSE thrown;
            (3): GOTO last;
            ELSE count +:= 1;
         ESAC;
      END inner;
      last: count +:= 1;
   END take;

   fail_inside () ON (thrown): check ("an exception"); END;
   START stopper ();
   RECEIVE (done IN ok);
   check ("STOP");
   AFTER MILLISECS (2) IN
      AFTER HOURS (1) IN
         indirect () ON ELSE WRITETEXT (stdout, "not an exception%/"); END;
      TIMEOUT WRITETEXT (stdout, "wrong timer%/");
      END;
   TIMEOUT check ("a timeout");
   END;
   leave_early ();
   AFTER MILLISECS (20) IN WAIT (); TIMEOUT WRITETEXT (stdout, "own timer%/"); END;
   DO FOR i := 1 TO 5000;
      take (i MOD 5) ON (thrown): count +:= 1000; END;
   OD;
   WRITETEXT (stdout, "%C%/", count);
END exits;
