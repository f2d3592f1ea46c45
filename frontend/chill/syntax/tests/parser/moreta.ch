NEWMODE sink = INTERFACE BASED_ON closable, lib ! named
   put: PROC (INT, CHARS (2) LOC) INCOMPLETE END put;
END sink;
SYNMODE meter = MODULE SPEC ASSIGNABLE FINAL BASED_ON device IMPLEMENTS sink, source
   GRANT meter, level;
   meter: PROC (low, high INT, unit CHAR) CONSTR PRE (low < high) POST (TRUE) END;
   level: PROC () RETURNS (INT) FINAL INLINE;
      RETURN SELF.total;
   END level;
   poll: PROCESS (DURATION);
   DCL total INT;
   INVARIANT total >= 0
END meter;
SYNMODE meter = TASK BODY NOT_ASSIGNABLE ABSTRACT
   INVARIANT (total < 9)
   put: PROC (n INT) REIMPLEMENT;
      SELF.device ! put (n) PRIORITY 2;
      START peers (n) ->.poll (SECS (1));
   END put;
   meter: PROC () DESTR; END;
END ON ELSE END meter;
queue: GENERIC
   SEIZE device;
   SYN size, spare INT (1:9), scale = ANY_REAL;
   MODE item, key = ANY_ASSIGN, owner = device, a = ANY, b = ANY_INT, c = ANY_DISCRETE;
   PROC before (item, item) RETURNS (BOOL) EXCEPTIONS (odd);
REGION SPEC
END queue;
queue: REGION BODY FINAL END queue;
pool: GENERIC MODE t = ANY; MODULE END pool;
MODULE
   swap: GENERIC MODE t = ANY_ASSIGN; PROC log (x t); PROC (a, b t INOUT); END swap;
   idle: GENERIC PROCESS (); END idle;
   swap_int: PROC = NEW swap SEIZE trace; SYNMODE t = INT; PROC log, note = trace; END swap_int;
   ints: MODULE = NEW pool NEWMODE t = INT; END;
   SYNMODE line = NEW queue SYN size = 3; END line;
   DCL a meter (), b meter (0, 9, 'V') ON (PREFAIL): END, c meter STATIC (1, 2, 'A');
   p := ALLOCATE (meter, (0, 9, 'V'));
END;
