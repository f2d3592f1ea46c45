-- 6.6: EXIT leaves a labelled bracketed action or module.
exit_action:
MODULE
   DCL n INT := 1, zero INT := 0;

   worker: PROCESS ();
      job: DO FOR EVER; EXIT job; OD job;
      --! EXIT exit_action; -- EXIT cannot leave a process
      WRITETEXT (stdout, "in a process%/");
   END worker;

   rows: DO FOR i := 1 TO 3;
      columns: DO FOR j := 1 TO 3;
         IF j > i THEN EXIT columns; FI;
         IF i = 3 THEN EXIT rows; FI;
         --! EXIT rows ON ELSE END; -- EXIT takes no handler
         --! EXIT choice; -- the labelled action comes later, not around
         --! EXIT n; -- a location is not a label
         --! EXIT nowhere; -- the name is not defined
         --! EXIT; -- the label is missing
         WRITETEXT (stdout, "%C%C ", i, j);
      OD columns;
   OD rows;
   WRITETEXT (stdout, "loops%/");
   --! EXIT rows; -- the labelled action has ended
   --! plain: n := n / zero ON ELSE EXIT plain; END; -- an assignment is not bracketed
   choice: IF n = 1 THEN EXIT choice; WRITETEXT (stdout, "not reached%/"); FI;
   selection: CASE n OF (1): EXIT selection; WRITETEXT (stdout, "not reached%/"); ELSE ESAC;
   timed: AFTER HOURS (1) IN EXIT timed; TIMEOUT WRITETEXT (stdout, "not reached%/"); END;
   block: BEGIN
      inner: PROC ();
         own: BEGIN EXIT own; END own;
         --! EXIT block; -- EXIT cannot leave a procedure
         --! EXIT inner; -- a procedure name is not a label
         WRITETEXT (stdout, "in a procedure%/");
      END inner;
      inner ();
      n := n / zero ON (OVERFLOW): EXIT block; END;
      WRITETEXT (stdout, "not reached%/");
   END block;
   same: BEGIN
      same: BEGIN EXIT same; END same;
      WRITETEXT (stdout, "the closest of two labels%/");
   END same;
   part: MODULE
      WRITETEXT (stdout, "in a module%/");
      EXIT part;
      WRITETEXT (stdout, "not reached%/");
   END part;
   START worker ();
   EXIT exit_action;
   WRITETEXT (stdout, "not reached%/");
END exit_action;
