-- 11.1: processes are created, told apart and ended.
processes:
MODULE
   SYN many = 500;
   SIGNAL hello = (INSTANCE), token = (INT), overflowed = (BOOL);
   DCL parent INSTANCE := THIS, a, b, next INSTANCE, sum INT;

   greeter: PROCESS ();
      SEND hello (THIS) TO parent;
   END greeter;

   link: PROCESS (number INT, onward INSTANCE);
      DCL own INT := number;
      RECEIVE CASE (token IN sum): SEND token (sum + own) TO onward; ESAC;
   END link;

   ancestor: PROCESS (generations INT);
      IF generations > 0 THEN START ancestor (generations - 1); ELSE SEND token (0) TO parent; FI;
   END ancestor;

   descend: PROC (depth INT) RETURNS (INT) EXCEPTIONS (SPACEFAIL);
      RETURN descend (depth + 1) / 2 + depth;
   END descend;

   diver: PROCESS ();
      SEND overflowed (descend (0) < 0) TO parent;
   END ON (SPACEFAIL): SEND overflowed (TRUE) TO parent; END diver;

   straggler: PROCESS ();
      AFTER MILLISECS (2) IN WAIT (); TIMEOUT END;
      WRITETEXT (stdout, "the program waits for its last process%/");
   END straggler;

   a := START greeter ();
   RECEIVE CASE (hello IN who): WRITETEXT (stdout, "THIS is what START gave: %C%/", who = a); ESAC;
   b := START greeter ();
   RECEIVE (hello IN next);
   WRITETEXT (stdout, "each value is new: %C %C %C%/", a /= b, b /= parent, b /= NULL);
   next := parent;
   DO FOR i := 1 TO many; next := START link (i, next); OD;
   SEND token (0) TO next;
   RECEIVE (token IN sum);
   WRITETEXT (stdout, "each has its own locations: %C%/", sum);
   START ancestor (1000);
   RECEIVE (token IN sum);
   WRITETEXT (stdout, "a process outlives its starter%/");
   START diver ();
   RECEIVE CASE (overflowed IN flag): WRITETEXT (stdout, "its stack is its own: %C%/", flag); ESAC;
   START straggler ();
END processes;
