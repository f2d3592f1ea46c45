-- 5.2.4.1 and 5.2.4.2: integer literals in four bases, with underlines and signs.
integer_literals:
MODULE
   NEWMODE metres = INT;
   DCL m metres := 12, small BYTE := -128, big ULONG := 18_446_744_073_709_551_615, n INT;

   WRITETEXT (stdout, "decimal: %C %C %C %C %C %C%/", 0, 007, 1_000, D'42, d'4_2, 1__2_);
   WRITETEXT (stdout, "binary: %C %C %C%/", B'0, B'1010, b'_1111_0000);
   WRITETEXT (stdout, "octal: %C %C%/", O'17, o'7_7_7);
   WRITETEXT (stdout, "hexadecimal: %C %C %C %C%/", H'FF, h'ff, H'aB_c, H'0E1);
   WRITETEXT (stdout, "signed: %C %C %C %C%/", -5, -H'10, - B'11, -0);
   WRITETEXT (stdout, "any integer mode: %C %C %C%/", m, small, big);
   WRITETEXT (stdout, "least: %C%/", -9_223_372_036_854_775_808);
   n := D'1;
   --! n := D'_; -- only an underline
   --! n := H'__; -- only underlines
   --! n := B'12; -- not a binary digit
   --! n := O'8; -- not an octal digit
   --! n := H'G; -- not a hexadecimal digit
   --! n := D'A; -- not a decimal digit
   --! big := 18_446_744_073_709_551_616; -- above every integer mode
   --! ASSERT -9_223_372_036_854_775_809 < 0; -- below every integer mode
   WRITETEXT (stdout, "stored: %C%/", n);
END integer_literals;
