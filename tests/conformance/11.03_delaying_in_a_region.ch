-- 11.3 and 11.4: a process that is delayed releases the region that it locked last, and takes it
-- again before it goes on; the one that re-activates it keeps the region meanwhile.
definitions: MODULE
   GRANT ALL;
   SYNMODE way = SET (by_delay, by_delay_case, by_signal, by_receiving, by_sending);
   SIGNAL entered, wake_up, done;
   DCL parent INSTANCE := THIS;
END definitions;

inner: REGION
   SEIZE way, entered, wake_up, parent;
   GRANT sleep, rouse;
   DCL bell EVENT, queue BUFFER (0) INT, stage INT := 0;

   sleep: PROC (how way);
      DCL value INT;
      stage := 1;
      SEND entered TO parent;
      CASE how OF
         (by_delay): DELAY bell;
         (by_delay_case): DELAY CASE (bell): ; ESAC;
         (by_signal): RECEIVE (wake_up);
         (by_receiving): RECEIVE (queue IN value); ASSERT value = 1;
         (by_sending): SEND queue (1);
      ESAC;
      WRITETEXT (stdout, "%C: goes on at stage %C%/", how, stage);
   END sleep;

   rouse: PROC (how way, sleeper INSTANCE);
      stage := 2;
      CASE how OF
         (by_delay, by_delay_case): CONTINUE bell;
         (by_signal): SEND wake_up TO sleeper;
         (by_receiving): SEND queue (1);
         (by_sending): RECEIVE (queue IN stage);
      ESAC;
      -- WAIT gives up the processor but not the region.
      AFTER MILLISECS (1) IN WAIT (); TIMEOUT stage := 3; END;
   END rouse;
END inner;

outer: REGION
   SEIZE way, sleep;
   GRANT sleep_within, look;
   DCL state CHARS (8) VARYING := "empty";

   sleep_within: PROC ();
      state := "occupied";
      sleep (by_delay);
      state := "left";
   END sleep_within;

   look: PROC ();
      WRITETEXT (stdout, "the outer region opens when it is %C%/", state);
   END look;
END outer;

delaying_in_a_region:
MODULE
   SEIZE way, entered, done, parent, sleep, rouse, sleep_within, look;
   DCL other INSTANCE;

   sleeper: PROCESS (how way);
      sleep (how);
      SEND done TO parent;
   END sleeper;

   deep_sleeper: PROCESS ();
      sleep_within ();
   END deep_sleeper;

   onlooker: PROCESS ();
      SEND entered TO parent;
      look ();
   END onlooker;

   DO FOR how IN way;
      other := START sleeper (how);
      RECEIVE (entered);
      rouse (how, other);
      RECEIVE (done);
   OD;
   other := START deep_sleeper ();
   RECEIVE (entered);
   START onlooker ();
   RECEIVE (entered);
   rouse (by_delay, other);
END delaying_in_a_region;
