-- 5.2.4.9: bit strings in binary, octal and hexadecimal, read from left to right.
bit_string_literals:
MODULE
   NEWMODE mask = BOOLS (4);
   DCL m mask := H'C', long BOOLS (72) := H'80_0000_0000_0000_0001', n INT := 0;

   WRITETEXT (stdout, "binary: %C %C %C%/", B'1', b'0011', B'1_0_1');
   WRITETEXT (stdout, "octal: %C %C%/", O'1', o'4_7');
   WRITETEXT (stdout, "hexadecimal: %C %C%/", H'1', h'a_F');
   WRITETEXT (stdout, "empty: %C %C %C%/", LENGTH (B''), LENGTH (O''), LENGTH (H'_'));
   WRITETEXT (stdout, "the first bit is leftmost: %C %C %C %C %C%/",
              m (0), m (3), long (0), long (1), long (71));
   WRITETEXT (stdout, "one value: %C %C%/", B'110_001_011_100' = O'6134', O'6134' = H'C5C');
   m := B'0110';
   --! m := B'0120'; -- not a binary digit
   --! ASSERT O'8' /= B'000'; -- not an octal digit
   --! m := H'G'; -- not a hexadecimal digit
   --! m := O'6'; -- an octal digit makes three bits
   --! m := B'0110; -- without the closing apostrophe it is an integer
   --! n := B'0110'; -- and with it, it is not
   WRITETEXT (stdout, "stored: %C %C%/", m, n);
END bit_string_literals;
