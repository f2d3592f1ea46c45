counting: MODULE
   GRANT counter, add, report, total;

   SIGNAL add = (INT), report, total = (INT);

   -- Adds up what it is sent, until it is asked to report.
   counter: PROCESS ();
      DCL sum INT := 0, client INSTANCE;
      DO FOR EVER;
         RECEIVE CASE SET client;
            (add IN amount): sum + := amount;
            (report): SEND total (sum) TO client; STOP;
         ESAC;
      OD;
   END counter;
END counting;
