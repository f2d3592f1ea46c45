-- Two processes wait on one event for different turns. CONTINUE may wake either.
turns: REGION
   GRANT await, advance;
   DCL turn INT := 0, changed EVENT;
   await: PROC (mine INT); DO WHILE turn /= mine; DELAY changed; OD; END await;
   advance: PROC ();
      turn + := 1;
      CONTINUE changed; CONTINUE changed;
      --? CONTINUE changed;
   END advance;
END turns;

wrong_waiter: MODULE
   SEIZE await, advance;
   pause: PROC (); AFTER MILLISECS (5) IN WAIT (); TIMEOUT END; END pause;
   runner: PROCESS (mine INT); await (mine); advance (); END runner;

   START runner (1); pause ();
   START runner (2); pause ();
   advance (); await (3);
   WRITETEXT (stdout, "all through%/");
END wrong_waiter;
