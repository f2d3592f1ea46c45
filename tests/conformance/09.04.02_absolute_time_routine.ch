-- 9.4.2: ABSTIME with all its parts, with the higher ones left out, and with none.
absolute_time_routine:
MODULE
   DCL before TIME := ABSTIME (), t TIME, year, month, day, hour, minute, second INT := 0;

   try: PROC (y, mo, d, h, mi, s INT);
      t := ABSTIME (y, mo, d, h, mi, s);
      WRITETEXT (stdout, "%C-%C-%C %C %C %C exists%/", y, mo, d, h, mi, s);
   END ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL%/"); END try;

   between: PROC (earlier, later TIME) RETURNS (LONG); -- in milliseconds
      RETURN LONG # (later) - LONG # (earlier);
   END between;

   -- The clock is read to the millisecond, and the parts give whole seconds.
   next: PROC (found TIME, within DURATION);
      INTTIME (found, year, month, day, hour, minute, second);
      WRITETEXT (stdout, "%C ",
                 between (found, before) < 1000 AND between (ABSTIME (), found) <= LONG (within));
   END next;

   t := ABSTIME (2000, 3, 1, 0, 0, 0);
   --! t := ABSTIME (1, 2000, 3, 1, 0, 0, 0); -- there are six parts at most
   --! t := ABSTIME (2000, 3, 1, 0, 0, 0.5); -- a part is not an integer
   --! t := ABSTIME (SECS (1)); -- nor is a duration
   --! year := ABSTIME (); -- the result is a time
   WRITETEXT (stdout, "leap years: %C %C%/", between (ABSTIME (2000, 2, 28, 0, 0, 0), t),
              between (ABSTIME (1900, 2, 28, 0, 0, 0), ABSTIME (1900, 3, 1, 0, 0, 0)));
   WRITETEXT (stdout, "the present: %C%/", ABSTIME () >= before);
   next (ABSTIME (30), MINUTES (1));
   WRITETEXT (stdout, "%C%/", second);
   next (ABSTIME (45, 0), HOURS (1));
   WRITETEXT (stdout, "%C %C%/", minute, second);
   next (ABSTIME (23, 59, 58), DAYS (1));
   WRITETEXT (stdout, "%C %C %C%/", hour, minute, second);
   next (ABSTIME (31, 12, 0, 0), DAYS (62));
   WRITETEXT (stdout, "%C %C%/", day, hour);
   next (ABSTIME (2, 29, 6, 0, 0), DAYS (8 * 366));
   WRITETEXT (stdout, "%C %C %C%/", year MOD 4, month, day);

   try (1, 1, 1, 0, 0, 0);
   try (9999, 12, 31, 23, 59, 59);
   try (0, 12, 31, 0, 0, 0);
   try (10_000, 1, 1, 0, 0, 0);
   try (2001, 13, 1, 0, 0, 0);
   try (2001, 2, 29, 0, 0, 0);
   try (2001, 1, 0, 0, 0, 0);
   try (2001, 1, 1, 24, 0, 0);
   try (2001, 1, 1, 0, 60, 0);
   try (2001, 1, 1, 0, 0, -1);
   t := ABSTIME (month, 30, 0, 0, 0)
      ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: in no year%/"); END;
END absolute_time_routine;
