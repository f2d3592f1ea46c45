-- 6.9: GOTO goes forward, back, out of blocks and into a module.
goto_action:
MODULE
   DCL n INT := 0, zero INT := 0;

   count_down: PROC (from INT);
      DCL k INT := from;
      again: IF k = 0 THEN GOTO done; FI;
      --! again: GOTO finish; -- GOTO cannot leave a procedure
      WRITETEXT (stdout, "%C ", k);
      k - := 1;
      GOTO again;
      done: WRITETEXT (stdout, "in a procedure%/");
   END count_down;

   worker: PROCESS ();
      GOTO own;
      --! GOTO finish; -- GOTO cannot leave a process
      WRITETEXT (stdout, "not reached%/");
      own: WRITETEXT (stdout, "in a process%/");
   END worker;

   again: n + := 1;
   IF n < 3 THEN GOTO again; FI;
   --! GOTO again ON ELSE END; -- GOTO takes no handler
   --! GOTO n; -- a location is not a label
   --! GOTO count_down; -- nor is a procedure
   --! GOTO nowhere; -- the name is not defined
   --! GOTO done; -- the label belongs to a procedure
   --! GOTO next_round; -- the label belongs to a loop
   --! GOTO branch; -- the label belongs to a branch of IF
   --! GOTO in_block; -- the label belongs to a block
   --! GOTO private; -- the module does not grant the label
   WRITETEXT (stdout, "back: %C%/", n);
   count_down (2);
   DO FOR i := 1 TO 9;
      IF i = 2 THEN branch: GOTO next_round; FI;
      BEGIN in_block: IF i = 4 THEN GOTO outside; FI; END;
      WRITETEXT (stdout, "%C ", i);
      next_round: ;
   OD;
   outside: WRITETEXT (stdout, "out of a loop%/");
   retry: n := 6 / zero ON (OVERFLOW): zero := 2; GOTO retry; END;
   WRITETEXT (stdout, "from a handler: %C%/", n);

   -- A loop with two ways in.
   IF n = 3 THEN GOTO odd; FI;
   even: WRITETEXT (stdout, "e");
   n - := 1;
   odd: WRITETEXT (stdout, "o");
   IF n > 1 THEN GOTO even; FI;
   WRITETEXT (stdout, "%/");

   GOTO side_door;
   MODULE
      GRANT side_door;
      SEIZE finish;
      DCL k INT INIT := 5;
      private: WRITETEXT (stdout, "not reached%/");
      side_door: WRITETEXT (stdout, "into a module: %C%/", k);
      GOTO finish;
   END;
   WRITETEXT (stdout, "not reached%/");
   finish: START worker ();
END goto_action;
