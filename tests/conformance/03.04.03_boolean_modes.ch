-- 3.4.3: the two truth values, their order and their representation.
boolean_modes:
MODULE
   NEWMODE flag = BOOL;
   DCL no BOOL := FALSE, yes BOOL := TRUE, f flag := TRUE;
   DCL names ARRAY (BOOL) CHAR := ['n', 'y'];

   WRITETEXT (stdout, "bounds: %C %C %C%/", LOWER (BOOL), UPPER (BOOL), SIZE (BOOL));
   WRITETEXT (stdout, "representation: %C %C%/", NUM (no), NUM (yes));
   WRITETEXT (stdout, "order: %C %C %C%/", no < yes, SUCC (no), PRED (yes));
   WRITETEXT (stdout, "as an index: %C %C%/", names (no), names (yes));
   yes := SUCC (yes) ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: after TRUE%/"); END;
   no := PRED (no) ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: before FALSE%/"); END;
   f := NOT f;
   --! f := 0; -- an integer is not a truth value
   --! f := no; -- the novelty differs
   --! f := f + f; -- truth values have no arithmetic
   WRITETEXT (stdout, "newmode: %C%/", f);
END boolean_modes;
