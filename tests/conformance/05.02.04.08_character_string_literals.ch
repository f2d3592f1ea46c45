-- 5.2.4.8: narrow and wide string literals with quotes and control sequences.
character_string_literals:
MODULE
   NEWMODE name = CHARS (3);
   DCL who name := "Ada", wide WCHARS (3) := W'"a^(8364)""", n INT := 65, s CHARS (2);

   WRITETEXT (stdout, "lengths: %C %C %C %C%/",
              LENGTH (""), LENGTH (" "), LENGTH (""""), LENGTH ("^(1, 2, 3)^A^^"));
   WRITETEXT (stdout, "quotes: %C %C%/", "say ""hi""", "it's");
   WRITETEXT (stdout, "control sequences: %C %C %C%/",
              "^(72, 100 + 5)!", "a^^b", NUM ("x^Jy" (1)));
   WRITETEXT (stdout, "comments are text: %C%/", "-- a /* b */ <> c");
   WRITETEXT (stdout, "a zero is a character: %C %C%/", LENGTH ("a^(0)b"), "a^(0)b" < "a^(0)c");
   WRITETEXT (stdout, "derived class: %C %C%/", who, who (0));
   WRITETEXT (stdout, "wide: %C %C %C %C%/",
              NUM (wide (0)), NUM (wide (1)), NUM (wide (2)), LENGTH (w'""));
   s := "^(65)B";
   --! s := "^(256)B"; -- above the narrow characters
   --! s := "^(n)B"; -- a code must be literal
   --! s := "^(65, 66)C"; -- each code counts in the length
   --! wide := W'"ab^(65536)"; -- above the wide characters
   --! s := "AB; -- the closing quote is missing
   WRITETEXT (stdout, "stored: %C %C%/", s, n);
END character_string_literals;
