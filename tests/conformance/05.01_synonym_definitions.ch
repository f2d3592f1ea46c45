-- 5.1: names for constant values, with and without a mode.
synonym_definitions:
MODULE
   NEWMODE metres = INT;
   SYNMODE digit = INT (0:9), pair = STRUCT (a, b INT), letters = POWERSET CHAR;
   SYN area = side * side, side, other = 3;
   SYN nine digit = 9;
   --! SYN nine digit = 10; -- the value is outside the mode
   --! SYN nine digit = 'a'; -- the value is not compatible with the mode
   --! SYN nine digit = far; -- the value has another novelty
   --! SYN nine digit = n; -- the value is not constant
   --! SYN nine = twice (4); -- a call is not constant
   --! SYN nine = nine + 1; -- the value depends on itself
   --! SYN nine = ten - 1, ten = nine + 1; -- also by way of another synonym
   --! SYN nine INT (0:nine) = 9; -- or by way of its mode
   --! SYN nine = [9]; -- a tuple needs a mode
   --! SYN nine = 1 / 0; -- the value cannot be computed
   SYN far metres = 100, greeting = "hi" // "!", half = 0.5, none = NULL;
   SYN origin pair = [1, 2], vowels = letters ['a', 'e'], home = ->n, action = twice;
   SYN unknown INT = *;
   DCL n INT := side, m metres := side, grid ARRAY (1:area) BOOL;
   --! DCL n INT := side, m metres := side, grid ARRAY (1:origin.b) BOOL; -- a field is constant but not literal
   DCL p REF INT := home;

   twice: PROC (i INT) RETURNS (INT);
      RETURN 2 * i;
   END twice;

   WRITETEXT (stdout, "any order: %C %C %C %C%/", area, side, other, UPPER (grid));
   m + := far;
   --! n := far; -- a synonym with a mode is strong
   WRITETEXT (stdout, "classes: %C %C %C%/", m, nine, UPPER (nine));
   WRITETEXT (stdout, "other values: %C %C %C %C %C%/",
              greeting, half, origin.b, 'e' IN vowels, action (4));
   WRITETEXT (stdout, "references: %C %C%/", p->, p = none);
   n := unknown;
   --! n := unknown + 1; -- an undefined synonym is not an operand
   --! m := unknown; -- but it still has its class
END synonym_definitions;
