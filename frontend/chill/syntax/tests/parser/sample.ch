CONTEXT
   SYN depth INT =, width = 3;
   DCL alias INT LOC NONREF DYNAMIC;
   hook: PROC (a, b INT OUT) RETURNS (BOOL) GENERAL;
   task_a: PROCESS (n INT) END task_a;
FOR
CONTEXT FOR
outer: MODULE BODY
   SEIZE depth, p ! q ! ALL, r ! ALL PREFIXED p;
   SEIZE (a ! b -> c) ! x, y, (->) ! ALL;
   GRANT shape FORBID (kind, side), colour FORBID ALL PREFIXED;
   NEWMODE colour = SET (red, green), coded = SET (low = 1, high = 8);
   SYNMODE shape = STRUCT (
      kind, hue colour PACK,
      CASE kind, hue OF
         (red), (*): side CHARS (3) VARYING, area INT POS (1, 0:15),
         (green), (red): ,
         (green), (ELSE): tags ARRAY (colour, 1:2) BOOL NOPACK STEP (POS (0, 1, 2), 4)
         ELSE rest READ INT (0:9)
      ESAC,
      CASE OF : raw BOOLS (8), : whole BIN (8) ESAC);
   SYNMODE real = RANGE (0.0:1.0, 6), hues = POWERSET colour, link = REF shape, line = ROW WCHARS (9),
      action = PROC (INT IN, INT INOUT, line LOC DYNAMIC) RETURNS (INT NONREF LOC) EXCEPTIONS (odd, even),
      file = ACCESS (1:9) line DYNAMIC, page = WTEXT (80) NUM (red):9 DYNAMIC;
   SIGNAL ping, pong = (INT, link) TO worker;
   DCL n, m INT STATIC INIT := 0, e EVENT, f EVENT (2), box BUFFER (1) INT,
      same INT LOC := n ON ELSE END,
      s CHARS (9) := "a^(1, n + 2)b^J""" // (2) "x";
   store: SPEC REMOTE "store.ch";
   store: REMOTE store_text;
   REMOTE;
   CONTEXT MODULE REMOTE "context.ch";
   CONTEXT REMOTE FOR guard: REGION SPEC take: PROC (); END guard;
   SPEC REGION END;
   guard: REGION
      take: PROC () INLINE;
         RETURN;
      END take;
   END ON (odd): END guard;
   worker: PROCESS (id INT);
      DO FOR EVER;
         RECEIVE CASE SET sender;
            (ping): CONTINUE e;
            (pong IN count, at): SEND box (count) PRIORITY 2;
            (boxes (1) -> IN item):
         ELSE
            STOP;
         ESAC;
         DELAY CASE SET waker PRIORITY 1;
            (e, f): DELAY e PRIORITY 3;
         ESAC;
         RECEIVE SET senders (1) (pong IN n, l ->.next);
         RECEIVE (box IN n);
      OD;
   END worker;
   twice: PROC (k INT) RETURNS (INT) EXCEPTIONS (odd) SIMPLE;
      IF k MOD 2 /= 0 THEN
         CAUSE odd;
      ELSIF k < 0 ORIF NOT (k <= 9) THEN
         RESULT *;
      ELSE
         RESULT CASE k OF (0): -1; (1:3, 5): 2 ** k; ELSE IF k > 7 THEN 1 ELSE 0 FI ESAC;
      FI;
   END ON (OVERFLOW): RESULT 0; END twice;
   n, m := H'FF + NUM ('^(65)');
   n + := s (0 UP 2) (1:1) (0);
   (l) -> shape.side := hues (: red:green :);
   l := -> INT # (rows [(1), (2):3, (ELSE):*]);
   shapes (1) := [.kind, .hue: red, .raw: B'1010'];
   SEND pong (1.5E-3, NULL) TO START worker (1);
   START worker (twice (2));
   search: DO FOR i := 9 BY 2 DOWN TO 1, c DOWN IN colour WHILE THIS = NULL;
      CASE i, c OF INT, colour;
         (1), (red): EXIT search;
         (2), (*):
         (ELSE), (green): GOTO done;
      ELSE
         ASSERT i IN [1, 3:5];
      ESAC;
   OD search;
   DO WITH shapes (1), l ->;
      BEGIN
         twice (1) ON (odd): (OVERFLOW, even): n := 0; ELSE m := 0; END;
      END;
   OD;
   AFTER SECS (1) DELAY IN DELAY e; TIMEOUT END;
   AT noon IN TIMEOUT n := 1; END;
   CYCLE (period + SECS (1)) IN DO OD; END;
   done: ;
END outer;
