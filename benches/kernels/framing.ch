-- HDLC bit stuffing and its inverse, with all state in module-level variables.
framing: MODULE
   SYN size = 20_000;
   DCL plain, copy ARRAY (0:size - 1) BOOL, line ARRAY (0:2 * size) BOOL;
   DCL sent, received, ones, seed, total INT := 0;

   put: PROC (bit BOOL);
      line (sent) := bit;
      sent +:= 1;
   END put;

   stuff: PROC ();
      sent, ones := 0;
      DO FOR i := 0 TO size - 1;
         put (plain (i));
         IF plain (i) THEN ones +:= 1; ELSE ones := 0; FI;
         IF ones = 5 THEN put (FALSE); ones := 0; FI;
      OD;
   END stuff;

   unstuff: PROC ();
      received, ones := 0;
      DO FOR i := 0 TO sent - 1;
         IF ones = 5 THEN
            ones := 0;
         ELSE
            copy (received) := line (i);
            received +:= 1;
            IF line (i) THEN ones +:= 1; ELSE ones := 0; FI;
         FI;
      OD;
   END unstuff;

   DO FOR i := 0 TO size - 1;
      seed := (seed * 1103 + 12_345) MOD 1_000_003;
      plain (i) := seed MOD 4 /= 0;
   OD;
   DO FOR pass := 1 TO 12_000;
      plain (pass) := NOT plain (pass);
      stuff ();
      unstuff ();
      total +:= sent - received;
      IF copy (pass) THEN total +:= 1; FI;
   OD;
   WRITETEXT (stdout, "%C%/", total);
END framing;
