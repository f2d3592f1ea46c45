-- 10.4: an inner procedure works on the activation of each block around it.
nested_procedures:
MODULE
   SIGNAL turn, total = (INT);
   DCL parent INSTANCE := THIS, a, b INSTANCE;

   outer: PROC (depth INT) RETURNS (INT);
      DCL sum INT := 0;
      middle: PROC (weight INT);
         inner: PROC (times INT);
            IF times = 0 THEN RETURN; FI;
            sum + := depth * weight;
            inner (times - 1);
         END inner;
         inner (2);
         sibling ();
      END middle;
      sibling: PROC ();
         IF depth > 1 THEN sum + := 100 * outer (depth - 1); FI;
      END sibling;
      middle (3);
      RETURN sum;
   END outer;

   captures: PROC (given INT LOC, returned INT OUT);
      DCL points ARRAY (1:2) STRUCT (x INT) := [[1], [2]];
      returned := 0;
      DO FOR i := 1 TO 2, each IN points;
         DO WITH each;
            BEGIN
               add: PROC ();
                  x + := i;
                  given + := each.x;
                  returned + := 1;
               END add;
               add ();
            END;
         OD;
      OD;
   END captures;

   counter: PROCESS (stride INT);
      DCL count INT := 0;
      advance: PROC ();
         RECEIVE (turn);
         count + := stride;
         SEND total (count) TO parent;
      END advance;
      advance ();
      advance ();
   END counter;

   WRITETEXT (stdout, "recursive: %C %C %C%/", outer (1), outer (2), outer (3));
   BEGIN
      DCL sum INT := 10, calls INT;
      captures (sum, calls);
      WRITETEXT (stdout, "counters, fields and parameters: %C %C%/", sum, calls);
   END;
   a := START counter (1);
   b := START counter (10);
   DO FOR i := 1 TO 4;
      SEND turn TO (IF i MOD 2 = 1 THEN a ELSE b FI);
      RECEIVE CASE (total IN count): WRITETEXT (stdout, "%C ", count); ESAC;
   OD;
   WRITETEXT (stdout, "one count for each process%/");
END nested_procedures;
