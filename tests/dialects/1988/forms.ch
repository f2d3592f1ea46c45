-- options: --dialect 1988
-- V.11, V.24, V.26, V.27, SEND without TO and location conversions.
shapes: SPEC MODULE
   NEWMODE shape = SET (round, square);
   corners: PROC (s shape) RETURNS (INT) END corners;
   GRANT corners;
END shapes;

shapes: MODULE
   NEWMODE shape = SET (round, square);
   corners: PROC (s shape) RETURNS (INT); RETURN 4 * NUM (s); END corners;
   GRANT corners;
END shapes;

main: MODULE
   SEIZE corners;
   -- The mode of the parameter implies the name `square`.
   WRITETEXT (stdout, "weak %C%/", corners (square));

   factorial: PROC (n INT) RETURNS (INT) RECURSIVE;
      RETURN IF n = 0 THEN 1 ELSE n * factorial (n - 1) FI;
   END factorial;
   DCL NEW, TASK, MODE INT := 5;
   --! DCL AFTER INT;
   WRITETEXT (stdout, "recursive %C%/", factorial (5));

   DCL numbers BUFFER (2) INT;
   SEND numbers (30);
   SEND numbers (12);
   WRITETEXT (stdout, "receive %C%/", RECEIVE numbers + RECEIVE numbers);

   SIGNAL job = (INT) TO worker, done = (INT);
   worker: PROCESS (id INT);
      RECEIVE CASE (job IN n): SEND done (10 * id + n); ESAC;
   END worker;
   -- One is sent before anything could receive it.
   SEND job (1);
   START worker (1);
   RECEIVE CASE (done IN n): WRITETEXT (stdout, "to any %C", n); ESAC;
   START worker (2);
   SEND job (2);
   RECEIVE CASE (done IN n): WRITETEXT (stdout, " %C%/", n); ESAC;
   SEND done (1) PRIORITY 1;
   SEND done (2) PRIORITY 9;
   SEND done (3) TO THIS PRIORITY 5;
   DO FOR i := 1 TO 3;
      RECEIVE CASE (done IN n): WRITETEXT (stdout, "%C", n); ESAC;
   OD;
   WRITETEXT (stdout, "%/");

   SYNMODE letters = ARRAY (1:2) CHAR;
   DCL pair STRUCT (a, b CHAR) := ['a', 'b'];
   letters (pair) (2) := 'z';
   WRITETEXT (stdout, "conversion %C%/", pair.b);
END main;
