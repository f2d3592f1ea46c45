-- 10.2: what each body may hold, and the order of events when a reach is entered.
reaches_and_nesting:
MODULE
   DCL first INT := note (1), early INT := constant_start;
   DCL constant_start INT INIT := 40;

   note: PROC (k INT) RETURNS (INT);
      WRITETEXT (stdout, "%C ", k);
      RETURN k;
   END note;

   inner: REGION
      SEIZE note;
      GRANT read_second;
      DCL second INT := note (2);
      --! DCL second INT := 2; second := 3; -- a region holds no actions
      --! DCL second INT := 2; MODULE END; -- nor a module
      --! DCL second INT := 2; REGION END; -- nor a region
      read_second: PROC () RETURNS (INT);
         RETURN second;
      END read_second;
   END inner;

   DCL cells ARRAY (1:4) INT := [0, 0, 0, 0], third INT LOC := cells (note (3));
   ;

   body: PROC ();
      DCL a INT := note (7), b INT := note (a + 1);
      --! GRANT a; DCL a, b INT := 1; -- a procedure has no visibility statements
      --! SEIZE first; DCL a, b INT := 1; -- of either kind
      note (b + 1);
      --! note (b); DCL late INT; -- declarations come before the actions of a procedure
   END body;

   third := note (4);
   MODULE
      SEIZE note;
      DCL fifth INT := note (5);
      note (fifth + 1);
   END;
   body ();
   WRITETEXT (stdout, "in the order of the text%/");
   WRITETEXT (stdout, "INIT comes before all: %C %C %C %C%/",
              early, first, read_second (), cells (3));

   DO FOR round := 1 TO 2;
      BEGIN
         DCL fresh INT INIT := 0, copy INT := round;
         fresh + := copy;
         WRITETEXT (stdout, "each entry starts afresh: %C%/", fresh);
      END;
   OD;

   -- A module that is entered again repeats := but not INIT, whose location lives on.
   again: MODULE
      GRANT entries;
      DCL entries INT INIT := 0, scratch INT := 0;
      entries + := 1;
      scratch + := 1;
      WRITETEXT (stdout, "entry %C, scratch %C%/", entries, scratch);
   END again;
   IF entries < 2 THEN GOTO again; FI;
END reaches_and_nesting;
