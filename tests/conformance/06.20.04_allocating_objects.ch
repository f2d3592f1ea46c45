-- 6.20.4, 12.2.6: ALLOCATE, GETSTACK and TERMINATE of objects.
allocating:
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

   SYNMODE holder = MODULE SPEC BASED_ON probe DCL inner probe ('i'); holder: PROC () DESTR END; END holder;
   SYNMODE holder = MODULE BODY BASED_ON probe holder: PROC () DESTR; WRITETEXT (stdout, "-holder "); END; END holder;
   SYNMODE bank = ARRAY (1:2) probe;

   say: PROC (what CHARS (20) VARYING); WRITETEXT (stdout, "%C%/", what); END say;
   DCL p, q REF probe, both REF bank;

   stacked: PROC () EXCEPTIONS (lost);
      DCL a probe ('a'), r REF probe := GETSTACK (probe ('g'));
      r := GETSTACK (holder);
      CAUSE lost;
   END stacked;

   p := ALLOCATE (probe ('p'));
   --! p := ALLOCATE (probe (1, 2)); -- no such constructor
   --! p := ALLOCATE (holder ('h')); -- constructors are not inherited
   --! p := ALLOCATE (probe, q->); -- the mode has no values
   --! p := GETSTACK (probe (TRUE)); -- no such constructor for GETSTACK
   q := ALLOCATE (probe, ('q'));
   TERMINATE (p);
   --! TERMINATE (p->); -- an object is not a reference
   TERMINATE (q);
   p := ALLOCATE (probe);
   TERMINATE (p);
   say ("TERMINATE");

   p := ALLOCATE (holder);
   TERMINATE (p);
   say ("successor");

   both := ALLOCATE (bank);
   both->(1).id := '1';
   TERMINATE (both);
   say ("array");

   p := NULL;
   p := ALLOCATE (probe ('!')) ON (refused): say ("refused"); END;
   TERMINATE (p) ON (EMPTY): say ("EMPTY"); END;

   BEGIN p := GETSTACK (probe ('1')); q := GETSTACK (probe, ('2')); WRITETEXT (stdout, "| "); END;
   say ("GETSTACK");
   DO FOR c := 'x' TO 'y'; BEGIN p := GETSTACK (probe (c)); END; OD;
   say ("loop");
   stacked () ON (lost): say ("exception"); END;
   BEGIN p := GETSTACK (probe ('!')); END ON (refused): say ("refused"); END;

   p := ALLOCATE (probe ('k'));
   say ("never destroyed");
END allocating;
