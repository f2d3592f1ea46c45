-- 7.5.5: the external representation of each kind of value, and fixed formats.
writing_values:
MODULE
   NEWMODE tone = SET (dial, busy_2, ring), code = SET (low = 2, high = 40);
   DCL line CHARS (6) VARYING := "", form CHARS (9) VARYING, n INT := -1, t tone (busy_2:ring) := ring;
   DCL bits BOOLS (10) := B'1100_1010_01', some BOOLS (9) VARYING := B'011', v CHARS (9) VARYING := "ab";

   WRITETEXT (stdout, "%C %B %O %H %H %C%/", 0, 10, -64, 48879, n, UPPER (ULONG));
   --! WRITETEXT (stdout, "%H", 1.0); -- only integers have a base
   --! WRITETEXT (stdout, "%B", 'a'); -- only integers have a base
   --! WRITETEXT (stdout, "%F", 1); -- only floats have a scientific form
   --! WRITETEXT (stdout, "%CEE3", 1); -- a qualifier is given twice
   --! WRITETEXT (stdout, "%CV", TRUE, 1); -- a variable width is an integer
   --! WRITETEXT (stdout, "%C4.1", 1); -- only floats have a fractional width
   --! WRITETEXT (stdout, "%C4:1", 1.0); -- an exponent width needs F
   WRITETEXT (stdout, "%C %C%/", LOWER (LONG), LOWER (BYTE));
   WRITETEXT (stdout, "%C %C %C %C %C %C%/", n < 0, n > 0, 'x', W'y', t, code.high);
   WRITETEXT (stdout, "[%C][%C][%C][%C]%/", v, "", " a ", v (n + 2:1));
   WRITETEXT (stdout, "%C %C %C %C%/", bits, bits (n + 4 UP 6), some, NOT some);

   WRITETEXT (stdout, "[%C5][%CL5][%CP05][%CLP-5][%CP%3]%/", 42, 42, 42, 42, 4);
   WRITETEXT (stdout, "[%C3][%CL3][%CE3][%CE5][%CLE]%/", -1234, -1234, -1234, -1234, -1234);
   WRITETEXT (stdout, "[%C2][%CL2][%C6][%CL3][%C4][%C2]%/", "abc", "abc", t, TRUE, bits, 'c');
   WRITETEXT (stdout, "[%CV][%HLP.V][%CV]%/", n + 5, 7, 3, 255, 0, 7);

   WRITETEXT (line, "%CV", n, 1)
      ON (TEXTFAIL): WRITETEXT (stdout, "TEXTFAIL: a negative width%/"); END;
   WRITETEXT (line, "%C7", 1)
      ON (TEXTFAIL): WRITETEXT (stdout, "TEXTFAIL: a field beyond the text length%/"); END;
   WRITETEXT (line, "%C", W'^(300)')
      ON (TEXTFAIL): WRITETEXT (stdout, "TEXTFAIL: a wide character in a narrow text%/"); END;
   form := "%CV";
   WRITETEXT (line, form, 'a', 1)
      ON (TEXTFAIL): WRITETEXT (stdout, "TEXTFAIL: a width that is no integer%/"); END;
   form := "%O";
   WRITETEXT (line, form, t)
      ON (TEXTFAIL): WRITETEXT (stdout, "TEXTFAIL: a code that is not available%/"); END;
   form := "%C3.1";
   WRITETEXT (line, form, 1)
      ON (TEXTFAIL): WRITETEXT (stdout, "TEXTFAIL: a fractional width for an integer%/"); END;
   form := "%C3:1";
   WRITETEXT (line, form, 1.0)
      ON (TEXTFAIL): WRITETEXT (stdout, "TEXTFAIL: an exponent width without F%/"); END;
END writing_values;
