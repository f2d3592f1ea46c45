-- 9.3.1: AFTER, with and without DELAY.
relative_timing_action:
MODULE
   SYN moment = MILLISECS (1);
   SIGNAL ping;
   DCL began TIME := ABSTIME (), n INT := 0, bell EVENT, queue BUFFER (1) INT;

   now: PROC () RETURNS (LONG); -- in milliseconds
      RETURN LONG # (ABSTIME ());
   END now;

   -- Busy for 20 ms, without a point at which a time interrupt can come.
   slow_value: PROC () RETURNS (INT);
      DCL until LONG := now () + 20;
      DO WHILE now () < until; OD;
      RETURN 5;
   END slow_value;

   AFTER MILLISECS (20) IN WAIT (); TIMEOUT n := 1; END;
   --! AFTER 20 IN WAIT (); TIMEOUT END; -- an integer is not a duration
   --! AFTER began IN WAIT (); TIMEOUT END; -- nor is a time
   --! AFTER IF n = 0 THEN moment ELSE moment FI IN TIMEOUT END; -- it is not a primitive value
   --! AFTER moment IN WAIT (); END; -- the timing handler is missing
   WRITETEXT (stdout, "never early: %C %C%/", n, now () - LONG # (began) >= 20);
   AFTER SECS (n - 1) IN WAIT (); TIMEOUT WRITETEXT (stdout, "no time at all%/"); END;
   SEND ping TO THIS;
   AFTER DAYS (100_000) IN
      RECEIVE (ping);
      WRITETEXT (stdout, "in good time%/");
   TIMEOUT
      WRITETEXT (stdout, "not reached%/");
   END;

   AFTER moment DELAY IN DELAY bell; TIMEOUT WRITETEXT (stdout, "DELAY: expired%/"); END;
   --! AFTER moment DELAY IN TIMEOUT END; -- DELAY needs an action
   --! AFTER moment DELAY IN DELAY bell; DELAY bell; TIMEOUT END; -- and only one
   --! AFTER moment DELAY IN n := 1; TIMEOUT END; -- an assignment cannot wait
   --! AFTER moment DELAY IN SEND ping TO THIS; TIMEOUT END; -- nor can sending a signal
   --! AFTER moment DELAY IN BEGIN DELAY bell; END; TIMEOUT END; -- the action itself must wait
   AFTER moment DELAY IN WAIT (); TIMEOUT WRITETEXT (stdout, "DELAY: WAIT%/"); END;
   AFTER moment DELAY IN
      SEND queue (slow_value ());
   TIMEOUT
      WRITETEXT (stdout, "not reached%/");
   END;
   AFTER moment DELAY IN
      RECEIVE CASE
         (queue IN value):
            WRITETEXT (stdout, "DELAY: begins after the operands, %C%/", value);
            AFTER MILLISECS (10) IN WAIT ();
            TIMEOUT WRITETEXT (stdout, "DELAY: ends before the alternative%/");
            END;
      ESAC;
   TIMEOUT
      WRITETEXT (stdout, "not reached%/");
   END;
END relative_timing_action;
