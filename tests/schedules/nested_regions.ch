-- A delay releases only the region that was locked last, so waiting inside two can deadlock.
inner: REGION
   GRANT await, release;
   DCL released BOOL := FALSE, change EVENT;
   await: PROC (); IF NOT released THEN DELAY change; FI; END await;
   release: PROC (); released := TRUE; CONTINUE change; END release;
END inner;

outer: REGION
   SEIZE await, release;
   GRANT await_within, release_within;
   await_within: PROC (); await (); END await_within;
   release_within: PROC (); release (); END release_within;
END outer;

nested_regions: MODULE
   SEIZE await, await_within, release_within;
   waiter: PROCESS ();
      await ();
      --? await_within ();
      WRITETEXT (stdout, "crossed%/");
   END waiter;

   START waiter ();
   release_within ();
END nested_regions;
