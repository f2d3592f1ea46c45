-- 6.7: what can be called, and the exceptions of a call.
call_action:
MODULE
   SYNMODE operation = PROC (INT) RETURNS (INT) EXCEPTIONS (negative);
   SIGNAL ring;
   DCL chosen operation := NULL, table ARRAY (1:2) operation, n INT := 3;

   double: PROC (k INT) RETURNS (INT) EXCEPTIONS (negative);
      IF k < 0 THEN CAUSE negative; FI;
      WRITETEXT (stdout, "double %C%/", k);
      RETURN 2 * k;
   END double;

   square: PROC (k INT) RETURNS (INT) EXCEPTIONS (negative);
      IF k < 0 THEN CAUSE negative; FI;
      RETURN k * k;
   END square;

   pick: PROC (which INT) RETURNS (operation);
      RETURN table (which);
   END pick;

   greet: PROC ();
      WRITETEXT (stdout, "no parameters%/");
   END greet;

   worker: PROCESS ();
      RECEIVE (ring);
   END worker;

   endless: PROC (depth INT) RETURNS (INT) EXCEPTIONS (SPACEFAIL);
      DCL ballast ARRAY (0:255) INT;
      ballast (depth MOD 256) := depth;
      RETURN endless (depth + 1) + ballast (depth MOD 256);
   END endless;

   greet ();
   --! greet; -- a call needs its parentheses
   --! greet (1); -- too many parameters
   --! double (); -- too few parameters
   --! double (1, 2); -- one parameter too many
   --! chosen (1, 2); -- also through a procedure value
   --! double (TRUE); -- the value does not suit the parameter
   --! double (INT); -- a mode is not a parameter
   --! n (); -- an integer cannot be called
   --! table (1); -- an array element is not a call
   --! worker (); -- a process is started, not called
   --! ring (); -- a signal is sent, not called
   --! operation (double); -- a conversion is not a call
   --! greet () PRIORITY 1; -- only a call on a task has a priority
   --! n := greet (); -- the procedure has no result
   double (1);
   chosen (1) ON (EMPTY): WRITETEXT (stdout, "EMPTY: no procedure%/"); END;
   table := [double, square];
   chosen := double;
   chosen (2);
   table (1) (3);
   pick (1) (4);
   WRITETEXT (stdout, "results: %C %C%/", pick (2) (n), square (square (n)));
   double (-n) ON (negative): WRITETEXT (stdout, "negative: by name%/"); END;
   table (2) (-n) ON (negative): WRITETEXT (stdout, "negative: by value%/"); END;
   n := endless (0) ON (SPACEFAIL): WRITETEXT (stdout, "SPACEFAIL: endless recursion%/"); END;
   n := endless (0) ON (SPACEFAIL): WRITETEXT (stdout, "SPACEFAIL: and again%/"); END;
   SEND ring TO START worker ();
END call_action;
