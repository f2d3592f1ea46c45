-- 4.2.7: parts of string locations, given by two ends or by a start and a size.
string_slices:
MODULE
   DCL s CHARS (8) := "abcdefgh", name CHARS (8) VARYING := "uvwxy", two REF CHARS (2);
   DCL bits BOOLS (80) := (80) B'0', i INT := 2, j INT := 4, wide WCHARS (3) := W'"abc";

   s (0:1) := "AB";
   --! s (-1:0) := "AB"; -- the left element is before the start
   --! s (7:8) := "AB"; -- the right element is after the end
   --! s (8 UP 2) := "AB"; -- the start element is after the end
   --! s (7 UP 2) := "AB"; -- the slice runs past the end
   --! s (0:2) := "AB"; -- the slice has a static length of three
   --! s (i UP 3) := "AB"; -- a literal size makes the length static
   --! s ('a':'b') := "AB"; -- the ends must be integers
   --! s (0 UP TRUE) := "A"; -- so must the size
   --! i (0:1) := B'11'; -- an integer has no slices
   s (i:j) := "CDE";
   s (j + 2 UP i) := "GH";
   WRITETEXT (stdout, "stored: %C %C%/", s, s (1:6) (1 UP 3) (1:2));
   s (1:7) := s (0:6);
   WRITETEXT (stdout, "overlap to the right: %C%/", s);
   s (0 UP j) := s (i UP j);
   WRITETEXT (stdout, "overlap to the left: %C%/", s);
   WRITETEXT (stdout, "empty: %C %C %C%/",
              LENGTH (s (j:i)), LENGTH (s (i UP 0)), LENGTH (s (i UP -j)));
   name (1:2) := "VW";
   wide (0:1) := wide (1:2);
   WRITETEXT (stdout, "varying and wide: %C %C %C%/", name, LENGTH (name), wide = W'"bcc");
   bits (60 UP 8) := B'11010011';
   bits (61:68) := bits (60:67);
   WRITETEXT (stdout, "bits across a word: %C%/", bits (58:70));
   two := ->s (i UP 2);
   --! two := ->name (1 UP 2); -- a slice of a varying string is not referable
   --! two := ->s (i:3); -- an end that is not literal makes the mode dynamic
   --! ASSERT ->bits (0:7) /= NULL; -- a slice of bits is not referable
   WRITETEXT (stdout, "referable: %C%/", two->);
   s (i - 3:0) := "??" ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: before the start%/"); END;
   s (7:j + 4) := "??" ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: after the end%/"); END;
   s (j + 3 UP 2) := "??"
      ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: a size past the end%/"); END;
   name (j:5) := "??"
      ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: after the actual length%/"); END;
   s (i:j) := "??" ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: another length%/"); END;
   name := s (j UP UPPER (INT) - i)
      ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: a huge size%/"); END;
   WRITETEXT (stdout, "unchanged: %C %C%/", s, name);
   BEGIN
      DCL other BOOLS (80) := (80) B'1', k INT := 0;
      DO FOR start := 0 TO 12;
         other (start UP 67) := bits (13:79);
         IF other (start UP 67) = bits (13:79) AND other (start + 49) THEN k + := 1; FI;
      OD;
      WRITETEXT (stdout, "bits at every offset: %C%/", k);
      other (3 UP j) := NOT bits (60 UP j) XOR B'0110';
      WRITETEXT (stdout, "operators on slices: %C %C%/", other (3:6), bits (60:63) < bits (61:64));
   END;
END string_slices;
