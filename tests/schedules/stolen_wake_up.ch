-- Between a CONTINUE and the return of the process that it wakes, a third can take the item.
stock: REGION
   GRANT put, get;
   DCL items INT (0:2) := 0, filled EVENT;
   put: PROC (); items + := 1; CONTINUE filled; END put;
   get: PROC ();
      DO WHILE items = 0; DELAY filled; OD;
      --? IF items = 0 THEN DELAY filled; FI;
      items - := 1;
   END get;
END stock;

stolen_wake_up: MODULE
   SEIZE put, get;
   SIGNAL done;
   customer: PROCESS (boss INSTANCE); get (); SEND done TO boss; END customer;

   START customer (THIS); START customer (THIS);
   put (); put ();
   RECEIVE (done); RECEIVE (done);
   WRITETEXT (stdout, "both served%/");
END stolen_wake_up;
