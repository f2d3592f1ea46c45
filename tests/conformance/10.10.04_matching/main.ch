-- 10.10.4: what a spec says of a name must match the real definition.
library: SPEC MODULE
   SEIZE base;
   --!~ SEIZE base, unwanted; -- the piece does not seize what its spec seizes
   GRANT ALL;
   SYN limit INT = 5;
   --!~ SYN limit INT = 6; -- the value differs
   --!~ SYN limit = 5; -- the class is derived, not strong
   --!~ SYN limit LONG = 5; -- the root mode differs
   --!~ DCL limit READ INT; -- a location is not a synonym
   SYNMODE digit = INT (0:9);
   --!~ SYNMODE digit = INT (0:8); -- the modes are not alike
   --!~ NEWMODE digit = INT (0:9); -- a newmode is not a synmode
   DCL count INT;
   --!~ DCL count BOOL; -- the mode of the location differs
   --!~ DCL count INT LOC; -- a loc-identity is not a location name
   --!~ DCL count INT, missing INT; -- the piece does not define it
   --!~ DCL count INT, private INT; -- the piece does not grant it
   DCL alias INT LOC;
   --!~ DCL alias INT LOC NONREF; -- the real name is referable
   add: PROC (amount INT, total INT OUT) RETURNS (BOOL) EXCEPTIONS (full) SIMPLE END;
   --!~ add: PROC (size INT, total INT OUT) RETURNS (BOOL) EXCEPTIONS (full) SIMPLE END; -- a parameter's name differs
   --!~ add: PROC (amount digit, total INT OUT) RETURNS (BOOL) EXCEPTIONS (full) SIMPLE END; -- its mode differs
   --!~ add: PROC (amount INT, total INT INOUT) RETURNS (BOOL) EXCEPTIONS (full) SIMPLE END; -- its attribute differs
   --!~ add: PROC (amount INT) RETURNS (BOOL) EXCEPTIONS (full) SIMPLE END; -- a parameter is missing
   --!~ add: PROC (amount INT, total INT OUT) EXCEPTIONS (full) SIMPLE END; -- the result is missing
   --!~ add: PROC (amount INT, total INT OUT) RETURNS (BOOL) SIMPLE END; -- the exception is missing
   --!~ add: PROC (amount INT, total INT OUT) RETURNS (BOOL) EXCEPTIONS (full) GENERAL END; -- the generality differs
   clerk: PROCESS (desk INT) END;
   --!~ clerk: PROCESS (room INT) END; -- the name of a process's parameter differs
   --!~ clerk: PROCESS (desk INT LOC) END; -- its attribute differs
   --!~ clerk: PROC (desk INT) END; -- a procedure is not a process
   SIGNAL order = (INT, BOOL) TO clerk;
   --!~ SIGNAL order = (INT, BOOL); -- only the real signal has TO
   --!~ SIGNAL order = (INT) TO clerk; -- the numbers of modes differ
   --!~ SIGNAL order = (INT, CHAR) TO clerk; -- a mode of the signal differs
END library;
library: REMOTE "library.ch";

gate: SPEC REGION
--!~ gate: SPEC MODULE -- the real procedure is critical
   GRANT pass;
   pass: PROC () RETURNS (INT) SIMPLE END;
END gate;
gate: REMOTE "gate.ch";

matching:
MODULE
   SEIZE limit, digit, count, alias, add, clerk, order, pass;
   GRANT base, unwanted;
   SYN base = 10, unwanted = 0;
   DCL total INT, d digit := limit + unwanted;

   WRITETEXT (stdout, "%C %C %C %C %C%/", add (d, total), total, count, alias, pass ());
   SEND order (2, TRUE) TO START clerk (1);
END matching;
