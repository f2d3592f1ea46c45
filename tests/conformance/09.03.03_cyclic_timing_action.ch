-- 9.3.3: CYCLE enters its actions once in each period.
cyclic_timing_action:
MODULE
   SIGNAL never;
   DCL began TIME := ABSTIME (), rounds INT := 0, period DURATION := MILLISECS (5);

   steady: CYCLE period IN
   --! steady: CYCLE 5 IN -- an integer is not a duration
   --! steady: CYCLE began IN -- nor is a time
      rounds + := 1;
      period := HOURS (1);
      IF rounds = 5 THEN EXIT steady; FI;
   END steady;
   --! TIMEOUT END steady; -- CYCLE has no timing handler
   WRITETEXT (stdout, "%C rounds, four periods: %C%/",
              rounds, LONG # (ABSTIME ()) - LONG # (began) >= 20);

   rounds := 0;
   cut: CYCLE MILLISECS (2) IN
      rounds + := 1;
      WRITETEXT (stdout, "%C ", rounds);
      IF rounds = 3 THEN EXIT cut; FI;
      RECEIVE (never);
      WRITETEXT (stdout, "not reached%/");
   END cut;
   WRITETEXT (stdout, "a waiting round is cut short%/");

   rounds := 0;
   AFTER MILLISECS (2) IN
      CYCLE period IN rounds + := 1; END;
   TIMEOUT
      WRITETEXT (stdout, "the end of round %C is timeoutable%/", rounds);
   END;

   CYCLE MILLISECS (1) IN
      rounds + := 1;
      ASSERT rounds < 3;
   END ON (ASSERTFAIL): WRITETEXT (stdout, "an exception ends the cycle%/"); END;

   period := SECS (0);
   CYCLE period IN WRITETEXT (stdout, "not reached%/"); END
      ON (TIMERFAIL): WRITETEXT (stdout, "TIMERFAIL: a period of nothing%/"); END;
END cyclic_timing_action;
