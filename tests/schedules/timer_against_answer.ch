-- An answer comes just as its timer expires. If it is late, it is taken for the next one.
timer_against_answer: MODULE
   SIGNAL ask = (INT), answer = (INT);

   server: PROCESS (client INSTANCE);
      DCL number INT;
      RECEIVE (ask IN number);
      AFTER MILLISECS (20) IN WAIT (); TIMEOUT SEND answer (number) TO client; END;
      RECEIVE (ask IN number);
      SEND answer (number) TO client;
   END server;

   DCL peer INSTANCE := START server (THIS), got INT := 0;
   SEND ask (1) TO peer;
   AFTER MILLISECS (20) IN RECEIVE (answer IN got); TIMEOUT END;
   SEND ask (2) TO peer;
   DO WHILE got /= 2; RECEIVE (answer IN got); OD;
   --? RECEIVE (answer IN got);
   WRITETEXT (stdout, "the second answer is %C%/", got);
END timer_against_answer;
