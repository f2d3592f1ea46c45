-- 9.4.3: WAIT, EXPIRED and INTTIME.
timing_routines:
MODULE
   DCL t TIME := ABSTIME (1969, 12, 31, 23, 59, 58), year SHORT, month, day UBYTE;
   DCL hour INT (0:23), minute INT, second LONG, early INT (0:9), fixed READ INT := 1;
   DCL packed STRUCT (a, b INT PACK) := [0, 0], flag BOOL := TRUE;

   AFTER MILLISECS (1) IN WAIT (); TIMEOUT WRITETEXT (stdout, "only an interrupt ends WAIT%/"); END;
   --! WAIT (SECS (1)); -- WAIT takes no argument
   --! flag := WAIT (); -- and delivers nothing
   EXPIRED ();
   --! EXPIRED (t); -- EXPIRED takes no argument
   --! flag := EXPIRED (); -- and delivers nothing
   AFTER HOURS (1) IN
      EXPIRED ();
      WRITETEXT (stdout, "EXPIRED does nothing before the time%/");
   TIMEOUT
      WRITETEXT (stdout, "not reached%/");
   END;
   AT t IN
      EXPIRED ();
      WRITETEXT (stdout, "not reached%/");
   TIMEOUT
      WRITETEXT (stdout, "and interrupts after it%/");
   END;

   INTTIME (t, year, month, day, hour, minute, second);
   --! INTTIME (t); -- there is no location
   --! INTTIME (t, year, year, month, day, hour, minute, second); -- there are six at most
   --! INTTIME (SECS (1), second); -- a duration is not a time
   --! INTTIME (t, 5); -- a value is not a location
   --! INTTIME (t, flag); -- the location is not an integer
   --! INTTIME (t, fixed); -- the location is read-only
   --! INTTIME (t, packed.a); -- the location is not referable
   WRITETEXT (stdout, "%C-%C-%C %C %C %C%/", year, month, day, hour, minute, second);
   INTTIME (TIME # (LONG # (t) + 2999), year, month, day, hour, minute, second);
   WRITETEXT (stdout, "%C-%C-%C %C %C %C%/", year, month, day, hour, minute, second);
   INTTIME (ABSTIME (2024, 2, 29, 20, 59, 58), hour, minute, second);
   WRITETEXT (stdout, "the lower parts: %C %C %C%/", hour, minute, second);
   INTTIME (ABSTIME (7), early);
   WRITETEXT (stdout, "the second alone: %C%/", early);
   INTTIME (t, early) ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: it does not fit%/"); END;
   ASSERT flag AND packed.b < fixed;
END timing_routines;
