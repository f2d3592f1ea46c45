-- 9.4 and 9.4.1: MILLISECS, SECS, MINUTES, HOURS and DAYS.
duration_routines:
MODULE
   NEWMODE pause = DURATION;
   DCL one INT := 1, tiny BYTE := 127, wide LONG := UPPER (LONG), huge ULONG := UPPER (ULONG);
   DCL d DURATION, rest pause;

   WRITETEXT (stdout, "units: %C %C %C %C%/",
              SECS (one) = MILLISECS (1000), MINUTES (one) = SECS (60),
              HOURS (one) = MINUTES (60), DAYS (one) = HOURS (24));
   d := SECS (one - 1);
   --! d := MILLISECS (0.5); -- the argument is not an integer
   --! d := SECS (d); -- nor is a duration
   --! d := MINUTES ('1'); -- nor is a character
   --! d := HOURS (); -- the argument is missing
   --! d := DAYS (1, 2); -- there is one argument
   --! one := SECS (1); -- the result is a duration
   WRITETEXT (stdout, "nothing: %C %C%/", d = DAYS (0), d < MILLISECS (one));
   rest := DAYS (tiny);
   WRITETEXT (stdout, "any integer mode, any duration mode: %C%/", rest = HOURS (127 * 24));
   WRITETEXT (stdout, "the longest: %C%/", MILLISECS (wide) > DAYS (UPPER (INT)));
   d := MILLISECS (-one) ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: negative%/"); END;
   d := MILLISECS (huge) ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: milliseconds%/"); END;
   d := SECS (wide / 1000);
   d := SECS (wide / 1000 + 1) ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: seconds%/"); END;
   d := DAYS (wide) ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: days%/"); END;
END duration_routines;
