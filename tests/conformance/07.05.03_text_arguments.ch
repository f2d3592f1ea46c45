-- 7.5.3: text arguments, io lists, and how they go with a format.
text_arguments:
MODULE
   DCL line CHARS (12) VARYING := "", fixed CHARS (4) := "12 3", a, b INT, pointer PTR := NULL;
   DCL form CHARS (12) VARYING, frozen READ INT := 2, plain TEXT (9), sheet TEXT (9) 1:3;
   DCL packed STRUCT (s CHARS (4) VARYING PACK, low, high INT (0:7) PACK, bits BOOLS (5) PACK);
   DCL broad WCHARS (8) VARYING := W"", word CHARS (9) VARYING;

   WRITETEXT (line, "%C and %C", 1, frozen);
   --! WRITETEXT (fixed, "%C", 1); -- a string location must be varying
   --! WRITETEXT ("abc", "%C", 1); -- the text argument must be a location
   --! WRITETEXT (packed.s, "%C", 1); -- a string location must be referable
   --! WRITETEXT (a, "%C", 1); -- the text argument is no text or string
   --! WRITETEXT (line, 1, "%C", 1); -- a string takes no index
   --! WRITETEXT (plain, 1, "%C", 1); -- there is no index mode
   --! WRITETEXT (sheet, "%C", 1); -- the index is missing
   --! WRITETEXT (sheet, TRUE, "%C", 1); -- the index does not suit the index mode
   --! WRITETEXT (line); -- the format is missing
   --! WRITETEXT (line, B'01'); -- the format is no character string
   --! WRITETEXT (line, "%C", pointer); -- an element is discrete, a float or a string
   --! WRITETEXT (line, "%C %C", 1); -- the io list is too short
   --! WRITETEXT (line, "%C", 1, 2); -- the io list is too long
   --! WRITETEXT (line, "%/"); -- an io clause needs a text location
   WRITETEXT (stdout, "%C%/", line);
   READTEXT (line, "%C and %C", a, b);
   --! READTEXT (line, "%C", a + 1); -- the element is not a location
   --! READTEXT (line, "%C", frozen); -- the element is read-only
   WRITETEXT (stdout, "%C%/", a + b);

   -- Each call starts at index 0, and never shortens the string.
   WRITETEXT (line, "xy");
   WRITETEXT (stdout, "%C%/", line);
   WRITETEXT (line, "[%C]", line);
   WRITETEXT (stdout, "%C%/", line);
   READTEXT (fixed // "4", "%C%C", a, b);
   READTEXT ("5 6 10011", "%3C", packed.low, packed.high, packed.bits);
   WRITETEXT (stdout, "%4(%C %)%C%/", a, b, packed.low, packed.high, packed.bits);
   WRITETEXT (broad, W"%C=%C", 'n', 42);
   READTEXT (broad, "n=%H", a);
   WRITETEXT (stdout, "%C %C%/", broad, a);
   READTEXT ("3abcde", "%C1%CV%XV", a, a, word, frozen - 2);
   WRITETEXT (stdout, "%C%/", word);

   form := "%C-%C";
   WRITETEXT (stdout, form // "%/", TRUE, 2.5);
   READTEXT ("7-8", form, a, b);
   WRITETEXT (line, form, a)
      ON (TEXTFAIL): WRITETEXT (stdout, "TEXTFAIL: too few elements%/"); END;
   WRITETEXT (line, form, a, b, a)
      ON (TEXTFAIL): WRITETEXT (stdout, "TEXTFAIL: too many elements%/"); END;
   READTEXT ("1+2", form, a, b)
      ON (TEXTFAIL): WRITETEXT (stdout, "TEXTFAIL: other format text%/"); END;
   WRITETEXT (stdout, "read so far: %C %C%/", a, b);
   READTEXT ("1-2", form, a, frozen)
      ON (TEXTFAIL): WRITETEXT (stdout, "TEXTFAIL: a read-only location%/"); END;
   READTEXT ("1-2", form, a, b + 1) ON (TEXTFAIL): WRITETEXT (stdout, "TEXTFAIL: a value%/"); END;
   form := "%/";
   WRITETEXT (line, form)
      ON (TEXTFAIL): WRITETEXT (stdout, "TEXTFAIL: writing a record of a string%/"); END;
   READTEXT (line, form)
      ON (TEXTFAIL): WRITETEXT (stdout, "TEXTFAIL: reading a record of a string%/"); END;
   WRITETEXT (line, "%C", (13)"x")
      ON (TEXTFAIL): WRITETEXT (stdout, "TEXTFAIL: beyond the text length%/"); END;
   WRITETEXT (line, "%C") ON (TEXTFAIL): WRITETEXT (stdout, "TEXTFAIL: a constant format%/"); END;
END text_arguments;
