-- 9.3.2: AT supervises until a point in time.
absolute_timing_action:
MODULE
   SIGNAL ping;
   DCL deadline TIME := from_now (15), past TIME := ABSTIME (1960, 1, 1, 0, 0, 0);

   from_now: PROC (milliseconds LONG) RETURNS (TIME);
      RETURN TIME # (LONG # (ABSTIME ()) + milliseconds);
   END from_now;

   AT deadline IN WAIT (); TIMEOUT WRITETEXT (stdout, "never early: %C%/", ABSTIME () >= deadline); END;
   --! AT SECS (1) IN WAIT (); TIMEOUT END; -- a duration is not a time
   --! AT 1200 IN WAIT (); TIMEOUT END; -- nor is an integer
   --! AT deadline DELAY IN WAIT (); TIMEOUT END; -- only AFTER takes DELAY
   --! AT deadline IN WAIT (); END; -- the timing handler is missing
   AT past IN
      WRITETEXT (stdout, "a time that has passed ");
      RECEIVE (ping);
   TIMEOUT
      WRITETEXT (stdout, "interrupts at the first wait%/");
   END;
   SEND ping TO THIS;
   AT ABSTIME (9999, 12, 31, 23, 59, 59) IN
      RECEIVE (ping);
      WRITETEXT (stdout, "a distant time does not%/");
   TIMEOUT
      WRITETEXT (stdout, "not reached%/");
   END;
   AT from_now (2) IN
      deadline := from_now (3_600_000);
      AT deadline IN WAIT (); TIMEOUT WRITETEXT (stdout, "not reached%/"); END;
   TIMEOUT
      WRITETEXT (stdout, "the earlier of two%/");
   END;
END absolute_timing_action;
