-- Nested procedures reach the variables of the right activation, however these are stored.
nesting: MODULE
   SYNMODE pair = ARRAY (1:2) INT;
   DCL flags ARRAY (1:8) BOOL PACK := [(*): FALSE], result_ pair := [0, 0], counter INT := 0;

   outer: PROC (depth INT, given pair, sum pair INOUT, calls INT LOC);
      DCL own INT := depth * 10;
      middle: PROC ();
         unrelated: PROC ();
            DCL step_ INT := 1;
            inner: PROC ();
               calls +:= step_;
               sum(1) +:= own;
               sum(2) +:= given(2);
            END inner;
            inner ();
         END unrelated;
         IF depth > 1 THEN outer (depth - 1, [0, given(2) * 2], sum, calls); FI;
         unrelated ();
      END middle;
      middle ();
   END outer;

   outer (3, [0, 1], result_, counter);
   WRITETEXT (stdout, "%C %C %C%/", result_(1), result_(2), counter);

   DO FOR i := 2 BY 3 TO 8;
      BEGIN
         DCL flag BOOL LOC := flags(i), seen INT := 0;
         raise: PROC ();
            flag := TRUE;
            seen +:= i;
         END raise;
         raise ();
         WRITETEXT (stdout, "%C ", seen);
      END;
   OD;
   DO FOR f IN flags; WRITETEXT (stdout, "%C", NUM (f)); OD;
   WRITETEXT (stdout, "%/");
END nesting;
