-- 6.16: DELAY, its priority and the length of an event.
delay_action:
MODULE
   SYN urgent = 2, ranks ARRAY (1:5) INT = [0, 1, 2, 1, 0];
   SIGNAL waiting, woken = (CHAR);
   DCL bell EVENT (5), n INT := 1, parent INSTANCE := THIS, queue BUFFER INT;

   sleeper: PROCESS (name CHAR, rank INT);
      SEND waiting TO parent;
      CASE rank OF
         (0): DELAY bell;
         --! (0): DELAY n; -- an integer is not an event
         --! (0): DELAY queue; -- nor is a buffer
         --! (0): DELAY SECS (1); -- nor is a duration
         (1): DELAY bell PRIORITY 1;
         --! (1): DELAY bell PRIORITY -1; -- the priority is negative
         --! (1): DELAY bell PRIORITY rank; -- the priority is not literal
         --! (1): DELAY bell PRIORITY 'a'; -- the priority is not an integer
         ELSE DELAY bell PRIORITY urgent * 100;
      ESAC;
      SEND woken (name) TO parent;
   END sleeper;

   wake: PROC ();
      CONTINUE bell;
      RECEIVE CASE (woken IN name): WRITETEXT (stdout, "%C ", name); ESAC;
   END wake;

   DO FOR name := 'a' TO 'e', rank IN ranks;
      START sleeper (name, rank);
      RECEIVE (waiting);
   OD;
   DELAY bell PRIORITY 9 ON (DELAYFAIL): WRITETEXT (stdout, "DELAYFAIL: five wait%/"); END;
   wake ();
   START sleeper ('f', n);
   RECEIVE (waiting);
   DO FOR i := 1 TO 5; wake (); OD;
   WRITETEXT (stdout, "by priority, then by age%/");
   SEND queue (n);
END delay_action;
