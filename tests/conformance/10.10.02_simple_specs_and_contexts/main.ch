-- 10.10.2: simple specs describe a remote piece, and its contexts describe what is around it.
simple_specs_and_contexts:
MODULE
   SYN limit = 3;
   DCL calls INT := 0;

   SPEC REGION
      GRANT turn;
      turn: PROC () RETURNS (BOOL) END;
      --! turn: PROC () RETURNS (BOOL) END; SPEC MODULE END; -- a spec region holds no spec
   END;
   --! END nameless; -- a closing name without an opening one
   REMOTE "toggle.ch";

   meter: SPEC MODULE
      SEIZE limit, calls;
      GRANT clip;
      clip: PROC (k INT) RETURNS (INT) END;
      --! clip: PROC (k INT) RETURNS (INT) END; calls := 1; -- a spec holds no actions
   END meter;
   --! END other; -- the closing name differs
   meter: REMOTE "meter.ch";

   WRITETEXT (stdout, "%C %C %C %C %C%/", clip (2), clip (9), calls, turn (), turn ());
   --! BEGIN SPEC MODULE END; END; -- a spec module inside a block
END simple_specs_and_contexts;
