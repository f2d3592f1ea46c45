-- options: --dialect 1984
-- V.19, V.20 and EXTINCT.
processes: MODULE
   SIGNAL ask = (INT), answer = (INT);
   DCL box BUFFER (1) INT;

   squarer: PROCESS ();
      DCL client INSTANCE;
      RECEIVE CASE SET client;
         (ask IN n): SEND answer (n * n) TO client; SEND box (n);
      ESAC;
   END squarer;

   DCL server INSTANCE, square, taken INT := 0;
   START squarer () SET server;
   SEND ask (7) TO server;
   RECEIVE CASE (answer IN square): ; ESAC;
   RECEIVE CASE (box IN taken): ; ESAC;
   WRITETEXT (stdout, 'explicit names %C %C%/', square, taken);
   SEND ask (1) TO server ON (EXTINCT): WRITETEXT (stdout, 'extinct%/'); END;
END processes;
