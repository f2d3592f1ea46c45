-- 10.11: a template may use only the formal properties of its parameters, and an actual must have them.
properties:
MODULE
   SYNMODE shape = MODULE SPEC GRANT sides; sides: PROC () RETURNS (INT) END; END shape;
   SYNMODE shape = MODULE BODY sides: PROC () RETURNS (INT); RETURN 0; END; END shape;
   SYNMODE square = MODULE SPEC BASED_ON shape GRANT sides, edge; DCL edge INT; sides: PROC () RETURNS (INT) REIMPLEMENT END; END;
   SYNMODE square = MODULE BODY BASED_ON shape sides: PROC () RETURNS (INT) REIMPLEMENT; RETURN 4; END; END;
   SYNMODE stranger = MODULE SPEC END; SYNMODE stranger = MODULE BODY END;

   measure: GENERIC MODE t = ANY; PROC (r REF t) RETURNS (INT);
      RETURN IF r = NULL THEN 0 ELSE SIZE (t) FI;
      --! BEGIN DCL x t; END; -- no location of ANY
      --! BEGIN p: PROC (x t); END; END; -- no parameter of ANY
      --! r-> := r->; -- no assignment
      --! ASSERT r-> = r->; -- no comparison
   END measure;

   same: GENERIC MODE t = ANY_ASSIGN; PROC (a, b t) RETURNS (BOOL);
      DCL copy t := a;
      RETURN copy = b;
      --! RETURN a < b; -- ANY_ASSIGN has no order
      --! copy := 1; -- nor literals, although every instance is of integers
      --! copy := a + b; -- nor arithmetic
   END same;

   between: GENERIC MODE t = ANY_DISCRETE; SYN limit = ANY_DISCRETE; PROC (a, b t) RETURNS (INT);
      RETURN IF a < b THEN NUM (PRED (b)) - NUM (SUCC (a)) ELSE NUM (limit) FI;
      --! a := a + b; -- ANY_DISCRETE has no arithmetic
      --! a := limit; -- two formals are of different modes
      --! RETURN limit + 1; -- the synonym need not be an integer
   END between;

   mix: GENERIC MODE t = ANY_INT; PROC (a, b t) RETURNS (t) EXCEPTIONS (OVERFLOW);
      RETURN ABS (a - b) * b / a + a MOD b + a REM b;
      --! RETURN a AND b; -- ANY_INT has no logic
      --! BEGIN DCL n INT := a; END; -- and need not be INT
   END mix;

   mean: GENERIC MODE t = ANY_REAL; SYN half = ANY_REAL; PROC (a, b t) RETURNS (t);
      RETURN IF a < b AND half > 0.0 THEN (a + b) * a / (b - a) ELSE a FI;
      --! RETURN a MOD b; -- ANY_REAL has no MOD
      --! RETURN SUCC (a); -- nor successors
   END mean;

   corners: GENERIC MODE t = shape; PROC () RETURNS (INT);
      DCL made t;
      RETURN made.sides ();
      --! RETURN made.edge; -- only the actual has this component
   END corners;

   -- This one has no instance, and is checked all the same.
   unused: GENERIC SYN n = INT; MODE t, u = ANY_ASSIGN; PROC p (t); PROC (a t, b u);
      p (a);
      --! p (b); -- the formal procedure takes the other mode
      --! a := b; -- two formal modes differ
      --! absent (); -- an undefined name
      --! n := 1; -- a formal synonym is not a location
      --! IF n THEN FI; -- and has its mode
   END unused;

   NEWMODE day = SET (mon, tue, wed, thu, fri);
   SYNMODE triple = ARRAY (1:3) INT;
   size_of: PROC = NEW measure SYNMODE t = triple; END;
   size_of_event: PROC = NEW measure SYNMODE t = EVENT; END;
   same_int: PROC = NEW same SYNMODE t = INT; END;
   days: PROC = NEW between SYNMODE t = day; SYN limit = 'A'; END;
   mix_int: PROC = NEW mix SYNMODE t = INT; END;
   mix_byte: PROC = NEW mix SYNMODE t = BYTE; END;
   mean_float: PROC = NEW mean SYNMODE t = FLOAT; SYN half = 0.5; END;
   of_shape: PROC = NEW corners SYNMODE t = shape; END;
   of_square: PROC = NEW corners SYNMODE t = square; END;

   x: PROC = NEW mix NEWMODE t = INT (0:9); END;
   --! x: PROC = NEW same SYNMODE t = EVENT; END; -- an event is not assignable
   --! x: PROC = NEW same SYNMODE t = shape; END; -- nor is this object
   --! x: PROC = NEW same SYNMODE t = READ INT; END; -- nor a read-only mode
   --! x: PROC = NEW between SYNMODE t = FLOAT; SYN limit = 1; END; -- the mode is not discrete
   --! x: PROC = NEW between SYNMODE t = day; SYN limit = 1.0; END; -- the value is not discrete
   --! x: PROC = NEW mix SYNMODE t = CHAR; END; -- not an integer mode
   --! x: PROC = NEW mean SYNMODE t = INT; SYN half = 0.5; END; -- not a real mode
   --! x: PROC = NEW mean SYNMODE t = FLOAT; SYN half = 1; END; -- not a real value
   --! x: PROC = NEW corners SYNMODE t = stranger; END; -- not a successor
   --! x: PROC = NEW corners SYNMODE t = INT; END; -- not a moreta mode
   --! x: GENERIC MODE t = INT; PROC (); END; -- a formal mode is a family or a moreta mode
   --! DCL x ANY_INT; -- a family is not a mode

   DCL three triple;
   WRITETEXT (stdout, "%C %C%/", size_of (->three), size_of_event (NULL));
   WRITETEXT (stdout, "%C %C%/", same_int (1, 1), same_int (1, 2));
   WRITETEXT (stdout, "%C %C%/", days (mon, fri), days (fri, mon));
   WRITETEXT (stdout, "%C %C%/", mix_int (10, 50), mix_byte (2, 5));
   WRITETEXT (stdout, "%C%/", mix_byte (10, 50)) ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW%/"); END;
   WRITETEXT (stdout, "%C %C %C%/", mean_float (1.0, 3.0) = 2.0, of_shape (), of_square ());
END properties;
