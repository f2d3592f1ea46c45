-- 5.2.6: single characters and bits of string values.
value_string_elements:
MODULE
   NEWMODE letter = CHAR;
   SYN digits = "0123456789", mask = B'0100';
   SYN seven = digits (7);
   --! SYN seven = digits (10); -- a constant element is outside the string
   --! SYN seven = digits (n); -- the index is not constant
   DCL n INT := 2, c CHAR, l letter := 'l', word CHARS (2) := "ab";

   name: PROC () RETURNS (CHARS (8) VARYING);
      RETURN "xyz";
   END name;

   WRITETEXT (stdout, "constants: %C %C %C %C %C%/",
              seven, digits (n), "pqr" (0), mask (n - 1), mask (n));
   WRITETEXT (stdout, "computed: %C %C %C %C%/",
              name () (n), (word // "cd") (n + 1), (NOT mask) (n), l);
   c := digits (9);
   --! digits (9) := 'x'; -- an element of a value is not a location
   --! c := digits ('9'); -- the index must be an integer
   --! l := digits (9); -- the element is strong
   c := digits (n + 8) ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: after the end%/"); END;
   c := digits (-n) ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: before the start%/"); END;
   c := name () (n + 1)
      ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: after the actual length%/"); END;
   WRITETEXT (stdout, "unchanged: %C%/", c);
END value_string_elements;
