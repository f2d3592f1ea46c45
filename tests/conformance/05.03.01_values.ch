-- 5.3.1: the undefined value, the order of the operators, and evaluation before run time.
values:
MODULE
   SYNMODE digit = INT (0:9), pair = STRUCT (a, b digit);
   SYN wide = 2_000_000_000 * 4 / 8;
   --! SYN wide = 2 ** 64; -- a constant is beyond every integer mode
   --! SYN wide = UPPER (INT) + 1; -- a strong constant is beyond its mode
   --! SYN wide = 1 MOD 0; -- a constant cannot cause an exception
   DCL d digit INIT := *, p pair := [1, *], n INT := 2, no BOOL := FALSE;

   first: PROC (a, b digit) RETURNS (digit);
      IF a = 0 THEN RETURN b; FI;
      RETURN a;
   END first;

   d := *;
   --! d := * + 1; -- the undefined value is not an operand
   --! ASSERT d = *; -- nor can it be compared
   --! d + := *; -- nor combined with a location
   d := first (3, *);
   WRITETEXT (stdout, "undefined parts: %C %C %C%/", d, p.a, wide);
   WRITETEXT (stdout, "arithmetic: %C %C %C %C %C%/",
              1 + n * 3 ** n, -n ** 2, 20 - n - 3, 24 / n / 3, n ** 3 ** 2);
   WRITETEXT (stdout, "logic: %C %C %C%/",
              TRUE OR no AND no, TRUE XOR TRUE OR TRUE, NOT no AND no);
   WRITETEXT (stdout, "relations: %C %C %C%/",
              n + 1 > 2 AND n < 3, n < 3 = TRUE, "a" // "b" = "ab");
END values;
