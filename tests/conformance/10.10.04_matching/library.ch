CONTEXT
   SYN base = 10;
   --!~ SYN base = 11; -- the context gives another value than the program
   --!~ DCL base INT; -- the context gives another kind of name
FOR
library: MODULE
   SEIZE base;
   GRANT limit, digit, count, alias, add, clerk, order;
   SYN limit INT = 5;
   SYNMODE digit = INT (0:9);
   DCL count INT := base, alias INT LOC := count, private INT := 1;
   SIGNAL order = (INT, BOOL) TO clerk;

   add: PROC (amount INT, total INT OUT) RETURNS (BOOL) EXCEPTIONS (full) SIMPLE;
      IF amount > limit THEN CAUSE full; FI;
      count + := amount;
      total := count + private;
      RETURN TRUE;
   END add;

   clerk: PROCESS (desk INT);
      RECEIVE CASE (order IN k, urgent): WRITETEXT (stdout, "%C %C %C%/", desk, k, urgent); ESAC;
   END clerk;
END library;
