-- 3.10.3: buffers of length zero, of a given length and without a limit.
buffer_modes:
MODULE
   SYNMODE pair = STRUCT (n INT, c CHAR);
   SYNMODE tray = BUFFER (2) pair;
   SYNMODE direct = BUFFER (0) INT;
   --! SYNMODE direct = BUFFER (-1) INT; -- the length is negative
   --! SYNMODE direct = BUFFER ('a') INT; -- the length must be an integer
   --! SYNMODE direct = BUFFER (n) INT; -- the length must be literal
   --! SYNMODE direct = BUFFER (LENGTH (direct)) INT; -- the length depends on itself
   --! SYNMODE direct = BUFFER (0) EVENT; -- the elements have no values
   --! SYNMODE direct = BUFFER (0) STRUCT (inner tray); -- nor has a structure that holds a buffer
   DCL t tray, d direct, endless, spare BUFFER INT, p pair, n INT, sum INT := 0;

   giver: PROCESS ();
      SEND d (42);
   END giver;

   WRITETEXT (stdout, "length: %C %C%/", LENGTH (tray), LENGTH (d));
   RECEIVE CASE
      (spare IN stray): sum := stray;
      ELSE WRITETEXT (stdout, "a new buffer is empty%/");
   ESAC;
   SEND t ([1, 'a']);
   SEND t ([2, 'b']);
   RECEIVE (t IN p);
   WRITETEXT (stdout, "oldest: %C %C%/", p.n, p.c);
   START giver ();
   RECEIVE (d IN n);
   --! spare := endless; -- a buffer cannot be assigned
   --! ASSERT spare /= endless; -- nor compared
   WRITETEXT (stdout, "handed over: %C%/", n);
   DO FOR i := 1 TO 100;
      SEND endless (i);
   OD;
   DO FOR i := 1 TO 100;
      RECEIVE (endless IN n);
      sum + := n;
   OD;
   WRITETEXT (stdout, "no limit: %C%/", sum);
END buffer_modes;
