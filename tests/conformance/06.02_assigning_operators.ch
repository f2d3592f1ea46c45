-- 6.2: every assigning operator, and the exceptions of the operation behind it.
assigning_operators:
MODULE
   SYNMODE digits = POWERSET INT (0:9);
   DCL n INT := 7, zero INT := 0, digit INT (0:9) := 8, x FLOAT := 1.5, flag BOOL := FALSE;
   DCL bits BOOLS (4) := B'1100', chosen digits := [1, 2], word CHARS (5) VARYING := "ab";
   DCL cells ARRAY (1:3) INT := [10, 20, 30], calls INT := 0, fixed READ INT := 1;
   DCL pause DURATION := SECS (1), tiny UBYTE := 250;

   place: PROC () RETURNS (INT);
      calls + := 1;
      RETURN calls;
   END place;

   n + := 3 * fixed;
   --! fixed + := 1; -- the location is read-only
   --! n + := TRUE; -- the operands do not agree
   --! n + := *; -- an expression is needed, not the undefined value
   --! flag + := TRUE; -- booleans are not added
   --! n ** := 2; -- exponentiation is not a closed operator
   --! flag ORIF := TRUE; -- nor is ORIF
   --! flag ANDIF := TRUE; -- nor is ANDIF
   --! flag < := TRUE; -- nor is a relation
   --! n AND := 1; -- AND is not defined on integers
   --! n // := 1; -- nor is concatenation
   --! x MOD := 2.0; -- MOD is not defined on floating point values
   n - := 1 + 2;
   n * := 2 + 1;
   n / := 2;
   WRITETEXT (stdout, "the right side is one operand: %C%/", n);
   n := -7;
   n MOD := 4;
   WRITETEXT (stdout, "MOD %C", n);
   n := -7;
   n REM := 4;
   WRITETEXT (stdout, ", REM %C%/", n);
   x + := 0.5;
   x * := 3.0;
   x - := 1.0;
   x / := 2.0;
   WRITETEXT (stdout, "floating point: %C%/", x);
   flag OR := TRUE;
   flag XOR := FALSE;
   flag AND := n < 0;
   bits XOR := B'0110';
   --! bits XOR := B'01'; -- the lengths differ
   bits OR := B'0001';
   bits AND := B'0111';
   WRITETEXT (stdout, "logical: %C %C%/", flag, bits);
   chosen OR := [3, 4];
   chosen - := [1];
   chosen XOR := [4, 5];
   chosen AND := [0:4];
   WRITETEXT (stdout, "powerset: %C%/", chosen = digits [2, 3]);
   word // := word;
   --! pause + := SECS (2); -- durations are compared, not added
   WRITETEXT (stdout, "string: %C%/", word);
   cells (place ()) + := 5;
   WRITETEXT (stdout, "the location is found once: %C %C %C%/", calls, cells (1), cells (2));

   digit + := 2 ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: the sum leaves the range%/"); END;
   word // := "cd" ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: the string is full%/"); END;
   ASSERT pause = SECS (1);
   n := UPPER (INT);
   n + := 1 ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: INT%/"); END;
   tiny + := 6 ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: UBYTE%/"); END;
   n / := zero ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: division by zero%/"); END;
END assigning_operators;
