-- 9.1 and 9.2: a time interrupt comes at the points where a process may wait, and only there.
timeoutable_processes:
MODULE
   SYN moment = MILLISECS (1);
   SIGNAL never;
   DCL bell EVENT, empty BUFFER INT, full BUFFER (1) INT, n INT := 0, deadline LONG;

   now: PROC () RETURNS (LONG); -- in milliseconds
      RETURN LONG # (ABSTIME ());
   END now;

   AFTER moment IN DELAY bell; TIMEOUT WRITETEXT (stdout, "DELAY%/"); END;
   AFTER moment IN DELAY CASE (bell): ; ESAC; TIMEOUT WRITETEXT (stdout, "DELAY CASE%/"); END;
   AFTER moment IN RECEIVE (never); TIMEOUT WRITETEXT (stdout, "RECEIVE a signal%/"); END;
   AFTER moment IN RECEIVE (empty IN n); TIMEOUT WRITETEXT (stdout, "RECEIVE from a buffer%/"); END;
   SEND full (1);
   AFTER moment IN SEND full (2); TIMEOUT WRITETEXT (stdout, "SEND to a buffer%/"); END;
   AFTER moment IN WAIT (); TIMEOUT WRITETEXT (stdout, "WAIT%/"); END;
   AFTER moment IN DO FOR EVER; EXPIRED (); OD; TIMEOUT WRITETEXT (stdout, "EXPIRED%/"); END;

   RECEIVE (full IN n);
   RECEIVE CASE
      (full IN value): WRITETEXT (stdout, "not reached: %C%/", value);
      ELSE WRITETEXT (stdout, "the interrupted SEND left only %C%/", n);
   ESAC;

   AFTER moment IN
      deadline := now () + 5;
      DO WHILE now () < deadline; OD;
      CONTINUE bell;
      SEND never TO THIS;
      WRITETEXT (stdout, "work that cannot wait is not interrupted%/");
   TIMEOUT
      WRITETEXT (stdout, "not reached%/");
   END;
   RECEIVE (never);
END timeoutable_processes;
