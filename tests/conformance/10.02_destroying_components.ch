-- 10.2, 10.8, 12.2.6: objects in arrays, structures and other objects, and static ones.
components:
MODULE
   SYNMODE probe = MODULE SPEC
      GRANT probe, id;
      DCL id CHAR := '?';
      probe: PROC (c CHAR) EXCEPTIONS (refused) CONSTR END probe;
      probe: PROC () DESTR END probe;
   END probe;
   SYNMODE probe = MODULE BODY
      probe: PROC (c CHAR) EXCEPTIONS (refused) CONSTR;
         IF c = '!' THEN CAUSE refused; FI;
         id := c;
         WRITETEXT (stdout, "+%C ", id);
      END probe;
      probe: PROC () DESTR; WRITETEXT (stdout, "-%C ", id); END probe;
   END probe;

   SYNMODE pair = MODULE SPEC
      SEIZE probe;
      GRANT pair;
      DCL left probe ('l'), right probe ('r');
      pair: PROC (works BOOL) EXCEPTIONS (refused) CONSTR END pair;
      pair: PROC () DESTR END pair;
   END pair;
   SYNMODE pair = MODULE BODY
      pair: PROC (works BOOL) EXCEPTIONS (refused) CONSTR; IF NOT works THEN CAUSE refused; FI; END pair;
      pair: PROC () DESTR; WRITETEXT (stdout, "-pair "); END pair;
   END pair;

   -- A destructor is not inherited.
   SYNMODE triple = MODULE SPEC BASED_ON pair DCL third probe ('t'); END triple;
   SYNMODE triple = MODULE BODY BASED_ON pair END triple;

   SYNMODE closer = MODULE SPEC closer: PROC () DESTR END; END closer;
   SYNMODE closer = MODULE BODY closer: PROC () DESTR; WRITETEXT (stdout, "static%/"); END; END closer;

   say: PROC (what CHARS (20) VARYING); WRITETEXT (stdout, "%C%/", what); END say;
   remember: PROC (c CHAR); DCL kept probe STATIC; kept.id := c; END remember;
   late: PROCESS (); AFTER MILLISECS (2) IN WAIT (); TIMEOUT say ("last process"); END; END late;

   -- It is there for its destructor alone, which must not draw a warning.
   DCL last_of_all closer;
   --! DCL last_of_all closer (1); -- the mode has no constructor

   BEGIN
      DCL grid ARRAY (1:2, 1:2) probe, c CHAR := 'a';
      DO FOR cells IN grid; DO FOR cell IN cells; cell.id := c; c := SUCC (c); OD; OD;
   END;
   say ("array");
   BEGIN
      DCL s STRUCT (head probe, n INT, tail ARRAY (BOOL) probe);
      s.head.id := 'h';
      s.tail (TRUE).id := 't';
   END;
   say ("structure");
   BEGIN DCL p pair (TRUE); END;
   say ("components");
   BEGIN DCL t triple; END;
   say ("derived");
   BEGIN DCL p pair (FALSE); END ON (refused): ; END;
   say ("failed");
   BEGIN DCL p probe ('p'); BEGIN DCL same probe LOC := p; same.id := 'q'; END; WRITETEXT (stdout, "| "); END;
   say ("loc-identity");

   remember ('x');
   remember ('y');
   START late ();
END components;
