-- 6.3: IF, ELSIF and ELSE.
if_action:
MODULE
   NEWMODE switch = BOOL;
   DCL power switch := TRUE, bit BOOLS (2) := B'10', n INT := 1, zero INT := 0;

   below: PROC (value, bound INT) RETURNS (BOOL);
      WRITETEXT (stdout, "<%C ", bound);
      RETURN value < bound;
   END below;

   DO FOR i := 0 TO 3;
      IF below (i, 1) THEN
         WRITETEXT (stdout, "first%/");
      ELSIF below (i, 2) THEN
      --! ELSIF i THEN -- the condition of ELSIF is not boolean
         WRITETEXT (stdout, "second%/");
      ELSIF below (i, 3) THEN
         WRITETEXT (stdout, "third%/");
      ELSE
         WRITETEXT (stdout, "none%/");
      FI;
   OD;
   IF power THEN WRITETEXT (stdout, "a newmode of BOOL%/"); FI;
   --! IF n THEN FI; -- an integer is not boolean
   --! IF bit THEN FI; -- nor is a bit string
   --! IF NULL THEN FI; -- nor is NULL
   --! IF BOOL THEN FI; -- nor is a mode
   --! IF power THEN DCL k INT; FI; -- a branch holds actions only
   --! IF power THEN ELSE ELSE FI; -- there is one ELSE
   --! IF power THEN ELSE ELSIF power THEN FI; -- ELSE comes last
   IF bit (1) THEN WRITETEXT (stdout, "not reached%/"); FI;
   IF bit (0) THEN ELSE WRITETEXT (stdout, "not reached%/"); FI;
   IF n = 1 THEN
      IF n = 2 THEN WRITETEXT (stdout, "not reached%/"); FI;
   ELSE
      WRITETEXT (stdout, "not reached%/");
   FI;
   IF n / zero = 1 THEN WRITETEXT (stdout, "not reached%/"); FI
      ON (OVERFLOW): WRITETEXT (stdout, "the handler covers the condition%/"); END;
END if_action;
