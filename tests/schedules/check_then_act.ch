-- Each call of the region is safe, but the trunk can go between the test and the seizing.
trunks: REGION
   GRANT is_idle, take, take_if_idle, holders;
   DCL count INT := 0;
   is_idle: PROC () RETURNS (BOOL); RETURN count = 0; END is_idle;
   take: PROC (); count + := 1; END take;
   take_if_idle: PROC (); IF count = 0 THEN count := 1; FI; END take_if_idle;
   holders: PROC () RETURNS (INT); RETURN count; END holders;
END trunks;

check_then_act: MODULE
   SEIZE is_idle, take, take_if_idle, holders;
   SIGNAL done;

   call: PROCESS (boss INSTANCE);
      take_if_idle ();
      --? IF is_idle () THEN take (); FI;
      SEND done TO boss;
   END call;

   START call (THIS); START call (THIS);
   RECEIVE (done); RECEIVE (done);
   WRITETEXT (stdout, "%C seized%/", holders ());
END check_then_act;
