-- Outside a region, the CONTINUE can come between the test of the flag and the DELAY.
gate: REGION
--? gate: MODULE
   GRANT pass, open;
   DCL is_open BOOL := FALSE, opened EVENT;
   pass: PROC (); IF NOT is_open THEN DELAY opened; FI; END pass;
   open: PROC (); is_open := TRUE; CONTINUE opened; END open;
END gate;

lost_wake_up: MODULE
   SEIZE pass, open;
   porter: PROCESS (); open (); END porter;

   START porter ();
   pass ();
   WRITETEXT (stdout, "awake%/");
END lost_wake_up;
