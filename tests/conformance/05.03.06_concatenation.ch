-- 5.3.6: joining strings, characters and truth values.
concatenation:
MODULE
   NEWMODE name = CHARS (4), other = CHARS (2);
   SYN joined = "ab" // 'c' // "";
   DCL two CHARS (2) := "de", c CHAR := 'f', v CHARS (6) VARYING := "gh", n INT := 1;
   DCL who name := "ab" // "cd", part name (2) := "xy", stranger other := "zz";
   DCL bits BOOLS (3) := B'101', long BOOLS (62) := (62) B'0', wide WCHARS (1) := W'"a";

   WRITETEXT (stdout, "characters: %C %C %C %C %C%/",
              joined, two // two, two // c, c // two, c // c);
   WRITETEXT (stdout, "varying and dynamic: %C %C %C%/",
              v // two, LENGTH (v // v), two (0 UP n) // v // two (n:0));
   WRITETEXT (stdout, "bits: %C %C %C %C%/",
              bits // B'00', TRUE // bits, bits // FALSE, TRUE // FALSE);
   WRITETEXT (stdout, "across a word: %C%/", (long // bits // bits) (60:67));
   WRITETEXT (stdout, "wide: %C%/", wide // W'b' // W'"c" = W'"abc");
   who := part // "zw";
   --! who := two // "zw"; -- a strong operand makes the result strong
   --! who := part // stranger; -- the novelties differ
   --! who := part // "z"; -- the lengths add up to three
   --! v := two // bits; -- characters and bits
   --! v := two // TRUE; -- characters and a truth value
   --! v := c // TRUE; -- a character and a truth value
   --! v := two // 1; -- an integer is not a string
   --! n := 1 // 2; -- nor are two
   --! v := two // wide; -- narrow and wide strings
   WRITETEXT (stdout, "novelty: %C %C%/", who, stranger);
   v := c // v // v;
   WRITETEXT (stdout, "the old value is used: %C%/", v);
   v := v // two ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: too long%/"); END;
   two := two (0 UP n) // "" ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: too short%/"); END;
END concatenation;
