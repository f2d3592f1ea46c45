-- HALT (0) is a success even though processes still wait.
halt_with_waiting_processes:
MODULE
   SIGNAL waiting, never;

   server: PROCESS (parent INSTANCE);
      SEND waiting TO parent;
      RECEIVE (never);
   END server;

   START server (THIS);
   RECEIVE (waiting);
   WRITETEXT (stdout, "no deadlock%/");
   HALT (0);
END halt_with_waiting_processes;
