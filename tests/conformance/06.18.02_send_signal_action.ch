-- 6.18.1 and 6.18.2: sending signals.
send_signal_action:
MODULE
   SYNMODE list = ARRAY (1:3) INT;
   SIGNAL ping, digit = (INT (0:9)), parcel = (CHARS (5) VARYING, list, FLOAT, BOOL);
   SIGNAL order TO clerk, done;
   DCL me INSTANCE := THIS, nobody INSTANCE := NULL, other INSTANCE, n INT := 10;
   DCL l list := [1, 2, 3], word CHARS (9) VARYING := "abc";

   clerk: PROCESS ();
      RECEIVE (order);
      WRITETEXT (stdout, "the clerk has its order%/");
      SEND done TO me;
   END clerk;

   SEND ping TO me;
   --! SEND ping; -- the receiver is missing
   --! SEND ping (1) TO me; -- the signal carries nothing
   --! SEND digit TO me; -- the value is missing
   --! SEND digit (1, 2) TO me; -- too many values
   --! SEND parcel ("a", l) TO me; -- too few values
   --! SEND digit (TRUE) TO me; -- the value does not suit the signal
   --! SEND parcel ("abcdef", l, 0.5, TRUE) TO me; -- the string is too long
   --! SEND ping TO n; -- the receiver is not an instance
   --! SEND ping TO clerk; -- a process name is not an instance
   --! SEND n TO me; -- an integer is not a signal
   --! SEND clerk TO me; -- nor is a process
   --! SEND ping TO me PRIORITY -1; -- the priority is negative
   --! SEND ping TO me PRIORITY n; -- the priority is not literal
   --! SEND ping TO me PRIORITY 1.0; -- the priority is not an integer
   RECEIVE CASE (ping): WRITETEXT (stdout, "a signal waits for its receiver%/"); ESAC;

   SEND parcel (word, l, 0.5, TRUE) TO THIS;
   word := "changed";
   l (3) := 0;
   RECEIVE CASE
      (parcel IN w, items, x, flag):
         WRITETEXT (stdout, "copied: %C %C %C %C%/", w, items (3), x, flag);
   ESAC;

   SEND digit (1) TO me;
   SEND digit (2) TO me PRIORITY 5;
   SEND digit (3) TO me PRIORITY 0;
   SEND digit (4) TO me PRIORITY 2 + 3;
   SEND digit (5) TO me PRIORITY 1000;
   DO FOR i := 1 TO 5;
      RECEIVE CASE (digit IN d): WRITETEXT (stdout, "%C ", d); ESAC;
   OD;
   WRITETEXT (stdout, "by priority, then by age%/");

   SEND digit (n) TO me ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: no digit%/"); END;
   SEND parcel (word, l, 0.0, FALSE) TO me
      ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: too long%/"); END;
   SEND ping TO nobody ON (EMPTY): WRITETEXT (stdout, "EMPTY: no receiver%/"); END;
   SEND order TO me ON (SENDFAIL): WRITETEXT (stdout, "SENDFAIL: not a clerk%/"); END;
   other := START clerk ();
   SEND ping TO other;
   SEND order TO other;
   RECEIVE (done);
   SEND order TO other ON (SENDFAIL): WRITETEXT (stdout, "SENDFAIL: the clerk has ended%/"); END;
   RECEIVE CASE
      (ping): WRITETEXT (stdout, "not reached%/");
      (digit IN d): WRITETEXT (stdout, "not reached: %C%/", d);
      ELSE WRITETEXT (stdout, "nothing failed or meant for another has come%/");
   ESAC;
END send_signal_action;
