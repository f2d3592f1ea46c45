-- 6.7, 10.4: preconditions, postconditions and invariants.
assertions:
MODULE
   DCL failing CHAR := ' ';

   -- Shows that an assertion is evaluated, and fails the chosen one.
   holds: PROC (mark CHAR) RETURNS (BOOL); WRITETEXT (stdout, "%C", mark); RETURN mark /= failing; END holds;

   SYNMODE base = MODULE SPEC
      SEIZE holds;
      GRANT act;
      act: PROC () EXCEPTIONS (PREFAIL, POSTFAIL, INVFAIL) PRE (holds ('p')) POST (holds ('q')) END act;
      INVARIANT holds ('i')
   END base;
   SYNMODE base = MODULE BODY
      hidden: PROC (); WRITETEXT (stdout, "-"); END hidden;
      --! hidden: PROC () PRE (TRUE); END hidden; -- an assertion on a private procedure
      act: PROC () EXCEPTIONS (PREFAIL, POSTFAIL, INVFAIL) PRE (holds ('p')) POST (holds ('q')); hidden (); END act;
   END base;

   SYNMODE derived = MODULE SPEC BASED_ON base
      GRANT act;
      act: PROC () EXCEPTIONS (PREFAIL, POSTFAIL, INVFAIL) REIMPLEMENT PRE (holds ('P')) POST (holds ('Q')) END act;
      INVARIANT holds ('I')
   END derived;
   SYNMODE derived = MODULE BODY BASED_ON base
      act: PROC () EXCEPTIONS (PREFAIL, POSTFAIL, INVFAIL) REIMPLEMENT; WRITETEXT (stdout, "="); END act;
   END derived;

   SYNMODE account = REGION SPEC
      GRANT account, pay;
      DCL credit INT := 0;
      account: PROC (n INT) CONSTR END account;
      pay: PROC (n INT) PRE (n > 0) POST (credit /= 5) END pay;
      INVARIANT credit >= 0
   END account;
   SYNMODE account = REGION BODY
      account: PROC (n INT) CONSTR; credit := n; END account;
      pay: PROC (n INT);
         credit - := n;
         WRITETEXT (stdout, "left %C%/", credit);
      END ON (PREFAIL): WRITETEXT (stdout, "no amount%/"); (POSTFAIL): WRITETEXT (stdout, "five%/"); END pay;
   END ON (INVFAIL): WRITETEXT (stdout, "overdrawn%/"); credit := 0; END account;

   SYNMODE m = MODULE SPEC GRANT p; p: PROC (b BOOL) PRE (b) END; END; SYNMODE m = MODULE BODY p: PROC (b BOOL); END; END;
   --! SYNMODE m = MODULE SPEC GRANT p; p: PROC () PRE (1) END; END; SYNMODE m = MODULE BODY p: PROC (); END; END; -- PRE is not boolean
   --! SYNMODE m = MODULE SPEC GRANT p; p: PROC () POST ('a') END; END; SYNMODE m = MODULE BODY p: PROC (); END; END; -- POST is not boolean
   --! SYNMODE m = MODULE SPEC GRANT p; p: PROC () POST (b) END; END; SYNMODE m = MODULE BODY p: PROC (); DCL b BOOL; END; END; -- the signature cannot see the body's locations
   --! SYNMODE m = MODULE SPEC p: PROC () PRE (TRUE) END; END; SYNMODE m = MODULE BODY p: PROC (); END; END; -- an assertion on an internal procedure
   --! SYNMODE m = MODULE SPEC GRANT p; p: PROC () INLINE PRE (TRUE); END; END; SYNMODE m = MODULE BODY END; -- an assertion on an inline procedure
   --! SYNMODE m = MODULE SPEC ABSTRACT GRANT p; p: PROC () INCOMPLETE PRE (1) END; END; SYNMODE m = MODULE BODY ABSTRACT END; -- PRE is checked without a body too
   --! m: PROC () PRE (TRUE); END m; -- an assertion on a plain procedure

   attempt: PROC (object base LOC, marks CHARS (8) VARYING);
      DO FOR mark IN marks;
         failing := mark;
         object.act () ON
            (PREFAIL): WRITETEXT (stdout, " PREFAIL");
            (INVFAIL): WRITETEXT (stdout, " INVFAIL");
            (POSTFAIL): WRITETEXT (stdout, " POSTFAIL");
         END;
         WRITETEXT (stdout, "%/");
      OD;
   END attempt;

   DCL b base, d derived, mine account (8);
   attempt (b, " piq");
   attempt (d, "pPiIqQ");
   mine.pay (0);
   mine.pay (3);
   mine.pay (6);
   BEGIN DCL poor account (-1); END;
END assertions;
