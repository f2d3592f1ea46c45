-- options: --dialect gnu
-- Copy numbers, codes, default priorities and the names that receive.
<> PROCESS_TYPE = 40 <>
<> SIGNAL_CODE = 7
processes: MODULE
   SIGNAL ask, tell = (INT, INT);
   DCL box BUFFER (4) INT;

   idle: PROCESS (); END idle;
   line: PROCESS (base INT)
      DCL client INSTANCE;
      RECEIVE CASE SET client;
         (ask): SEND tell (base, COPY_NUMBER (THIS)) WITH 0 TO client;
      ESAC;
   END line;

   DCL first, second INSTANCE, base INT;
   START line (5, 100) SET first;
   START line (-1, 200) SET second;
   WRITETEXT (stdout, "%C %C %C %C%/", GEN_PTYPE (idle), PROC_TYPE (first), GEN_CODE (tell), GEN_INST (41, 5) = first);
   SEND ask TO GEN_INST (GEN_PTYPE (line), 6);
   -- `base` is declared, and `copy` is not.
   RECEIVE CASE (tell IN base, copy): WRITETEXT (stdout, "%C ", copy); ESAC;
   WRITETEXT (stdout, "%C%/", base);
   SEND ask TO first;
   RECEIVE CASE (tell IN base, copy): WRITETEXT (stdout, "%C %C%/", copy, base); ESAC;

   SEND box (1);
   <> SEND_BUFFER_DEFAULT_PRIORITY = 9 <>
   SEND box (2);
   SEND box (3) PRIORITY base / 20;
   WRITETEXT (stdout, "%C:", QUEUE_LENGTH (box));
   DO FOR i := 1 TO 3; RECEIVE CASE (box IN base): WRITETEXT (stdout, " %C", base); ESAC; OD;

   SEND tell (1, 0) TO THIS;
   <> SEND_SIGNAL_DEFAULT_PRIORITY = 3 <>
   SEND tell (2, 0) TO THIS;
   RECEIVE CASE (tell IN base, copy): WRITETEXT (stdout, " %C%/", base); ESAC;
END processes;
