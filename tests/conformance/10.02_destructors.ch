-- 10.2, 4.1.2: objects are destroyed on every way out of their block.
destructors:
MODULE
   SYNMODE probe = MODULE SPEC
      GRANT probe, id;
      DCL id CHAR := '?';
      probe: PROC (c CHAR) EXCEPTIONS (refused) CONSTR END probe;
      probe: PROC () DESTR END probe;
   END probe;
   SYNMODE probe = MODULE BODY
      probe: PROC (c CHAR) EXCEPTIONS (refused) CONSTR;
         IF c = '!' THEN CAUSE refused; FI;
         id := c;
         WRITETEXT (stdout, "+%C ", id);
      END probe;
      probe: PROC () DESTR; WRITETEXT (stdout, "-%C ", id); END probe;
   END probe;

   say: PROC (what CHARS (20) VARYING); WRITETEXT (stdout, "%C%/", what); END say;
   DCL done BUFFER BOOL, token BOOL, never EVENT;

   early: PROC () RETURNS (CHAR);
      DCL a probe ('a');
      BEGIN DCL b probe ('b'); RETURN b.id; END;
   END early;
   failing: PROC (depth INT) EXCEPTIONS (lost);
      DCL a probe (CHAR (NUM ('0') + depth));
      IF depth = 0 THEN CAUSE lost; FI;
      failing (depth - 1);
   END failing;
   handled: PROC ();
      DCL a probe ('a');
      CAUSE lost;
   END ON (lost): WRITETEXT (stdout, "sees %C ", a.id); END handled;
   waiting: PROC (); DCL w probe ('w'); DELAY never; END waiting;
   stopping: PROC (); DCL s probe ('s'); STOP; END stopping;
   stopper: PROCESS (); DCL p probe ('p'); SEND done (TRUE); stopping (); END stopper;

   BEGIN DCL a probe ('a'), b probe ('b'); MODULE SEIZE probe; DCL c probe ('c'); END; WRITETEXT (stdout, "| "); END;
   say ("end");
   --! BEGIN DCL a probe; a.probe (); END; -- a destructor is not called by name

   outer: DO FOR c := 'a' TO 'c';
      BEGIN DCL a probe (c); IF c = 'b' THEN EXIT outer; FI; END;
   OD outer;
   say ("EXIT");

   BEGIN DCL a probe ('a'); BEGIN DCL b probe ('b'); GOTO away; END; END;
   away: say ("GOTO");

   WRITETEXT (stdout, "RETURN %C%/", early ());
   failing (2) ON (lost): say ("exception"); END;
   handled ();
   say ("handler");

   BEGIN DCL a probe ('a'), b probe ('!'), c probe ('c'); END ON (refused): WRITETEXT (stdout, "refused "); END;
   say ("constructor");

   AFTER MILLISECS (1) IN BEGIN DCL a probe ('a'); waiting (); END; TIMEOUT say ("timeout"); END;

   START stopper ();
   RECEIVE (done IN token);
   say ("STOP");
END destructors;
