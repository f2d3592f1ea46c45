-- A client questions a server, and supervises each answer with a timer.
two_processes: MODULE
   SYN rounds = 10;
   SIGNAL question = (INT), answer = (INT);
   DCL served INT := 0;

   server: PROCESS (client INSTANCE);
      DO FOR round := 1 TO rounds;
         RECEIVE CASE (question IN n): served + := 1; SEND answer (2 * n) TO client; ESAC;
      OD;
   END server;

   DCL peer INSTANCE := START server (THIS);
   DO FOR round := 1 TO rounds;
      SEND question (round) TO peer;
      AFTER SECS (30) IN
         RECEIVE CASE (answer IN n): ASSERT n = 2 * round; ESAC;
      TIMEOUT
         CAUSE no_answer;
      END;
   OD;
   WRITETEXT (stdout, "%C answers%/", served);
END two_processes;
