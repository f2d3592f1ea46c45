-- A line is delivered once for each time that it is armed, and stays raised until then.
lines:
MODULE
   SYN line = 40, urgent = 5;
   SIGNAL tick, private TO listener;
   DCL bell EVENT;

   <> PRIORITY (urgent) <>
   listener: PROCESS ();
      DCL sender INSTANCE;
      ARM_INTERRUPT (line, private);
      RECEIVE SET sender (private);
      WRITETEXT (stdout, "signal from nobody: %C%/", sender = NULL);
      DO FOR turn := 1 TO 2;
         ARM_INTERRUPT (line, bell);
         DELAY bell;
         WRITETEXT (stdout, "event %C%/", turn);
      OD;
   END listener;

   count: PROC () RETURNS (INT);
      DCL ticks INT := 0;
      DO FOR EVER;
         RECEIVE CASE (tick): ticks +:= 1; ELSE RETURN ticks; ESAC;
      OD;
   END count;

   START listener ();
   DO FOR turn := 1 TO 3;
      WRITETEXT (stdout, "raising%/");
      RAISE_INTERRUPT (line);
   OD;

   RAISE_INTERRUPT (line);
   RAISE_INTERRUPT (line);
   WRITETEXT (stdout, "not armed: %C%/", count ());
   ARM_INTERRUPT (line, tick);
   WRITETEXT (stdout, "raised twice before: %C%/", count ());
   ARM_INTERRUPT (line, tick);
   WRITETEXT (stdout, "not raised: %C%/", count ());
   RAISE_INTERRUPT (line);
   RAISE_INTERRUPT (line);
   WRITETEXT (stdout, "armed once: %C%/", count ());

   ARM_INTERRUPT (line, bell);
   DELAY bell;
   WRITETEXT (stdout, "an event keeps until the delay%/");

   ARM_INTERRUPT (line, tick);
   AFTER MILLISECS (2) IN RECEIVE (tick); TIMEOUT WRITETEXT (stdout, "silence times out%/"); END;
   ARM_INTERRUPT (line, private) ON (SENDFAIL): WRITETEXT (stdout, "not for this process%/"); END;
   RAISE_INTERRUPT (count () - 1) ON (RANGEFAIL): WRITETEXT (stdout, "no such line%/"); END;
END lines;
