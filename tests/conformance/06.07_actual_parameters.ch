-- 6.7: what each kind of parameter accepts, and when its conditions are checked.
actual_parameters:
MODULE
   SYNMODE digit = INT (0:9), list = ARRAY (1:4) INT, line = CHARS (8);
   NEWMODE metres = INT;
   DCL n INT := 12, d digit := 5, fixed READ INT := 1, far metres := 2, flag BOOL := TRUE;
   DCL l list := [1, 2, 3, 4], two INT := 2, word CHARS (6) VARYING := "abcde";
   DCL packed STRUCT (a, b INT PACK) := [1, 2], pair ARRAY (1:2) INT := [0, 0], letters line;
   DCL sealed STRUCT (key READ INT) := [1];

   by_value: PROC (k digit);
      WRITETEXT (stdout, "IN %C%/", k);
   END by_value;

   four: PROC (w CHARS (4));
      WRITETEXT (stdout, "IN %C%/", w);
   END four;

   add: PROC (k INT INOUT, amount INT);
      k + := amount;
      WRITETEXT (stdout, "INOUT %C%/", k);
   END add;

   halve: PROC (k digit INOUT);
      k / := 2;
   END halve;

   give: PROC (k INT OUT, value INT);
      k := value;
      WRITETEXT (stdout, "OUT %C%/", k);
   END give;

   give_pair: PROC (both ARRAY (1:2) INT OUT);
      both := [8, 9];
   END give_pair;

   bump: PROC (k INT LOC);
      k + := 1;
   END bump;

   view: PROC (k READ digit LOC);
      WRITETEXT (stdout, "LOC %C%/", k);
   END view;

   clear: PROC (part list LOC DYNAMIC);
      DO FOR each IN part; each := 0; OD;
   END clear;

   measure: PROC (part line LOC DYNAMIC);
      WRITETEXT (stdout, "DYNAMIC %C %C%/", part, LENGTH (part));
   END measure;

   by_value (n - 3);
   --! by_value (far); -- the novelty differs
   --! four ("abc"); -- the string has another length
   by_value (n) ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: IN, before the call%/"); END;
   four (word) ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: IN, another length%/"); END;

   add (d, 1);
   --! add (5, 1); -- INOUT needs a location
   --! add ((n), 1); -- parentheses make a value
   --! add (fixed, 1); -- INOUT needs a location that can be changed
   --! add (sealed.key, 1); -- nor will a read-only field do
   --! add (flag, 1); -- the modes are not compatible
   --! add (far, 1); -- the novelties differ
   add (packed.b, d);
   add (d, 4) ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: INOUT, after the return%/"); END;
   halve (n) ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: INOUT, before the call%/"); END;
   give (d, 10) ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: OUT, after the return%/"); END;
   give (d, 3);
   --! give (n + 1, 3); -- OUT needs a location
   --! give (fixed, 3); -- OUT needs a location that can be changed
   --! give (flag, 3); -- the mode of the location is not compatible
   give_pair (l (3:4));
   --! give_pair (l (1:two)); -- OUT needs a location of a static mode
   give_pair (pair);

   bump (n);
   --! bump (d); -- LOC needs the very mode, not a range of it
   --! bump (fixed); -- LOC would lose READ
   --! bump (packed.a); -- LOC needs a referable location
   --! bump (TRUE); -- a value for LOC must be compatible
   bump ((n));
   bump (n + 1);
   view (d);
   view (two * 4);
   view ((n)) ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: a value for LOC%/"); END;
   clear (l (two:3));
   --! clear (n); -- the location is no version of the array mode
   --! clear (letters); -- nor is a string
   letters := "abcdefgh";
   measure (letters (1 UP two));
   measure ("xyz");
   --! measure (B'101'); -- the value suits no version of the string mode
   measure (word // "!");
   WRITETEXT (stdout, "%C %C %C %4(%C%) %C%/",
              n, d, packed.b, l (1), l (2), l (3), l (4), pair (1));
   ASSERT flag AND fixed = sealed.key AND far = 2;
END actual_parameters;
