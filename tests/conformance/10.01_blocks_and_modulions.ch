-- 10.1: each kind of block is a reach of its own, so it may use an outer name again.
blocks_and_modulions:
MODULE
   SIGNAL ping = (INT);
   DCL n INT := 1, zero INT := 0, bell EVENT;

   shadow: PROC (n CHAR, size INT (0:9));
   --! shadow: PROC (n CHAR, size INT (0:top)); -- a parameter spec is outside the procedure's block
      SYN top = 9;
      WRITETEXT (stdout, "procedure %C %C%/", n, top - size);
   END shadow;

   ringer: PROCESS (n BOOL);
      WRITETEXT (stdout, "process %C%/", n);
      CONTINUE bell;
   END ringer;

   IF zero = 0 THEN n: WRITETEXT (stdout, "THEN%/"); ELSE n: ; FI;
   --! IF zero = 0 THEN n: ; n: ; FI; -- one label twice in a branch
   --! IF zero = 0 THEN GOTO other; ELSE other: ; FI; -- each branch is a block
   CASE zero OF (0): n: WRITETEXT (stdout, "CASE%/"); (1): n: ; ELSE n: ; ESAC;
   --! CASE zero OF (0): GOTO other; ELSE other: ; ESAC; -- each alternative is a block
   DO n: WRITETEXT (stdout, "DO%/"); OD;
   --! DO FOR k := 1 TO 2; k: ; OD; -- the counter is in the block of the loop
   BEGIN DCL n CHAR := 'b'; WRITETEXT (stdout, "BEGIN %C%/", n); END;
   shadow ('p', 2);
   START ringer (TRUE);
   DELAY CASE (bell): n: WRITETEXT (stdout, "DELAY CASE%/"); ESAC;
   SEND ping (4) TO THIS;
   RECEIVE CASE (ping IN n): WRITETEXT (stdout, "RECEIVE CASE %C%/", n); ELSE n: ; ESAC;
   --! RECEIVE CASE (ping IN k): k: ; ESAC; -- the received name is in the block of the alternative
   n := n / zero ON (OVERFLOW): n: WRITETEXT (stdout, "handler%/"); ELSE n: ; END;
   --! n := n / zero ON (OVERFLOW): GOTO other; ELSE other: ; END; -- each on-alternative is a block
   AFTER HOURS (1) IN n: WRITETEXT (stdout, "AFTER%/"); TIMEOUT n: ; END;
   --! AFTER HOURS (1) IN other: ; TIMEOUT GOTO other; END; -- the timing handler is a block
   MODULE DCL n CHAR := 'm'; WRITETEXT (stdout, "module %C%/", n); END;
   --! MODULE n := 2; END; -- a module inherits nothing
   WRITETEXT (stdout, "outside %C%/", n);
END blocks_and_modulions;
