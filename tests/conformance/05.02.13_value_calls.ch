-- 5.2.13 and 5.2.14: calls of procedures and built-in routines that give a value.
value_calls:
MODULE
   NEWMODE metres = INT;
   SYNMODE digit = INT (0:9);
   DCL n INT := 4, m metres, f PROC (INT) RETURNS (digit) := last_digit, p REF INT := NULL;

   last_digit: PROC (of INT) RETURNS (digit);
      RETURN of MOD 10;
   END last_digit;

   factorial: PROC (of INT) RETURNS (INT);
      IF of = 0 THEN RETURN 1; FI;
      RETURN of * factorial (of - 1);
   END factorial;

   reset: PROC ();
      n := 0;
   END reset;

   WRITETEXT (stdout, "procedures: %C %C %C %C%/",
              factorial (n), last_digit (factorial (n)), f (17), UPPER (f (1)));
   m := NUM (n);
   --! m := factorial (n); -- the result is strong
   --! m := ABS (n); -- ABS keeps the class of its argument
   --! m := reset (); -- the procedure has no result
   --! m := TERMINATE (p); -- nor has this built-in routine
   --! n := factorial; -- a procedure name is not a call
   WRITETEXT (stdout, "built-in routines: %C %C %C %C%/",
              m, ABS (-n), SUCC (last_digit (19)), p = NULL);
   reset ();
   BEGIN
      SYNMODE pair = STRUCT (a, b INT), name = CHARS (8) VARYING;
      DCL both pair := [1, 2], word name := "abc";
      swapped: PROC (of pair) RETURNS (pair);
         RESULT [of.b, both.a];
         ASSERT both.a = of.a;
      END swapped;
      reversed: PROC (of name) RETURNS (name);
         IF LENGTH (of) = 0 THEN RETURN ""; FI;
         RETURN reversed (of (1 UP LENGTH (of) - 1)) // of (0);
      END reversed;
      failing: PROC () RETURNS (pair) EXCEPTIONS (late);
         RESULT [0, 0];
         CAUSE late;
      END failing;
      both := swapped (both);
      word := reversed (word) // reversed ("de");
      both := failing () ON (late): WRITETEXT (stdout, "late: a result is dropped%/"); END;
      WRITETEXT (stdout, "a result is apart from its destination: %C %C %C%/",
                 both.a, both.b, word);
   END;
END value_calls;
