-- `chill test` runs this program, and compares what it writes with counter.out.
counting: REMOTE "../src/counter.ch";

amounts_add_up: MODULE
   SEIZE counter, add, report, total;

   DCL server INSTANCE := START counter ();
   SEND add (50) TO server;
   SEND add (-8) TO server;
   SEND report TO server;
   RECEIVE CASE
      (total IN sum): WRITETEXT (stdout, "%C%/", sum);
   ESAC;
END amounts_add_up;
