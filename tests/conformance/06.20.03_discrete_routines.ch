-- 6.20.3: NUM, PRED, SUCC and ABS.
discrete_routines:
MODULE
   SYNMODE day = SET (mon, tue, wed), code = SET (low = 2, high = 40);
   NEWMODE metres = INT;
   SYN third = SUCC (SUCC (day.mon)), width = ABS (-3) + NUM (TRUE);
   --! SYN third = SUCC (day.wed), width = 4; -- a constant has no successor
   --! SYN third = PRED (day.mon), width = 4; -- a constant has no predecessor
   DCL cells ARRAY (NUM ('A'):NUM ('A') + width) BOOL;
   DCL today day := tue, level code := high, c CHAR := 'a', flag BOOL := TRUE, digit INT (0:9) := 9;
   DCL n INT := -5, far metres := -6, x FLOAT := -1.5, tiny BYTE := -128;
   DCL wide LONG, huge ULONG := 0;

   WRITETEXT (stdout, "NUM: %C %C %C %C %C%/", NUM (today), NUM (level), NUM (c), NUM (flag), NUM (n));
   --! n := NUM (x); -- a floating point value is not discrete
   --! n := NUM ("ab"); -- nor is a string
   --! n := NUM (day); -- a mode is not a value
   --! n := NUM (); -- the argument is missing
   --! n := NUM (c, c); -- there is one argument
   --! c := NUM (c); -- the result is an integer
   wide := NUM (far) + NUM (tiny);
   WRITETEXT (stdout, "NUM suits any integer mode: %C%/", wide);
   WRITETEXT (stdout, "literal: %C %C %C%/", third, LOWER (cells), UPPER (cells));
   WRITETEXT (stdout, "SUCC: %C %C %C %C%/", SUCC (today), SUCC (c), SUCC (n), SUCC (digit));
   --! level := SUCC (level); -- a numbered set has no successors
   --! x := SUCC (x); -- a floating point value is not discrete
   --! n := SUCC (far); -- the result keeps the novelty
   --! flag := SUCC (TRUE); -- TRUE is the last boolean
   WRITETEXT (stdout, "PRED: %C %C %C %C%/", PRED (today), PRED (c), PRED (n), PRED (flag));
   --! level := PRED (level); -- a numbered set has no predecessors
   --! x := PRED (x); -- a floating point value is not discrete
   --! flag := PRED (FALSE); -- FALSE is the first boolean
   WRITETEXT (stdout, "ABS: %C %C %C %C%/", ABS (n), ABS (far), ABS (x), ABS (huge - huge + 7));
   --! c := ABS (c); -- a character is not numeric
   --! n := ABS (far); -- the result keeps the novelty
   --! n := ABS (LOWER (INT)); -- the constant result is outside INT

   digit := SUCC (digit) ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: only when stored%/"); END;
   today := SUCC (SUCC (today)) ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: SUCC of a set%/"); END;
   flag := SUCC (flag) ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: SUCC of TRUE%/"); END;
   c := LOWER (CHAR);
   c := PRED (c) ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: PRED of a character%/"); END;
   huge := PRED (huge) ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: PRED of ULONG%/"); END;
   huge := UPPER (ULONG);
   huge := SUCC (huge) ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: SUCC of ULONG%/"); END;
   WRITETEXT (stdout, "the greatest: %C %C%/", ABS (huge), NUM (huge));
   tiny := ABS (tiny) ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: ABS of BYTE%/"); END;
   n := LOWER (INT);
   n := ABS (n) ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: ABS of INT%/"); END;
   wide := LOWER (LONG);
   wide := ABS (wide) ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: ABS of LONG%/"); END;
END discrete_routines;
