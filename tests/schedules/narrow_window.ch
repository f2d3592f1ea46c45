-- One update among hundreds is made outside the region.
ledger: REGION
   GRANT post, balance;
   DCL sum INT := 0;
   post: PROC (amount INT); sum + := amount; END post;
   balance: PROC () RETURNS (INT); RETURN sum; END balance;
END ledger;

narrow_window: MODULE
   SEIZE post, balance;
   SIGNAL done;
   DCL closed ARRAY (1:2) INT := [(*): 0];

   teller: PROCESS (desk INT, boss INSTANCE);
      DO FOR each := 1 TO 100; post (1); OD;
      closed (desk) + := 1;
      --? closed (1) + := 1;
      SEND done TO boss;
   END teller;

   START teller (1, THIS); START teller (2, THIS);
   RECEIVE (done); RECEIVE (done);
   ASSERT balance () = 200 AND closed (1) + closed (2) = 2;
   WRITETEXT (stdout, "balanced%/");
END narrow_window;
