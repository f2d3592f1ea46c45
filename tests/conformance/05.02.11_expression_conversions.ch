-- 5.2.11: the bits of a value taken as a value of another mode of the same size.
expression_conversions:
MODULE
   SYNMODE word = CHARS (4), halves = STRUCT (low, high SHORT), octet = BOOLS (8);
   SYNMODE small = POWERSET INT (0:7), wake = EVENT;
   SYN minus INT = -1;
   SYN all_ones = UINT # (minus);
   --! SYN all_ones = UINT # (n + 1); -- the expression is not constant
   DCL n INT := H'6463_6260, x FLOAT := 0.5, b UBYTE := 5, e wake;

   WRITETEXT (stdout, "integers: %C %C %C %C%/",
              all_ones, UINT # (-n + n - 2), BYTE # (b + 250), UBYTE # ('a'));
   WRITETEXT (stdout, "composite: %C %C %C%/",
              word # (n + 1), halves # (n - n - 2).low, INT # (halves [1, 1]));
   WRITETEXT (stdout, "floating point: %C%/", ULONG # (x + x) = H'3FF0_0000_0000_0000);
   WRITETEXT (stdout, "bits: %C %C %C%/",
              octet # (b + 1), MAX (small # (b + 0)), UBYTE # (B'10000001'));
   n := INT # ("a^(0, 0, 0)");
   --! n := INT # (x + x); -- the value is larger than the mode
   --! n := INT # (b + b); -- the value is smaller than the mode
   --! n := UINT # (n + 1); -- the result is strong
   --! CONTINUE wake # (n + 1); -- the mode has no values
   CONTINUE e;
   WRITETEXT (stdout, "stored: %C%/", n);
END expression_conversions;
