-- 3.8: procedure values with every kind of parameter, result and exception list.
procedure_modes:
MODULE
   SYNMODE list = ARRAY (1:4) INT;
   SYNMODE unary = PROC (INT) RETURNS (INT);
   SYNMODE mixed = PROC (INT IN, INT OUT, INT INOUT, INT LOC);
   SYNMODE picker = PROC (list LOC DYNAMIC) RETURNS (INT LOC);
   SYNMODE risky = PROC () EXCEPTIONS (early, late);
   SYNMODE waker = PROC (EVENT LOC) RETURNS (EVENT LOC);
   SYNMODE spare = PROC (list LOC DYNAMIC) RETURNS (list NONREF LOC DYNAMIC);
   --! SYNMODE spare = PROC (INT LOC DYNAMIC) RETURNS (INT LOC); -- a DYNAMIC parameter must be parameterizable
   --! SYNMODE spare = PROC (list LOC DYNAMIC) RETURNS (INT LOC DYNAMIC); -- so must a DYNAMIC result
   --! SYNMODE spare = PROC (list DYNAMIC) RETURNS (INT LOC); -- DYNAMIC needs LOC
   --! SYNMODE spare = PROC (list LOC DYNAMIC) RETURNS (INT NONREF); -- NONREF needs LOC
   --! SYNMODE spare = PROC () EXCEPTIONS (early, late, early); -- an exception is listed twice
   --! SYNMODE spare = PROC (EVENT) RETURNS (EVENT LOC); -- a non-value parameter needs LOC
   --! SYNMODE spare = PROC (EVENT INOUT) RETURNS (EVENT LOC); -- INOUT is not enough
   --! SYNMODE spare = PROC (EVENT LOC) RETURNS (EVENT); -- a non-value result needs LOC
   DCL table ARRAY (1:2) unary := [double, negate], f unary;
   DCL m mixed := shuffle, p picker := last, r risky := refuse, w waker := same;
   DCL a, b, c INT := 1, l list := [1, 2, 3, 4], e EVENT;

   double: PROC (n INT) RETURNS (INT) GENERAL;
      RETURN 2 * n;
   END double;

   negate: PROC (n INT) RETURNS (INT);
      RETURN -n;
   END negate;

   plain: PROC (n INT) RETURNS (INT) SIMPLE;
      RETURN n;
   END plain;

   twice: PROC (g unary, n INT) RETURNS (INT);
      RETURN g (g (n));
   END twice;

   shuffle: PROC (i INT, o INT OUT, io INT INOUT, place INT LOC);
      o := i;
      io + := i;
      place * := i;
   END shuffle;

   last: PROC (items list LOC DYNAMIC) RETURNS (INT LOC);
      RETURN items (UPPER (items));
   END last;

   refuse: PROC () EXCEPTIONS (early, late);
      CAUSE late;
   END refuse;

   same: PROC (which EVENT LOC) RETURNS (EVENT LOC);
      RETURN which;
   END same;

   f := table (1);
   --! f := plain; -- a simple procedure is not a value
   --! f := shuffle; -- the parameters differ
   WRITETEXT (stdout, "call: %C %C %C %C%/", f (4), table (2) (4), twice (f, 3), plain (1));
   WRITETEXT (stdout, "equality: %C %C %C%/", f = double, f = table (2), f = NULL);
   m (5, a, b, c);
   WRITETEXT (stdout, "attributes: %C %C %C%/", a, b, c);
   p (l (1:3)) := 30;
   WRITETEXT (stdout, "location result: %C %C%/", l (3), ->w (e) = ->e);
   r () ON (late): WRITETEXT (stdout, "late: through a procedure value%/"); END;
   f := NULL;
   WRITETEXT (stdout, "size: %C%/", SIZE (spare) = SIZE (f));
   a := f (1) ON (EMPTY): WRITETEXT (stdout, "EMPTY: no procedure%/"); END;
END procedure_modes;
