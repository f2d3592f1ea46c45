-- Where directives stand, and what interrupts and foreign calls cannot carry.
rules:
MODULE
   GRANT ALL;
   SYN level = 2, label = "high";
   NEWMODE point = STRUCT (x, y INT), text = CHARS (8), action = PROC ();
   SIGNAL tick, count = (INT);
   NEWMODE unit = MODULE SPEC
      GRANT serve;
      serve: PROCESS () END serve;
      --! <> PRIORITY (1) <> serve: PROCESS () END serve; -- a signature is not the definition
   END unit;
   NEWMODE unit = MODULE BODY
      <> PRIORITY (1) <> serve: PROCESS (); END serve;
   END unit;
   DCL bell EVENT;
   --! <> PRIORITY (1) <> DCL bell EVENT; -- no routine follows

   <> PRIORITY (level), STACK (100) <>
   --! <> PRIORITY (label) <> -- not a number
   --! <> PRIORITY (1, 2) <> -- one number
   --! <> PRIORITY (1), PRIORITY (2) <> -- given twice
   --! <> STACK (0) <> -- out of range
   --! <> STACK (2 * 50) <> -- no expressions
   --! <> EXPORT <> -- not for a process
   worker: PROCESS ();
      DCL own EVENT;
      <> EXTERNAL <> inner: PROC (); END;
      --! <> EXPORT <> inner: PROC (); END; -- an export is general
      CONTINUE own;
      ARM_INTERRUPT (1, bell);
      --! ARM_INTERRUPT (1, own); -- the event is not static
      --! ARM_INTERRUPT (1, count); -- the signal has values
      --! ARM_INTERRUPT (1, level); -- neither signal nor event
      --! RAISE_INTERRUPT (TRUE); -- a line is an integer
      inner ();
   END worker;

   <> EXPORT "tally" <> counted: PROC (); END;
   <> EXTERNAL "_draw2", STACK (512) <> draw: PROC (p point LOC, r REF point, f FLOAT) RETURNS (BOOLS (8)); END;
   --! <> EXTERNAL <> draw: PROC (p point); END; -- a structure by value
   --! <> EXTERNAL <> draw: PROC () RETURNS (text); END; -- a string result
   --! <> EXTERNAL <> draw: PROC () RETURNS (INT LOC); END; -- a LOC result
   --! <> EXTERNAL <> draw: PROC (n INT OUT); END; -- OUT
   --! <> EXTERNAL <> draw: PROC (t text LOC DYNAMIC); END; -- a dynamic size
   --! <> EXTERNAL <> draw: PROC (a action); END; -- a procedure value
   --! <> EXTERNAL <> draw: PROC () EXCEPTIONS (lost); END; -- exceptions
   --! <> EXTERNAL <> draw: PROC (a, b, c, d, e, f, g, h, i INT); END; -- too many parameters
   --! <> EXTERNAL <> draw: PROC (); HALT (1); END; -- a body
   --! <> EXTERNAL "a b" <> draw: PROC (); END; -- not an identifier
   --! <> EXTERNAL "chill_send" <> draw: PROC (); END; -- a symbol of the runtime
   --! <> EXTERNAL (1) <> draw: PROC (); END; -- a symbol is a string
   --! <> EXPORT "tally" <> draw: PROC (); END; -- exported twice
   --! <> EXTERNAL "tally" <> draw: PROC (); END; -- both exported and imported
   --! <> EXPORT <> draw: PROC (); STOP; END; -- an export returns
   --! <> STACK (512) <> draw: PROC (); END; -- not external

   <> STAND_IN (16, 16) <> first: PROC (offset ULONG, bytes INT, value ULONG); END;
   <> STAND_IN (32, 16) <> second: PROC (offset ULONG, bytes INT, value ULONG); END;
   --! <> STAND_IN (31, 16) <> second: PROC (offset ULONG, bytes INT, value ULONG); END; -- an overlap
   --! <> STAND_IN (32, 16) <> second: PROC (offset ULONG, bytes INT); END; -- the wrong heading
END rules;
