-- The report says where each process waits, and for what.
-- status: 71
deadlock_of_every_kind:
MODULE
   SIGNAL answer, clear;
   DCL bell, gong EVENT, orders BUFFER INT, lines ARRAY (1:2) BUFFER (0) INT;

   waiter: PROCESS (kind INT (1:6));
      CASE kind OF
         (1): DELAY bell;
         (2): DELAY CASE (bell): ; (gong): ; ESAC;
         (3): RECEIVE CASE (answer): ; (clear): ; ESAC;
         (4): RECEIVE (orders IN kind);
         (5): SEND lines (2) (kind);
         (6): WAIT ();
      ESAC;
   END waiter;

   DO FOR kind := 1 TO 6; START waiter (kind); OD;
   AFTER MILLISECS (2) IN RECEIVE (answer);
   TIMEOUT WRITETEXT (stdout, "a running timer puts off the verdict%/");
   END;
END deadlock_of_every_kind;
