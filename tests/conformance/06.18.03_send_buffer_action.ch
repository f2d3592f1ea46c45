-- 6.18.3: sending to buffers that are unbounded, bounded and without room.
send_buffer_action:
MODULE
   SYNMODE digit = INT (0:9), point = STRUCT (x, y INT);
   SIGNAL about_to_send, sent = (INT);
   DCL open BUFFER INT, narrow BUFFER (2) digit, direct BUFFER (0) point, bell EVENT;
   DCL parent INSTANCE := THIS, n INT := 10, sum INT := 0, p point;

   sender: PROCESS (value digit, urgent BOOL);
      SEND about_to_send TO parent;
      IF urgent THEN SEND narrow (value) PRIORITY 7; ELSE SEND narrow (value); FI;
      SEND sent (value) TO parent;
   END sender;

   courier: PROCESS ();
      SEND about_to_send TO parent;
      SEND direct ([3, 4]);
      SEND sent (0) TO parent;
   END courier;

   nobody_is_through: PROC ();
      RECEIVE CASE
         (sent IN value): WRITETEXT (stdout, "%C went too soon%/", value);
         ELSE WRITETEXT (stdout, "sending is delayed%/");
      ESAC;
   END nobody_is_through;

   DO FOR i := 1 TO 1000; SEND open (i); OD;
   --! SEND open (TRUE); -- the value does not suit the buffer
   --! SEND open; -- the value is missing
   --! SEND open (1, 2); -- a buffer takes one value
   --! SEND open (1) TO parent; -- a buffer has no receiver
   --! SEND bell (1); -- an event is not a buffer
   --! SEND n (1); -- nor is an integer
   --! SEND open (1) PRIORITY -1; -- the priority is negative
   --! SEND open (1) PRIORITY n; -- the priority is not literal
   SEND open (-1) PRIORITY 1;
   RECEIVE CASE (open IN value): WRITETEXT (stdout, "the urgent value first: %C%/", value); ESAC;
   DO FOR i := 1 TO 1000;
      RECEIVE CASE (open IN value): ASSERT value = i; sum + := value; ESAC;
   OD;
   WRITETEXT (stdout, "then the rest in order: %C%/", sum);

   SEND narrow (1);
   SEND narrow (2);
   SEND narrow (n) ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: before any delay%/"); END;
   START sender (3, FALSE);
   START sender (4, TRUE);
   RECEIVE (about_to_send);
   RECEIVE (about_to_send);
   nobody_is_through ();
   DO FOR i := 1 TO 4;
      RECEIVE CASE (narrow IN value): WRITETEXT (stdout, "%C ", value); ESAC;
   OD;
   WRITETEXT (stdout, "a delayed sender's priority counts too%/");
   DO FOR i := 1 TO 2;
      RECEIVE CASE (sent IN value): WRITETEXT (stdout, "sender %C is through%/", value); ESAC;
   OD;

   START courier ();
   RECEIVE (about_to_send);
   nobody_is_through ();
   RECEIVE (direct IN p);
   RECEIVE (sent IN n);
   WRITETEXT (stdout, "from hand to hand: %C %C%/", p.x, p.y);
   CONTINUE bell;
END send_buffer_action;
