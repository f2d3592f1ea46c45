-- 4.1.2, 10.4: the initialization of objects.
constructors:
MODULE
   noted: PROC (n INT) RETURNS (INT); WRITETEXT (stdout, "<%C>", n); RETURN n; END noted;

   SYNMODE port = MODULE SPEC
      SEIZE noted;
      GRANT port, number;
      DCL number INT := noted (1), twice INT := noted (2 * number);
      port: PROC () CONSTR END port;
      port: PROC (n INT (0:99)) EXCEPTIONS (taken) CONSTR END port;
      port: PROC (c CHAR) CONSTR END port;
      port: PROC (a, b INT) CONSTR END port;
   END port;
   SYNMODE port = MODULE BODY
      port: PROC () CONSTR; number := 10; END port;
      --! port: PROC () CONSTR; port (); END port; -- a constructor is not recursive
      port: PROC (n INT (0:99)) EXCEPTIONS (taken) CONSTR;
         IF n = 13 THEN CAUSE taken; FI;
         number := n;
      END port;
      port: PROC (c CHAR) CONSTR; number := NUM (c); END port;
      port: PROC (a, b INT) CONSTR; DCL same REF port := ->SELF; same->.number := a * b; END port;
   END port;

   SYNMODE line = MODULE SPEC BASED_ON port
      GRANT line, spare;
      DCL spare port ('A'), extra INT := noted (3);
      line: PROC (n INT) CONSTR END line;
   END line;
   SYNMODE line = MODULE BODY BASED_ON port
      line: PROC (n INT) CONSTR; port (n, extra); END line;
   END line;

   SYNMODE m = MODULE SPEC m: PROC () CONSTR INLINE; END; END; SYNMODE m = MODULE BODY END;
   --! SYNMODE m = MODULE SPEC p: PROC () CONSTR END; END; SYNMODE m = MODULE BODY p: PROC () CONSTR; END; END; -- not named for its mode
   --! SYNMODE m = MODULE SPEC m: PROC () RETURNS (INT) CONSTR END; END; SYNMODE m = MODULE BODY m: PROC () RETURNS (INT) CONSTR; END; END; -- a constructor with a result
   --! SYNMODE m = MODULE SPEC m: PROC () CONSTR END; m: PROC () CONSTR END; END; SYNMODE m = MODULE BODY m: PROC () CONSTR; END; END; -- the same constructor twice
   --! SYNMODE m = MODULE SPEC p: PROC () DESTR END; END; SYNMODE m = MODULE BODY p: PROC () DESTR; END; END; -- a destructor not named for its mode
   --! SYNMODE m = MODULE SPEC m: PROC (INT) DESTR END; END; SYNMODE m = MODULE BODY m: PROC (n INT) DESTR; END; END; -- a destructor with a parameter
   --! SYNMODE m = MODULE SPEC m: PROC () RETURNS (INT) DESTR END; END; SYNMODE m = MODULE BODY m: PROC () RETURNS (INT) DESTR; END; END; -- a destructor with a result
   --! SYNMODE m = MODULE SPEC m: PROC () CONSTR DESTR END; END; SYNMODE m = MODULE BODY m: PROC () CONSTR DESTR; END; END; -- both at once
   --! m: PROC () CONSTR; END m; -- a constructor outside a moreta mode

   DCL hundred INT := 100;
   BEGIN
      DCL none port, empty port ();
      WRITETEXT (stdout, " %C %C%/", none.number, empty.number);
   END;
   BEGIN
      DCL a, b port (7);
      --! DCL a, b port (TRUE); -- no constructor takes a boolean
      --! DCL a, b port (1, 2, 3); -- nor three arguments
      --! DCL a, b line (); -- constructors are not inherited
      --! DCL a, b port, n INT (); -- only an object has a constructor
      --! DCL a port, b port := a; -- the mode is not assignable
      WRITETEXT (stdout, " %C %C%/", a.number, b.number);
      --! a.port (1); -- a constructor is not called on an existing object
   END;
   BEGIN
      DCL l line (5);
      WRITETEXT (stdout, " %C %C%/", l.number, l.spare.number);
   END;
   BEGIN
      DCL p port (13) ON (taken): WRITETEXT (stdout, " taken"); END;
      WRITETEXT (stdout, " %C%/", p.number);
   END;
   BEGIN DCL p port (hundred); END ON (RANGEFAIL): WRITETEXT (stdout, " RANGEFAIL%/"); END;
END constructors;
