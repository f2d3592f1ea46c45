-- 3.9: instance values identify processes and can only be compared for equality.
instance_modes:
MODULE
   NEWMODE handle = INSTANCE;
   DCL first, second, none INSTANCE, h handle, replies BUFFER INSTANCE, seen INSTANCE;

   worker: PROCESS ();
      SEND replies (THIS);
   END worker;

   none := NULL;
   first := START worker ();
   RECEIVE (replies IN seen);
   second := START worker ();
   --! second := 1; -- an integer is not an instance value
   --! second := ->first; -- nor is a reference
   WRITETEXT (stdout, "identity: %C %C %C %C%/",
              first = seen, first = second, first = THIS, first = none);
   RECEIVE (replies IN seen);
   h := THIS;
   --! h := first; -- the novelty differs
   ASSERT seen = second;
   --! ASSERT seen <= second; -- instance values have no order
   WRITETEXT (stdout, "no process: %C %C%/", none = NULL, h = NULL);
END instance_modes;
