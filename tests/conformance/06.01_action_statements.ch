-- 6.1: labels, handlers and closing names on action statements.
action_statements:
MODULE
   DCL n INT := 0, zero INT := 0;

   first: n + := 1;
   --! first: n + := 1 first; -- a closing name needs a bracketed action or a handler
   --! first: second: n + := 1; -- a statement takes one label
   --! n: zero := 0; -- the label and the location have one name
   --! first: n + 1; -- an expression is not an action
   --! first: n; -- nor is a location
   guarded: n := n / zero
      ON (OVERFLOW): WRITETEXT (stdout, "a handler allows a closing name%/"); END guarded;
      --! ON (OVERFLOW): END first; -- the closing name is not the label
   choice: IF n = 1 THEN WRITETEXT (stdout, "IF%/"); FI choice;
   --! IF n = 1 THEN FI choice; -- a closing name without a label
   --! choice: IF n = 1 THEN FI chosen; -- IF closes with another name
   selection: CASE n OF (1): WRITETEXT (stdout, "CASE%/"); ELSE ESAC selection;
   --! selection: CASE n OF (1): ELSE ESAC n; -- CASE closes with another name
   once: DO WRITETEXT (stdout, "DO%/"); OD once;
   --! once: DO OD twice; -- DO closes with another name
   block: BEGIN WRITETEXT (stdout, "BEGIN%/"); END block;
   --! block: BEGIN END once; -- BEGIN closes with another name
   timed: AFTER HOURS (1) IN WRITETEXT (stdout, "AFTER%/"); TIMEOUT END timed;
   --! timed: AFTER HOURS (1) IN TIMEOUT END block; -- AFTER closes with another name
   both: DO n := n / zero; OD ON (OVERFLOW): WRITETEXT (stdout, "both%/"); END both;
   --! both: DO n := 1; OD both ON (OVERFLOW): END; -- the handler comes before the name
   nothing: ;
   WRITETEXT (stdout, "n = %C%/", n);
   --! n := first; -- a label is not a value
END action_statements;
