counting: REMOTE "counter.ch";

main: MODULE
   SEIZE counter, add, report, total;

   DCL server INSTANCE := START counter ();
   DO FOR amount := 1 TO 3;
      SEND add (amount) TO server;
   OD;
   SEND report TO server;
   RECEIVE CASE
      (total IN sum): WRITETEXT (stdout, "Hello from CHILL: the total is %C%/", sum);
   ESAC;
END main;
