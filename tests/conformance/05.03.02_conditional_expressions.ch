-- 5.3.2: IF and CASE expressions, which evaluate only the chosen value.
conditional_expressions:
MODULE
   SYNMODE digit = INT (0:9), colour = SET (red, green, blue), pair = STRUCT (a, b INT);
   SYN size INT = IF 1 < 2 THEN 3 ELSE 4 FI;
   --! SYN size INT = IF 1 < 2 THEN 3 ELSE n FI; -- every value of a constant must be constant
   --! SYN size INT = IF n < 2 THEN 3 ELSE 4 FI; -- and so must the condition
   SYN name CHAR = CASE size OF (3): 't'; ELSE 'o' ESAC;
   DCL n INT := 0, calls INT := 0, d digit, c colour := green, p pair, grid ARRAY (1:size) BOOL;
   DCL word CHARS (5) VARYING, two CHARS (2), link REF INT;

   counted: PROC (value INT) RETURNS (INT);
      calls + := 1;
      RETURN value;
   END counted;

   sign: PROC (of INT) RETURNS (INT);
      RETURN IF of < 0 THEN -1 ELSIF of = 0 THEN 0 ELSE 1 FI;
   END sign;

   WRITETEXT (stdout, "constant: %C %C %C%/", size, name, UPPER (grid));
   WRITETEXT (stdout, "ELSIF: %C %C %C%/", sign (-5), sign (n), sign (5));
   d := IF n = 0 THEN counted (1) ELSE counted (1 / n) FI;
   --! d := IF n THEN 1 ELSE 2 FI; -- the condition is not a truth value
   --! d := IF n = 0 THEN 1 FI; -- ELSE is missing
   --! d := IF n = 0 THEN 1 ELSE 'a' FI; -- a value does not suit the context
   --! d := NUM (IF n = 0 THEN 1 ELSE 'a' FI); -- without a context the values must agree
   --! IF n = 0 THEN d ELSE d FI := 1; -- the expression is not a location
   WRITETEXT (stdout, "only the chosen value: %C %C%/", d, calls);
   d := CASE c OF (red): counted (7); (green, blue): counted (8); ESAC;
   --! d := CASE c OF (red): 7; (green): 8; ESAC; -- a value is left out and there is no ELSE
   --! d := CASE c OF (red:green): 7; (green:blue): 8; ESAC; -- a value has two alternatives
   --! d := CASE c OF (1): 7; ELSE 8 ESAC; -- a label does not suit the selector
   --! d := CASE c, n OF (red): 7; ELSE 8 ESAC; -- there are more selectors than label lists
   --! d := CASE 1.5 OF (*): 7; ESAC; -- the selector is not discrete
   --! d := CASE d OF (10): 7; ELSE 8 ESAC; -- a label is outside the mode of the selector
   --! d := CASE c OF (red): TRUE; ELSE 8 ESAC; -- a value does not suit the context
   WRITETEXT (stdout, "CASE: %C %C%/", d, calls);
   p := CASE c, n = 0 OF (green), (FALSE): [1, 2]; (red), (*): [3, 4]; ELSE [5, 6] ESAC;
   word := IF n = 0 THEN "no" ELSE "three" FI;
   link := IF n = 0 THEN ->calls ELSE NULL FI;
   WRITETEXT (stdout, "the context gives the mode: %C %C %C %C%/",
              p.a, word, link->, sign (IF n = 0 THEN -9 ELSE 9 FI));
   d := IF n = 0 THEN 9 ELSE n + 100 FI;
   two := IF n = 0 THEN word ELSE word (0 UP n) FI;
   WRITETEXT (stdout, "unchosen values are not checked: %C %C%/", d, two);
   d := IF n = 0 THEN n + 100 ELSE 9 FI
      ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: the chosen value%/"); END;
   two := IF n = 0 THEN word (0 UP n) ELSE word FI
      ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: the chosen length%/"); END;
END conditional_expressions;
