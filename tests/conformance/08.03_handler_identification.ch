-- 8.3: which handler takes an exception.
handler_identification:
MODULE
   DCL zero INT := 0, n INT := 0;

   innermost: PROC (depth INT) EXCEPTIONS (lost, OVERFLOW);
      IF depth = 0 THEN n := 1 / zero; FI;
      IF depth < 0 THEN CAUSE lost; FI;
      innermost (depth - 1);
      WRITETEXT (stdout, "not reached%/");
   END innermost;

   own_first: PROC () EXCEPTIONS (lost);
      CAUSE lost;
   END ON (lost): WRITETEXT (stdout, "the procedure's handler before its list%/"); END own_first;

   translate: PROC () EXCEPTIONS (lost, failed);
      innermost (-1);
   END ON (lost): CAUSE failed; (failed): WRITETEXT (stdout, "not reached%/"); END translate;

   pass_on: PROC (count INT INOUT) EXCEPTIONS (lost);
      innermost (-count);
   END ON (lost): WRITETEXT (stdout, "noted, "); CAUSE lost; END pass_on;

   catch_all: PROC (count INT INOUT) EXCEPTIONS (lost);
      count := 8;
      innermost (0);
   END ON ELSE count + := 1; END catch_all;

   BEGIN
      BEGIN
         n := 1 / zero ON (RANGEFAIL): WRITETEXT (stdout, "not reached%/"); END;
      END ON (OVERFLOW): WRITETEXT (stdout, "the closest that names it%/"); END;
      BEGIN
         n := 1 / zero ON ELSE WRITETEXT (stdout, "or that has ELSE%/"); END;
      END ON (OVERFLOW): WRITETEXT (stdout, "not reached%/"); END;
   END ON (OVERFLOW): WRITETEXT (stdout, "not reached%/"); END;

   DO FOR i := 1 TO 3;
      IF i = 2 THEN
         CASE i OF (2): MODULE CAUSE deep; END; ELSE ESAC;
      FI;
      WRITETEXT (stdout, "round %C, ", i);
   OD ON (deep): WRITETEXT (stdout, "out of a module, CASE, IF and DO%/"); END;

   BEGIN
      n := 1 / zero
         ON (OVERFLOW): CAUSE second;
            (second): WRITETEXT (stdout, "not reached%/");
         END;
   END ON (second): WRITETEXT (stdout, "a handler does not guard itself%/"); END;

   n := 1 / zero
      ON (OVERFLOW):
         n := 2 / zero
            ON (OVERFLOW): WRITETEXT (stdout, "but its actions may have handlers%/"); END;
      END;

   BEGIN
      DCL k INT := 1 / zero;
      WRITETEXT (stdout, "not reached: %C%/", k);
   END ON (OVERFLOW): WRITETEXT (stdout, "from a declaration%/"); END;

   innermost (20) ON (OVERFLOW): WRITETEXT (stdout, "through twenty calls%/"); END;
   own_first () ON (lost): WRITETEXT (stdout, "not reached%/"); END;
   translate () ON (failed): WRITETEXT (stdout, "from a procedure's handler to the caller%/"); END;
   n := 1;
   pass_on (n) ON (lost): WRITETEXT (stdout, "and caused again%/"); END;
   catch_all (n);
   WRITETEXT (stdout, "a handled call returns normally: %C%/", n);

   BEGIN
      local: PROC () EXCEPTIONS (lost);
         CAUSE lost;
      END local;
      local () ON (lost): WRITETEXT (stdout, "at the call, not at the definition%/"); END;
   END ON (lost): WRITETEXT (stdout, "not reached%/"); END;
END handler_identification;
