-- 10.10.3: every kind of quasi statement.
service: SPEC MODULE
   GRANT ALL;
   SYNMODE list = ARRAY (1:size) INT;
   NEWMODE state = SET (idle, busy);
   SYN size = 3, title CHARS (4) =, origin list = [1, 2, 3];
   DCL cells list, mode_now state;
   --! DCL cells list := [1, 2, 3], mode_now state; -- a quasi declaration has no value
   --! DCL cells list, mode_now state INIT := idle; -- of either kind
   --! DCL cells list STATIC, mode_now state; -- and no STATIC
   --! DCL cells list, mode_now state, cells list; -- one name twice
   DCL middle INT LOC, tucked BOOL LOC NONREF, tail list LOC DYNAMIC;
   --! DCL middle INT LOC := cells (2), tucked BOOL LOC NONREF, tail list LOC DYNAMIC; -- no location is given
   --! DCL middle INT LOC DYNAMIC, tucked BOOL LOC NONREF, tail list LOC DYNAMIC; -- INT cannot be parameterized
   SIGNAL request = (INT) TO server, reply = (INT);
   ;
   sum: PROC (items list, total INT OUT) EXCEPTIONS (OVERFLOW) GENERAL END sum;
   --! sum: PROC (items list, total INT OUT) EXCEPTIONS (OVERFLOW) GENERAL END other; -- the closing name differs
   --! sum: PROC (items list, total INT OUT) EXCEPTIONS (OVERFLOW, OVERFLOW) GENERAL END; -- listed twice
   reset: PROC ();
   server: PROCESS (factor INT) END server;
   --!~ server: PROCESS (factor INT OUT) END server; -- a process has no OUT parameter
END service;
service: REMOTE "service.ch";

quasi_statements:
MODULE
   SEIZE ALL;
   DCL total INT, answer INT, copy list := origin;

   sum (copy, total);
   middle := 20;
   tucked := TRUE;
   --! ASSERT ->tucked /= NULL; -- a NONREF name is not referable
   WRITETEXT (stdout, "%C %C %C %C %C %C%/",
              title, total, cells (2), tucked, UPPER (tail), mode_now);
   reset ();
   SEND request (size) TO START server (5);
   RECEIVE (reply IN answer);
   WRITETEXT (stdout, "%C %C%/", mode_now = idle, answer);
END quasi_statements;
