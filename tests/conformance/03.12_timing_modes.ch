-- 3.12.1 to 3.12.3: durations and absolute times are stored and compared, and nothing else.
timing_modes:
MODULE
   NEWMODE pause = DURATION;
   DCL short DURATION := MILLISECS (999), long DURATION := SECS (1), p pause := MINUTES (1);
   DCL eve TIME := ABSTIME (1999, 12, 31, 23, 59, 59), morn TIME := ABSTIME (2000, 1, 1, 0, 0, 0);

   WRITETEXT (stdout, "durations: %C %C %C%/",
              short < long, short >= long, long = MILLISECS (1000));
   WRITETEXT (stdout, "units: %C %C %C%/", p = SECS (60), HOURS (24) = DAYS (1), p > HOURS (1));
   WRITETEXT (stdout, "times: %C %C %C %C%/", eve < morn, eve = morn, morn <= morn, eve > morn);
   short := long;
   --! short := 1000; -- an integer is not a duration
   --! short := eve; -- a time is not a duration
   --! short := p; -- the novelty differs
   --! short := short + long; -- durations have no arithmetic
   eve := morn;
   --! eve := long; -- a duration is not a time
   --! ASSERT eve > long; -- the two kinds cannot be compared
   WRITETEXT (stdout, "stored: %C %C%/", short = long, eve = morn);
END timing_modes;
