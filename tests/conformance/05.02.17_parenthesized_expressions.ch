-- 5.2.17: parentheses group, keep the class, and turn a location into a value.
parenthesized_expressions:
MODULE
   NEWMODE metres = INT;
   DCL n INT := 2, m metres := (((7))), grid ARRAY (1:(1 + 2) * 2) BOOL;

   clear: PROC (place INT LOC);
      place := 0;
   END clear;

   WRITETEXT (stdout, "grouping: %C %C %C %C%/", (n + 1) * 3, n - (3 - 1), UPPER (grid), m);
   clear ((n));
   --! (n) := 0; -- a parenthesized location is a value
   --! m := (n); -- the class is kept
   --! n := (); -- the expression is missing
   --! n := (*); -- the undefined value is not an expression
   WRITETEXT (stdout, "passed as a value: %C%/", n);
   clear (n);
   WRITETEXT (stdout, "passed as a location: %C%/", n);
END parenthesized_expressions;
