-- 13.4, 13.5 and 13.6: no process, handler or exception is added, so an exception that the program
-- does not handle ends it.
-- status: 70
no_added_processes_or_handlers:
MODULE
   worker: PROCESS ();
      WRITETEXT (stdout, "the program's own process%/");
      CAUSE trouble;
   END worker;

   START worker ();
   --! START idle (); -- no process is predefined
END no_added_processes_or_handlers;
