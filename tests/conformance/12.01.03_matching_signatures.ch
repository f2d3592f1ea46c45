-- 12.1.3.3, 10.4: a definition matches its signature.
matching:
MODULE
   SYNMODE count = INT;
   NEWMODE novel = INT;
   SYNMODE m = MODULE SPEC
      SEIZE count, novel;
      GRANT add, show;
      add: PROC (INT, INT IN, count INOUT) RETURNS (INT) EXCEPTIONS (low, high) END add;
      show: PROC (n INT) FINAL END show;
      --! show: PROC (n INT) FINAL END other; -- the closing name differs
   END m;
   SYNMODE m = MODULE BODY
      add: PROC (a, b count, sum INT INOUT) RETURNS (INT) EXCEPTIONS (high, low); sum + := a + b; RETURN a; END add;
      --!~ add: PROC (a INT, sum INT INOUT) RETURNS (INT) EXCEPTIONS (low, high); END; -- too few parameters
      --! add: PROC (a, b novel, sum INT INOUT) RETURNS (INT) EXCEPTIONS (low, high); END; -- another mode
      --! add: PROC (a, b INT, sum INT OUT) RETURNS (INT) EXCEPTIONS (low, high); END; -- another attribute
      --!~ add: PROC (a, b INT, sum INT INOUT) RETURNS (BOOL) EXCEPTIONS (low, high); END; -- another result
      --! add: PROC (a, b INT, sum INT INOUT) RETURNS (INT LOC) EXCEPTIONS (low, high); END; -- a location as the result
      --!~ add: PROC (a, b INT, sum INT INOUT) EXCEPTIONS (low, high); END; -- no result
      --! add: PROC (a, b INT, sum INT INOUT) RETURNS (INT) EXCEPTIONS (low); END; -- other exceptions
      --! add: PROC (a, b INT, sum INT INOUT) RETURNS (INT) EXCEPTIONS (low, high) FINAL; END; -- an attribute that the signature lacks
      show: PROC (value INT) FINAL; WRITETEXT (stdout, "%C%/", value); END show;
      --! show: PROC (value INT); END show; -- the definition lacks FINAL
      --!~ show: PROCESS (value INT); END show; -- a process for a procedure
      helper: PROC (); END helper;
      --! helper: PROC () FINAL; END helper; -- FINAL on a private procedure
      --! helper: PROC () REIMPLEMENT; END helper; -- REIMPLEMENT on a private procedure
      --! helper: PROC (); END; helper: PROC (n INT); END; -- only constructors are overloaded
   END m;

   DCL object m, sum INT := 1;
   --! DCL object m, sum INT; SYNMODE g = MODULE SPEC GRANT p; p: PROC () GENERAL END; END; SYNMODE g = MODULE BODY p: PROC () GENERAL; END; END; -- a public procedure is not GENERAL
   --! DCL object m, sum INT; p: PROC () FINAL; END p; -- FINAL on a plain procedure
   object.show (object.add (2, 3, sum));
   object.show (sum);
END matching;
