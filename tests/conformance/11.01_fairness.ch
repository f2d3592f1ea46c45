-- 11.1: a process that never waits holds up neither another process nor a timer.
fairness:
MODULE
   SIGNAL stopped;
   DCL parent INSTANCE := THIS, running INT := 0, enough BOOL := FALSE;

   -- A loop-free computation that would take for ever.
   branch: PROC (depth INT);
      IF enough OR depth = 0 THEN RETURN; FI;
      branch (depth - 1);
      branch (depth - 1);
   END branch;

   spinner: PROCESS (kind INT, begun BOOL LOC);
      begun := TRUE;
      CASE kind OF
         (1): DO WHILE NOT enough; OD;
         (2): again: IF NOT enough THEN GOTO again; FI;
         ELSE branch (100);
      ESAC;
      SEND stopped TO parent;
   END spinner;

   BEGIN
      DCL begun ARRAY (1:3) BOOL := [(*): FALSE];
      DO FOR kind := 1 TO 3;
         START spinner (kind, begun (kind));
         DO WHILE NOT begun (kind); OD;
         running + := 1;
      OD;
      WRITETEXT (stdout, "%C busy processes share the processor%/", running);
      AFTER MILLISECS (5) IN WAIT (); TIMEOUT WRITETEXT (stdout, "a timer expires%/"); END;
      enough := TRUE;
      DO FOR i := 1 TO running; RECEIVE (stopped); OD;
      WRITETEXT (stdout, "each sees what another stored%/");
   END;
END fairness;
