-- 6.17: waiting for the first of several events.
delay_case_action:
MODULE
   SIGNAL waiting, finished;
   DCL red, green, blue EVENT, narrow EVENT (1), parent READ INSTANCE := THIS, n INT := 0;

   chooser: PROCESS ();
      DCL waker INSTANCE;
      DO FOR round := 1 TO 3;
         SEND waiting TO parent;
         DELAY CASE SET waker;
         --! DELAY CASE SET parent; -- the instance location is read-only
         --! DELAY CASE SET n; -- the location is not an instance
         --! DELAY CASE SET THIS; -- a value is not a location
         --! DELAY CASE SET waker PRIORITY -1; -- the priority is negative
         --! DELAY CASE PRIORITY n; -- the priority is not literal
         --! DELAY CASE PRIORITY TRUE; -- the priority is not an integer
            (red): WRITETEXT (stdout, "red");
            --! (n): ; -- an integer is not an event
            --! (red, waiting): ; -- nor is a signal
            (green, blue): WRITETEXT (stdout, "green or blue");
            --! (green, blue): ELSE -- there is no ELSE
         ESAC;
         WRITETEXT (stdout, " in round %C, from the parent: %C%/", round, waker = parent);
      OD;
      SEND finished TO parent;
   END chooser;

   humble: PROCESS ();
      SEND waiting TO parent;
      DELAY CASE (red, narrow): WRITETEXT (stdout, "priority 0%/"); ESAC;
      SEND finished TO parent;
   END humble;

   proud: PROCESS ();
      SEND waiting TO parent;
      DELAY CASE PRIORITY 3; (red): WRITETEXT (stdout, "priority 3%/"); ESAC;
      --! DELAY CASE ESAC; -- there is no alternative
      SEND finished TO parent;
   END proud;

   stranger: PROCESS ();
      CONTINUE blue;
   END stranger;

   START chooser ();
   RECEIVE (waiting);
   CONTINUE green;
   CONTINUE red; -- lost: the chooser has left all three events
   RECEIVE (waiting);
   START stranger ();
   RECEIVE (waiting);
   CONTINUE red;
   RECEIVE (finished);

   START humble ();
   RECEIVE (waiting);
   DELAY CASE (red): n := 1; (narrow): n := 2; ESAC
      ON (DELAYFAIL): WRITETEXT (stdout, "DELAYFAIL: one event is full, %C%/", n); END;
   START proud ();
   RECEIVE (waiting);
   DO FOR i := 1 TO 2;
      CONTINUE red;
      RECEIVE (finished);
   OD;
   AFTER MILLISECS (1) IN
      DELAY CASE (narrow): n := 3; ESAC;
   TIMEOUT
      WRITETEXT (stdout, "there is room again%/");
   END;
END delay_case_action;
