-- 5.2.8 and 5.2.9: elements and slices of array values.
value_array_elements:
MODULE
   SYNMODE list = ARRAY (1:4) INT, grid = ARRAY (BOOL, 'a':'b') INT;
   NEWMODE metres = INT;
   SYN squares list = [1, 4, 9, 16], table grid = [[1, 2], [3, 4]];
   SYN nine = squares (3);
   --! SYN nine = squares (5); -- a constant element is outside the array
   --! SYN nine = squares (n); -- the index is not constant
   --! SYN nine = squares ('c'); -- the index does not suit the index mode
   SYN middle = squares (2:3);
   --! SYN middle = squares (0:3); -- the lower element is below the bounds
   --! SYN middle = squares (2:5); -- the upper element is above the bounds
   --! SYN middle = squares (3:2); -- an array slice cannot be empty
   --! SYN middle = squares (2 UP 0); -- the size must be at least one
   --! SYN middle = squares (3 UP 3); -- the slice runs past the end
   --! SYN middle = squares ('a':'b'); -- the ends do not suit the index mode
   --! SYN middle = squares (2:n); -- the upper index is not constant
   DCL n INT := 2, m metres := 0, two list (2);

   multiples: PROC (of INT) RETURNS (list);
      RETURN [of, 2 * of, 3 * of, 4 * of];
   END multiples;

   WRITETEXT (stdout, "elements: %C %C %C %C %C%/",
              nine, squares (n), table (n > 1, 'a'), multiples (5) (n), list [n, 0, 0, 7] (4));
   WRITETEXT (stdout, "slices: %C %C %C %C%/",
              LOWER (middle), UPPER (middle), middle (n), UPPER (squares (n:4)));
   two := multiples (3) (n + 1 UP 2);
   --! squares (1) := 0; -- an element of a value is not a location
   --! multiples (3) (1:2) := two; -- nor is a slice
   --! m := squares (1); -- the element is strong
   --! two := squares (n UP 3); -- a literal size makes the class static
   WRITETEXT (stdout, "stored: %C %C %C%/", two (1), two (2), m);
   n := squares (n + 3) ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: above%/"); END;
   n := multiples (1) (n - 2) ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: below%/"); END;
   n := squares (1:n) (3)
      ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: beyond a dynamic slice%/"); END;
   two := squares (n - 2 UP 2)
      ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: a slice below%/"); END;
   two := squares (n + 2:n + 3)
      ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: a slice above%/"); END;
   two := squares (n:1) ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: a reversed slice%/"); END;
   two := squares (n:4)
      ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: another number of elements%/"); END;
END value_array_elements;
