-- 3.15.2: the specification and the body of a module mode, and its kinds of component.
module_modes:
MODULE
   SYNMODE meter = MODULE SPEC
      GRANT units, made, add, doubled, cell, report, total;
      SIGNAL total = (INT);
      DCL units INT := 1, cells ARRAY (1:2) INT INIT := [0, 0];
      DCL made INT STATIC INIT := 0;
      add: PROC (INT) EXCEPTIONS (full) END add;
      doubled: PROC () RETURNS (INT) INLINE; RETURN 2 * units; END doubled;
      cell: PROC (i INT) RETURNS (INT LOC) END cell;
      report: PROCESS (client INSTANCE) END report;
   END meter;
   --! END other; -- the closing name of the specification differs

   SYNMODE meter = MODULE BODY
      SYN most = 10;
      fits: PROC (n INT) RETURNS (BOOL); RETURN units + n <= most; END fits;
      add: PROC (n INT) EXCEPTIONS (full);
         IF NOT fits (n) THEN CAUSE full; FI;
         units + := n;
         made + := 1;
      END add;
      cell: PROC (i INT) RETURNS (INT LOC); RETURN cells (i); END cell;
      report: PROCESS (client INSTANCE);
         DCL sum INT := units + cells (2);
         WRITETEXT (stdout, "report %C%/", sum);
      END report;
   END meter;
   --! END other; -- the closing name of the body differs

   SYNMODE m = MODULE SPEC END; SYNMODE m = MODULE BODY END;
   --! SYNMODE m = MODULE SPEC END; -- a specification without a body
   --! SYNMODE m = MODULE BODY END; -- a body without a specification
   --! SYNMODE m = MODULE SPEC END; SYNMODE m = MODULE BODY END; SYNMODE m = MODULE BODY END; -- two bodies
   --! SYNMODE m = MODULE SPEC END; SYNMODE m = REGION BODY END; -- a body of another kind
   --! SYNMODE m = MODULE SPEC ASSIGNABLE END; SYNMODE m = MODULE BODY END; -- the body omits ASSIGNABLE
   --! SYNMODE m = MODULE SPEC NOT_ASSIGNABLE END; SYNMODE m = MODULE BODY END; -- the body omits NOT_ASSIGNABLE
   --! SYNMODE m = MODULE SPEC ABSTRACT END; SYNMODE m = MODULE BODY END; -- the body omits ABSTRACT
   --! SYNMODE m = MODULE SPEC FINAL END; SYNMODE m = MODULE BODY END; -- the body omits FINAL
   --! SYNMODE m = MODULE SPEC ABSTRACT FINAL END; SYNMODE m = MODULE BODY ABSTRACT FINAL END; -- abstract and final
   --! SYNMODE m = MODULE SPEC ASSIGNABLE ABSTRACT END; SYNMODE m = MODULE BODY ASSIGNABLE ABSTRACT END; -- abstract and assignable
   --! SYNMODE m = MODULE SPEC ASSIGNABLE DCL e EVENT; END; SYNMODE m = MODULE BODY ASSIGNABLE END; -- an event has no value to copy
   --! SYNMODE m = MODULE SPEC p: PROC () END; END; SYNMODE m = MODULE BODY END; -- a signature without a definition
   --! SYNMODE m = MODULE SPEC p: PROCESS () END; END; SYNMODE m = MODULE BODY END; -- a process without a definition
   --!~ SYNMODE m = MODULE SPEC p: PROC (); RETURN; END; END; SYNMODE m = MODULE BODY END; -- only an INLINE definition stands in a specification
   --! SYNMODE m = MODULE SPEC END; SYNMODE m = MODULE BODY DCL n INT; END; -- a declaration in the body
   --! SYNMODE m = MODULE SPEC SYN n = 1; END; SYNMODE m = MODULE BODY GRANT n; END; -- a grant in the body
   --! SYNMODE m = MODULE SPEC DCL n INT, n BOOL; END; SYNMODE m = MODULE BODY END; -- two components of one name
   --! SYNMODE m = MODULE SPEC INVARIANT 1 END; SYNMODE m = MODULE BODY END; -- the invariant is not boolean

   DCL a, b meter;
   a.add (4);
   b.add (1);
   a.add (6) ON (full): WRITETEXT (stdout, "full%/"); END;
   a.cell (2) := 30;
   WRITETEXT (stdout, "%C %C, %C %C, shared %C%/", a.units, b.doubled (), a.cell (2), b.cell (2), b.made);
   START a.report (THIS);
END module_modes;
