-- The other side of the race: a guard takes it for granted that its timer expires first.
answer_against_timer: MODULE
   SIGNAL answer;
   DCL timed_out BOOL := FALSE;

   subscriber: PROCESS (guard INSTANCE);
      AFTER MILLISECS (20) IN WAIT (); TIMEOUT SEND answer TO guard; END;
   END subscriber;

   START subscriber (THIS);
   AFTER MILLISECS (20) IN RECEIVE (answer); TIMEOUT timed_out := TRUE; END;
   IF timed_out THEN RECEIVE (answer); FI;
   --? RECEIVE (answer);
   WRITETEXT (stdout, "closed%/");
END answer_against_timer;
