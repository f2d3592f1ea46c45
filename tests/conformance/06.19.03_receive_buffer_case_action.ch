-- 6.19.3: receiving from buffers, in the long form and the short.
receive_buffer_case_action:
MODULE
   SIGNAL listening, finished;
   DCL numbers BUFFER INT, words BUFFER (1) CHARS (5) VARYING, lines ARRAY (1:2) BUFFER CHAR;
   DCL parent READ INSTANCE := THIS, sender, child INSTANCE, n INT := 3, digit INT (0:9);
   DCL fixed READ INT := 2, c CHAR, bell EVENT;

   take: PROC ();
      RECEIVE CASE SET sender;
      --! RECEIVE CASE SET parent; -- the instance location is read-only
      --! RECEIVE CASE SET n; -- the location is not an instance
         (numbers IN value): WRITETEXT (stdout, "number %C", value);
         --! (numbers): ; -- the value needs a name
         --! (numbers IN a, b): ; -- a buffer gives one value
         --! (numbers IN value): value := 1; -- a received name is a value
         --! (numbers IN value): c := value; -- it has the element mode of the buffer
         (words IN value): WRITETEXT (stdout, "word %C", value);
         --! (bell IN value): ; -- an event is not a buffer
         --! (lines IN value): ; -- nor is an array of buffers
         --! (finished): ; -- buffers and signals do not mix
         (lines (fixed) IN value): WRITETEXT (stdout, "line %C", value);
      ESAC;
      WRITETEXT (stdout, ", own: %C%/", sender = THIS);
   END take;

   listener: PROCESS (name CHAR);
      SEND listening TO parent;
      WRITETEXT (stdout, "%C listens%/", name);
      take ();
      SEND finished TO parent;
   END listener;

   gone: PROCESS ();
      SEND numbers (7);
      SEND finished TO parent;
   END gone;

   SEND numbers (1);
   SEND words ("ab") PRIORITY 2;
   SEND lines (2) ('z') PRIORITY 1;
   SEND lines (1) ('y') PRIORITY 9;
   DO FOR i := 1 TO 3; take (); OD;
   RECEIVE CASE
      (numbers IN value): WRITETEXT (stdout, "not reached: %C%/", value);
      ELSE WRITETEXT (stdout, "ELSE does not wait%/");
   ESAC;

   DO FOR name := 'a' TO 'b';
      START listener (name);
      RECEIVE (listening);
   OD;
   SEND words ("first");
   SEND numbers (2);
   RECEIVE (finished);
   RECEIVE (finished);

   child := START gone ();
   RECEIVE (finished);
   RECEIVE SET sender (numbers IN digit);
   --! RECEIVE (numbers IN c); -- the value does not suit the location
   --! RECEIVE (numbers IN fixed); -- the location is read-only
   --! RECEIVE (numbers IN n, digit); -- a buffer gives one value
   --! RECEIVE (numbers); -- the location is missing
   --! n := RECEIVE numbers; -- the receive expression belongs to earlier editions
   RECEIVE (lines (1) IN c);
   WRITETEXT (stdout, "a value outlives its sender: %C %C %C%/", digit, sender = child, c);
   SEND numbers (10);
   RECEIVE (numbers IN digit) ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: no digit%/"); END;
   RECEIVE (lines (n) IN c) ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: no such buffer%/"); END;
   CONTINUE bell;
END receive_buffer_case_action;
