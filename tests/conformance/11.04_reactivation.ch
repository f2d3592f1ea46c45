-- 11.4: re-activated processes run in the order of their re-activation, after the one that did it.
reactivation:
MODULE
   SIGNAL waiting, wake_up, done;
   DCL parent INSTANCE := THIS, bell EVENT, inward, outward BUFFER (0) INT;
   DCL sleepers ARRAY (1:4) INSTANCE, n INT;

   sleeper: PROCESS (number INT (1:4));
      SEND waiting TO parent;
      CASE number OF
         (1): DELAY bell; WRITETEXT (stdout, "by CONTINUE%/");
         (2): RECEIVE (wake_up); WRITETEXT (stdout, "by a signal%/");
         (3): RECEIVE CASE (inward IN k): WRITETEXT (stdout, "by the value %C%/", k); ESAC;
         (4): SEND outward (8); WRITETEXT (stdout, "by a receiver%/");
      ESAC;
      SEND done TO parent;
   END sleeper;

   DO FOR number := 1 TO 4;
      sleepers (number) := START sleeper (number);
      RECEIVE (waiting);
   OD;
   SEND wake_up TO sleepers (1); -- wakes nothing: that process waits for the event
   SEND inward (7);
   RECEIVE (outward IN n);
   SEND wake_up TO sleepers (2);
   CONTINUE bell;
   WRITETEXT (stdout, "the waker runs on, with %C%/", n);
   DO FOR number := 1 TO 4; RECEIVE (done); OD;
END reactivation;
