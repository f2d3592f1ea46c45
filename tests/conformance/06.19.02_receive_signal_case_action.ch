-- 6.19.1 and 6.19.2: receiving signals, in the long form and the short.
receive_signal_case_action:
MODULE
   SIGNAL ping, number = (INT), pair = (CHAR, BOOL);
   DCL parent READ INSTANCE := THIS, child, sender INSTANCE, n INT := 0, digit INT (0:9);
   DCL c CHAR, flag BOOL, fixed READ INT := 1, queue BUFFER INT, p REF INT := ->n;

   caller: PROCESS ();
      SEND pair ('x', TRUE) TO parent;
      RECEIVE (ping);
      SEND number (12) TO parent;
   END caller;

   take: PROC ();
      RECEIVE CASE SET sender;
      --! RECEIVE CASE SET parent; -- the instance location is read-only
      --! RECEIVE CASE SET n; -- the location is not an instance
      --! RECEIVE CASE SET THIS; -- a value is not a location
         (ping): WRITETEXT (stdout, "ping");
         --! (ping IN k): ; -- the signal carries nothing
         --! (ping): (ping): ; -- a signal appears twice
         --! (n): ; -- an integer is not a signal
         --! (ping): (queue IN k): ; -- signals and buffers do not mix
         (number IN n): WRITETEXT (stdout, "number %C", n);
         --! (number): ; -- the value needs a name
         --! (number IN j, k): ; -- too many names
         --! (number IN k): k := 1; -- a received name is a value
         --! (number IN k): p := ->k; -- so nothing can refer to it
         --! (number IN k): flag := k; -- it has the mode that the signal gives
         (pair IN letter, mark): WRITETEXT (stdout, "pair %C %C", letter, mark);
         --! (pair IN letter): ; -- too few names
         --! (pair IN letter, letter): ; -- one name twice
      ESAC;
      WRITETEXT (stdout, ", own: %C%/", sender = THIS);
      --! c := letter; -- a received name is local to its alternative
   END take;

   SEND number (1) TO THIS;
   SEND ping TO THIS;
   SEND number (2) TO THIS;
   SEND pair ('p', FALSE) TO THIS PRIORITY 1;
   DO FOR i := 1 TO 4; take (); OD;
   WRITETEXT (stdout, "the outer n is still %C%/", p->);
   child := START caller ();
   take ();

   SEND number (3) TO THIS;
   sender := NULL;
   RECEIVE CASE SET sender;
      (ping): WRITETEXT (stdout, "not reached%/");
      ELSE WRITETEXT (stdout, "ELSE leaves the sender: %C%/", sender = NULL);
   ESAC;
   --! RECEIVE CASE ELSE ESAC; -- there is no alternative
   SEND pair ('q', TRUE) TO THIS;
   RECEIVE (pair IN c, flag);
   --! RECEIVE (pair IN c); -- too few locations
   --! RECEIVE (pair); -- the locations are missing
   --! RECEIVE (ping IN n); -- the signal carries nothing
   --! RECEIVE (pair IN flag, c); -- the values do not suit the locations
   --! RECEIVE (number IN fixed); -- the location is read-only
   --! RECEIVE (number IN 1); -- a value is not a location
   --! RECEIVE SET parent (ping); -- the instance location is read-only
   RECEIVE SET sender (number IN digit);
   WRITETEXT (stdout, "out of turn: %C %C %C %C%/", c, flag, digit, sender = parent);
   SEND ping TO child;
   RECEIVE SET sender (number IN digit)
      ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: from the child: %C%/", sender = child); END;
   SEND queue (fixed);
END receive_signal_case_action;
