-- A process's stack has room for its locals, even those larger than its reserve for recursion.
frames: MODULE
   last: PROC (n INT) RETURNS (INT);
      DCL table ARRAY (1:500_000) INT := [(*): 7];
      table(n) +:= n;
      RETURN table(n) + table(500_000);
   END last;

   worker: PROCESS (n INT);
      DCL own ARRAY (1:600_000) INT := [(*): n];
      own(n) := last (n);
      WRITETEXT (stdout, "%C %C%/", own(n), own(600_000));
   END worker;

   START worker (3);
END frames;
