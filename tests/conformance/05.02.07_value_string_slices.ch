-- 5.2.7: parts of string values, which are strong only if the whole is.
value_string_slices:
MODULE
   NEWMODE code = CHARS (2);
   SYN digits = "0123456789", strong CHARS (4) = "abcd", mask = H'F0A';
   SYN some = digits (2:4);
   --! SYN some = digits (-1:4); -- the left element is before the start
   --! SYN some = digits (2:10); -- the right element is after the end
   --! SYN some = digits (10 UP 1); -- the start element is after the end
   --! SYN some = digits (8 UP 3); -- the slice runs past the end
   --! SYN some = digits (2:n); -- the size is not constant
   --! SYN some = digits ('2':'4'); -- the ends must be integers
   DCL n INT := 3, c code, v CHARS (10) VARYING := "";

   name: PROC () RETURNS (CHARS (8) VARYING);
      RETURN "wxyz";
   END name;

   WRITETEXT (stdout, "constants: %C %C %C %C%/",
              some, digits (n:n + 2), digits (7 UP n), mask (n UP 6));
   WRITETEXT (stdout, "computed: %C %C %C%/",
              name () (1:n), (strong // digits) (n UP 2), digits (1:8) (n:4));
   WRITETEXT (stdout, "empty: %C %C %C%/",
              LENGTH (digits (n:2)), LENGTH (digits (5:4)), LENGTH (digits (0 UP -n)));
   c := digits (n UP 2);
   --! c := strong (0:1); -- a slice of a strong value lacks the novelty
   --! c := digits (n UP 3); -- a literal size makes the length static
   --! digits (0:1) := "ab"; -- a slice of a value is not a location
   WRITETEXT (stdout, "derived class: %C%/", c);
   v := digits (-n:2) ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: before the start%/"); END;
   v := digits (8 UP n) ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: after the end%/"); END;
   v := name () (n:4)
      ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: after the actual length%/"); END;
   c := digits (0:n) ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: another length%/"); END;
   WRITETEXT (stdout, "unchanged: %C%/", LENGTH (v));
END value_string_slices;
