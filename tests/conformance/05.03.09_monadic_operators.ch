-- 5.3.9: change of sign, NOT, and string repetition.
monadic_operators:
MODULE
   SYNMODE colours = POWERSET SET (red, green, blue);
   SYN times = 2;
   DCL n INT := 5, d INT (1:9) := 9, bottom INT := LOWER (INT), u UINT := 0, x FLOAT := 0.5;
   DCL yes BOOL := TRUE, bits BOOLS (3) := B'100', some BOOLS (9) VARYING := B'01', c colours := [red];
   DCL word CHARS (6) VARYING;

   WRITETEXT (stdout, "sign: %C %C %C %C %C %C%/", -n, -(-n), -d, -u, -x, -(bottom + 1));
   WRITETEXT (stdout, "NOT: %C %C %C %C %C%/",
              NOT yes, NOT (NOT yes), NOT bits, NOT some, NOT B'' = B'');
   WRITETEXT (stdout, "complement: %C %C %C%/",
              NOT c = [green, blue], CARD (NOT colours []), NOT bits = B'011');
   n := -n;
   --! yes := -yes; -- a truth value has no sign
   --! c := -c; -- nor has a powerset
   --! n := NOT n; -- an integer has no NOT
   --! word := NOT "ab"; -- nor has a character string
   --! yes := NOT n = 5; -- NOT applies before the comparison
   --! yes := NOT NOT yes; -- an operand takes one monadic operator
   WRITETEXT (stdout, "repetition: %C %C %C %C%/",
              (3) "ab", (times + 1) B'10', LENGTH ((0) "ab"), LENGTH ((4) ""));
   word := (times) "x" // "y";
   --! word := (-1) "x"; -- the count is negative
   --! word := (n) "x"; -- the count must be literal
   --! word := (TRUE) "x"; -- the count must be an integer
   --! word := (2) word; -- only a literal can be repeated
   --! word := (2) 'x'; -- and it must be a string
   --! word := (4) "xy"; -- the result has eight characters
   WRITETEXT (stdout, "before concatenation: %C %C%/", word, (2) W'"a" = W'"aa");
   n := -bottom ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: the least value%/"); END;
   u := 1;
   u := -u ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: an unsigned value%/"); END;
END monadic_operators;
