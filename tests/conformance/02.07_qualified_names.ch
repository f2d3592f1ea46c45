-- 2.7, 12.1.3.1: qualified names and component names.
names:
MODULE
   SYNMODE line = MODULE SPEC
      GRANT limit, count, state, idle, busy, calls, show;
      SYN limit = 8, spare = 1;
      SYNMODE count = INT (0:limit);
      NEWMODE state = SET (idle, busy);
      DCL calls count := 2;
      show: PROC () END show;
   END line;
   SYNMODE line = MODULE BODY
      SYN secret = 3;
      show: PROC ();
         DCL calls INT := 99;
         WRITETEXT (stdout, "line %C %C %C %C%/", calls, line ! calls, SELF.calls, line ! secret);
      END show;
   END line;

   SYNMODE trunk = MODULE SPEC BASED_ON line
      GRANT show;
      show: PROC () REIMPLEMENT END show;
   END trunk;
   SYNMODE trunk = MODULE BODY BASED_ON line
      show: PROC () REIMPLEMENT;
         WRITETEXT (stdout, "trunk %C, ", line ! spare);
         line ! show ();
      END show;
   END trunk;

   SYNMODE plain = STRUCT (limit INT);
   DCL l line, t trunk, n line ! count := line ! limit, s trunk ! state := busy;
   DCL table ARRAY (1:trunk ! limit) BOOL;

   WRITETEXT (stdout, "%C %C %C %C%/", n, s, UPPER (table), l.limit);
   l.show ();
   t.calls := 5;
   t.show ();
   t.line ! show ();
   n := t.line ! calls;
   --! n := line ! calls; -- outside the mode, only synonyms and modes are qualified
   --! line ! show (); -- nor is a procedure
   --! n := line ! spare; -- an internal synonym
   --! n := line ! secret; -- a private synonym
   --! n := line ! absent; -- no such component
   --! n := plain ! limit; -- not a moreta mode
   --! n := l ! limit; -- a location is not a mode
   --! n := l.trunk ! calls; -- the qualifier is not a base of the location's mode
   --! n := l.absent; -- no such component
   --! n := limit; -- what a mode grants does not reach the group around it
   WRITETEXT (stdout, "%C%/", n);
END names;
