-- 4.2.6: single characters and bits of string locations.
string_elements:
MODULE
   DCL word CHARS (4) := "abcd", name CHARS (6) VARYING := "xyz", wide WCHARS (2) := W'"ab";
   DCL bits BOOLS (70) := (70) B'0', some BOOLS (9) VARYING := B'00', fixed READ CHARS (1) := "k";
   DCL n INT := 3, narrow UBYTE := 1, p REF CHAR;

   word (0) := 'A';
   --! word ('a') := 'A'; -- the index must be an integer
   --! word (0, 1) := 'A'; -- a string has one index
   --! word (0) := "A"; -- an element is a character, not a string
   --! bits (0) := 1; -- an element of a bit string is a truth value
   --! fixed (0) := 'A'; -- the string is read-only
   --! n (0) := TRUE; -- an integer has no elements
   word (n) := 'D';
   name (narrow) := 'Y';
   wide (1) := W'^(1000)';
   WRITETEXT (stdout, "characters: %C %C %C %C %C%/",
              word, name, NUM (wide (0)), NUM (wide (1)), fixed (0));
   bits (0), bits (n + 61), bits (69), some (1) := TRUE;
   WRITETEXT (stdout, "bits: %C %C %C %C %C %C%/",
              bits (0), bits (1), bits (63), bits (64), bits (69), some);
   p := ->word (1);
   --! p := ->name (1); -- an element of a varying string is not referable
   --! ASSERT ->bits (1) /= NULL; -- nor is a bit
   WRITETEXT (stdout, "referable: %C%/", p->);
   word (n + 1) := '?' ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: after the end%/"); END;
   word (n - 4) := '?' ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: before the start%/"); END;
   name (n) := '?' ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: after the actual length%/"); END;
   some (n - 1) := TRUE
      ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: after the actual bits%/"); END;
   name := "";
   word (0) := name (0) ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: an empty string%/"); END;
END string_elements;
