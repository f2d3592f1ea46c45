-- 7.5.5: reading discrete values and strings, in the free and the fixed format.
reading_values:
MODULE
   NEWMODE tone = SET (dial, dial_2, ring), code = SET (low = 2, high = 40);
   DCL i, j, k, l INT, small BYTE, large ULONG, digit INT (0:9), b BOOL, c CHAR, wide WCHAR;
   DCL t tone, early tone (dial:dial_2), h code, letter CHAR ('a':'z');
   DCL three CHARS (3), v CHARS (4) VARYING, bits BOOLS (10) := (10)B'0', some BOOLS (4) VARYING;

   READTEXT (" +0_17^(9)-ff 1012 78", "%C%H%B%.2%O%.8", i, j, k, l);
   WRITETEXT (stdout, "%4C5%/", i, j, k, l);
   READTEXT ("-128 18446744073709551615", "%2C", small, large);
   WRITETEXT (stdout, "%C %C%/", small, large);
   READTEXT ("  1234  **5000", "%C4%CL4%CP*3%CP03", i, j, k, l);
   WRITETEXT (stdout, "%4C3%/", i, j, k, l);
   READTEXT (" TRUE,dial_2 high", "%C,%C%C", b, t, h);
   WRITETEXT (stdout, "%C %C %C%/", b, t, h);
   READTEXT (" a  z", "%C%C%CP ", c, wide, letter);
   WRITETEXT (stdout, "[%C][%C][%C]%/", c, wide, letter);
   READTEXT (" abcdefg", "%C%C", three, v);
   WRITETEXT (stdout, "[%C][%C]%/", three, v);
   READTEXT ("    x   y     ", "%C5%C4%C2%C3", three, v, c, three (1:2));
   WRITETEXT (stdout, "[%C][%C][%C]%/", three, v, c);
   READTEXT ("ab", "%>%C", v);
   READTEXT ("z", "%C", three (0));
   WRITETEXT (stdout, "[%C][%C]%/", v, three);
   i := 3;
   READTEXT (" 11101 01x", "%C%Cx", bits (i UP i + 2), some);
   WRITETEXT (stdout, "%C %C%/", bits, some);

   READTEXT ("", "%C", i) ON (TEXTFAIL): WRITETEXT (stdout, "TEXTFAIL: nothing is left%/"); END;
   READTEXT ("x1", "%C", i) ON (TEXTFAIL): WRITETEXT (stdout, "TEXTFAIL: no digit%/"); END;
   READTEXT ("1 2", "%C3", i)
      ON (TEXTFAIL): WRITETEXT (stdout, "TEXTFAIL: more in the field%/"); END;
   READTEXT ("12", "%C3", i)
      ON (TEXTFAIL): WRITETEXT (stdout, "TEXTFAIL: a field beyond the actual length%/"); END;
   READTEXT ("128", "%C", small)
      ON (TEXTFAIL): WRITETEXT (stdout, "TEXTFAIL: outside the mode%/"); END;
   READTEXT ("-1", "%C", large) ON (TEXTFAIL): WRITETEXT (stdout, "TEXTFAIL: negative%/"); END;
   READTEXT ("10", "%C", digit)
      ON (TEXTFAIL): WRITETEXT (stdout, "TEXTFAIL: outside the range%/"); END;
   READTEXT ("TRUEST", "%C", b) ON (TEXTFAIL): WRITETEXT (stdout, "TEXTFAIL: no boolean%/"); END;
   READTEXT ("dial_3", "%C", t) ON (TEXTFAIL): WRITETEXT (stdout, "TEXTFAIL: no element%/"); END;
   READTEXT ("ring", "%C", early)
      ON (TEXTFAIL): WRITETEXT (stdout, "TEXTFAIL: an element outside the range%/"); END;
   READTEXT ("A", "%C", letter)
      ON (TEXTFAIL): WRITETEXT (stdout, "TEXTFAIL: a character outside the range%/"); END;
   READTEXT (W"^(300)", "%C", c)
      ON (TEXTFAIL): WRITETEXT (stdout, "TEXTFAIL: a wide character%/"); END;
   READTEXT ("ab", "%C", three)
      ON (TEXTFAIL): WRITETEXT (stdout, "TEXTFAIL: too few characters%/"); END;
   READTEXT ("abcd", "%C4", three)
      ON (TEXTFAIL): WRITETEXT (stdout, "TEXTFAIL: too many characters%/"); END;
   READTEXT ("101", "%C", bits) ON (TEXTFAIL): WRITETEXT (stdout, "TEXTFAIL: too few bits%/"); END;
   WRITETEXT (stdout, "unchanged: %C %C %C%/", i, small, bits);
END reading_values;
