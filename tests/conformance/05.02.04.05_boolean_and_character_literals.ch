-- 5.2.4.4 and 5.2.4.5: the truth values, and narrow and wide characters with control sequences.
boolean_and_character_literals:
MODULE
   NEWMODE flag = BOOL, letter = CHAR;
   SYN bell = 7;
   DCL f flag := TRUE, l letter := 'x', always BOOL (TRUE:TRUE) := TRUE, c CHAR, w WCHAR, n INT := 65;

   WRITETEXT (stdout, "derived classes: %C %C %C %C%/", f, l, always, FALSE);
   WRITETEXT (stdout, "printable: %C %C %C %C %C%/",
              'a', NUM (' '), NUM ('"'), NUM ('''), NUM ('('));
   WRITETEXT (stdout, "by number: %C %C %C %C%/",
              '^(65)', NUM ('^(0)'), NUM ('^(H'FF)'), NUM ('^(bell + 1)'));
   WRITETEXT (stdout, "by letter: %C %C %C %C %C %C%/",
              NUM ('^A'), NUM ('^J'), NUM ('^@'), NUM ('^?'), '^!', '^^');
   WRITETEXT (stdout, "wide: %C %C %C %C%/",
              NUM (W'a'), NUM (w'^(8364)'), NUM (W'^(65535)'), NUM (W'^M'));
   c := '^(66)';
   --! c := '^(65, 66)'; -- the sequence denotes two characters
   --! c := '^(256)'; -- above the narrow characters
   --! c := '^(-1)'; -- below the characters
   --! c := '^(TRUE)'; -- the code must be an integer
   --! c := '^(n)'; -- the code must be literal
   --! c := '^()'; -- the sequence denotes nothing
   --! c := 'ab'; -- two characters
   --! TRUE := FALSE; -- a literal is not a location
   w := W'^(256)';
   --! w := W'^(65536)'; -- above the wide characters
   WRITETEXT (stdout, "stored: %C %C %C%/", c, NUM (w), n);
END boolean_and_character_literals;
