-- 9.3: nested supervisions, and what a time interrupt leaves on its way out.
timing_actions:
MODULE
   SYN moment = MILLISECS (1), age = HOURS (1);
   SIGNAL done;
   DCL parent INSTANCE := THIS, indirect PROC (INT) := sink;

   store: REGION
      GRANT hold, visit;
      DCL bell EVENT, visits INT := 0;
      hold: PROC (delayed BOOL);
         IF delayed THEN DELAY bell; ELSE WAIT (); FI;
      END hold;
      visit: PROC () RETURNS (INT);
         visits + := 1;
         RETURN visits;
      END visit;
   END store;

   sink: PROC (depth INT);
      IF depth = 0 THEN WAIT (); FI;
      sink (depth - 1) ON ELSE WRITETEXT (stdout, "a time interrupt is no exception%/"); END;
      WRITETEXT (stdout, "not reached%/");
   END sink;

   -- Only the activation whose supervision expires takes the interrupt.
   layers: PROC (depth INT);
      DCL limit DURATION := IF depth = 2 THEN moment ELSE age FI;
      AFTER limit IN
         IF depth = 4 THEN WAIT (); ELSE layers (depth + 1); FI;
         WRITETEXT (stdout, "layer %C goes on%/", depth);
      TIMEOUT
         WRITETEXT (stdout, "layer %C times out%/", depth);
      END;
   END layers;

   early_return: PROC ();
      AFTER moment IN RETURN; TIMEOUT WRITETEXT (stdout, "not reached%/"); END;
   END early_return;

   visitor: PROCESS ();
      WRITETEXT (stdout, "the region is free: %C%/", visit ());
      SEND done TO parent;
   END visitor;

   AFTER age IN
      AFTER moment IN WAIT (); TIMEOUT WRITETEXT (stdout, "the inner, "); END;
      WRITETEXT (stdout, "and the outer goes on%/");
   TIMEOUT
      WRITETEXT (stdout, "not reached%/");
   END;
   AFTER moment IN
      AFTER age IN WAIT (); TIMEOUT WRITETEXT (stdout, "not reached%/"); END;
   TIMEOUT
      WRITETEXT (stdout, "the outer, through the inner%/");
   END;
   AFTER moment IN WAIT ();
   TIMEOUT
      AFTER moment IN WAIT (); TIMEOUT WRITETEXT (stdout, "in a timing handler%/"); END;
   END;
   AFTER moment IN indirect (10); TIMEOUT WRITETEXT (stdout, "out of nested calls%/"); END;
   layers (1);

   DO FOR delayed IN BOOL;
      AFTER moment IN hold (delayed); TIMEOUT START visitor (); END;
      RECEIVE (done);
   OD;

   -- A supervision that was left must not interrupt the longer one that follows.
   early_return ();
   left: AFTER moment IN EXIT left; TIMEOUT WRITETEXT (stdout, "not reached%/"); END left;
   AFTER moment IN CAUSE trouble; TIMEOUT WRITETEXT (stdout, "not reached%/"); END
      ON (trouble): END;
   AFTER moment IN GOTO onward; TIMEOUT WRITETEXT (stdout, "not reached%/"); END;
   onward: AFTER MILLISECS (10) IN WAIT ();
   TIMEOUT
      WRITETEXT (stdout, "RETURN, EXIT, CAUSE and GOTO end a supervision%/");
   END;
END timing_actions;
