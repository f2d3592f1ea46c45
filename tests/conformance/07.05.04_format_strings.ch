-- 7.5.4: the syntax of a format, both when it is constant and when it is computed.
format_strings:
MODULE
   DCL line CHARS (40) VARYING;

   try:
   PROC (form CHARS (30) VARYING);
      line := "";
      WRITETEXT (line, form, 1, 2);
      WRITETEXT (stdout, "[%C]%/", line);
   END ON (TEXTFAIL): WRITETEXT (stdout, "TEXTFAIL: %C%/", form); END try;

   WRITETEXT (stdout, "100%%%/");
   --! WRITETEXT (stdout, "100%"); -- the format ends in a specification
   --! WRITETEXT (stdout, "%Z"); -- there is no such code
   --! WRITETEXT (stdout, "%c", 1); -- codes are upper case
   --! WRITETEXT (stdout, "% C", 1); -- an element holds no spaces
   --! WRITETEXT (stdout, "%(a"); -- a parenthesis is not closed
   --! WRITETEXT (stdout, "a%)"); -- a parenthesis is not opened
   WRITETEXT (stdout, "%3C4|%0C%0(%C%)|%/", 1, 2, 3);
   WRITETEXT (stdout, "%2(<%2(%C,%)>%)%(!%)%/", 1, 'b', "c", TRUE);
   WRITETEXT (stdout, "%C%.5 %C%.L %X%.2 %C. %C:30%010X|%/", 1, 2, 3, 4);
   WRITETEXT (stdout, "%4000000000(%4000000000(%T%)%)done%2/");
   try ("%2C2");
   try ("%2(%C%.0%%%)%0/");
   try ("%C%C%");
   try ("%C%C%Z");
   try ("%2(%C");
   try ("%2C%)");
   try ("%2CP");
   try ("%2CLEL3");
END format_strings;
