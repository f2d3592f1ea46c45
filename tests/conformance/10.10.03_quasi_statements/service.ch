service: MODULE
   GRANT list, state, size, title, origin, cells, mode_now, middle, tucked, tail;
   GRANT request, reply, sum, reset, server;
   SYNMODE list = ARRAY (1:size) INT;
   NEWMODE state = SET (idle, busy);
   SYN size = 3, title CHARS (4) = "desk", origin list = [1, 2, 3];
   --! SYN size = 3, title CHARS (4) =, origin list = [1, 2, 3]; -- a real synonym needs its value
   DCL cells list := origin, mode_now state := busy, from INT := 2;
   DCL flags ARRAY (1:2) BOOL PACK := [FALSE, FALSE];
   DCL middle INT LOC := cells (2), tucked BOOL LOC := flags (2);
   DCL tail list LOC DYNAMIC := cells (from:3);
   SIGNAL request = (INT) TO server, reply = (INT);

   sum: PROC (items list, total INT OUT) EXCEPTIONS (OVERFLOW) GENERAL;
      total := 0;
      DO FOR each IN items; total + := each; OD;
   END sum;

   reset: PROC ();
      mode_now := idle;
   END reset;

   server: PROCESS (factor INT);
      DCL client INSTANCE;
      RECEIVE CASE SET client; (request IN k): SEND reply (k * factor) TO client; ESAC;
   END server;
END service;
