-- 10.4: the heading of a procedure, its generality and its recursivity.
procedure_definitions:
MODULE
   SYNMODE unary = PROC (INT) RETURNS (INT);
   DCL chosen unary, bell EVENT;

   by_default: PROC (k INT) RETURNS (INT);
      RETURN k + 1;
   END by_default;
   --! END other; -- the closing name differs

   factorial: PROC (k INT) RETURNS (INT) GENERAL;
      RETURN IF k = 0 THEN 1 ELSE k * factorial (k - 1) FI;
   END factorial;

   even: PROC (k INT) RETURNS (BOOL) SIMPLE;
      RETURN k = 0 ORIF odd (k - 1);
   END even;

   odd: PROC (k INT) RETURNS (BOOL) SIMPLE;
      RETURN k /= 0 ANDIF even (k - 1);
   END;

   negate: PROC (k INT) RETURNS (INT) SIMPLE;
      RETURN -k;
   END negate;

   square: PROC (k INT) RETURNS (INT) INLINE;
      IF k < 0 THEN RETURN 0; FI;
      --!~ IF k < 0 THEN RETURN square (-k); FI; -- an inline procedure is not recursive
      RETURN k * k;
   END square;

   apply: PROC (f unary, k INT) RETURNS (INT);
      RETURN f (f (k));
   END apply;

   ring: PROC (which EVENT LOC) RETURNS (EVENT LOC) EXCEPTIONS (busy, barred);
      CONTINUE which;
      RETURN which;
   END ring;

   idle: PROC (); END idle;
   --! idle: PROC (); END idle; bad: PROC (e EVENT); END; -- an event is passed only by LOC
   --! idle: PROC (); END idle; bad: PROC (e BUFFER INT INOUT); END; -- so is a buffer
   --! idle: PROC (); END idle; bad: PROC (e STRUCT (f ASSOCIATION) OUT); END; -- and what holds no value
   --! idle: PROC (); END idle; bad: PROC () RETURNS (EVENT); END; -- an event is returned only by LOC
   --! idle: PROC () EXCEPTIONS (busy, busy); END idle; -- an exception is listed twice
   --! idle: PROC () GENERAL SIMPLE; END idle; -- there is one generality
   --! idle: PROC () RECURSIVE; END idle; -- RECURSIVE belongs to earlier editions
   --! idle: PROC (); END idle; bad: PROC (a, a INT); END; -- two parameters have one name
   --! idle: PROC (); END idle; bad: PROC (a INT); DCL a INT; END; -- a parameter and a local have one name
   --! idle: PROC (); END idle; bad: PROC (INT); END; -- the parameter has no name
   --! idle: PROC (); END idle; bad: PROC (a INT LOC DYNAMIC); END; -- INT cannot be parameterized
   --! idle: PROC (); END idle; bad: PROC (a INT, b a); END; -- a parameter is not a mode
   --!~ idle: PROC (); END idle; PROC (); END; -- the procedure has no name

   chosen := by_default;
   --! chosen := negate; -- a simple procedure is not a value
   --! chosen := square; -- nor is an inline one
   --! apply (negate, 1); -- so it cannot be passed
   --! chosen := idle; -- the procedure modes differ
   WRITETEXT (stdout, "general: %C %C %C%/", chosen (1), apply (factorial, 3), chosen = by_default);
   WRITETEXT (stdout, "simple: %C %C %C%/", even (10), odd (10), negate (4));
   WRITETEXT (stdout, "inline: %C %C%/", square (square (3)), square (-1));
   CONTINUE ring (bell);
   idle ();
   BEGIN
      local: PROC (k INT) RETURNS (INT);
         RETURN k * 10;
      END local;
      WRITETEXT (stdout, "in a block: %C%/", local (2));
      --! chosen := local; -- a procedure in a block is simple
   END;
END procedure_definitions;
