-- 7.5.3, 7.5.7: a text location with an index mode.
indexed_text:
MODULE
   DCL file ASSOCIATION, sheet TEXT (12) 1:5 DYNAMIC, cards TEXT (4) BOOL, lines TEXT (12) DYNAMIC;
   DCL line CHARS (12) VARYING, n INT := 6, form CHARS (2) := "%X";

   CREATE (ASSOCIATE (file, "sheet.txt"));
   CONNECT (sheet, file, READWRITE);
   WRITETEXT (sheet, 3, "third%/");
   WRITETEXT (sheet, 1, "a long first%/");
   WRITETEXT (sheet, 4, "%C%/", 4);
   WRITETEXT (sheet, 1, "replaced%/first%/");
   WRITETEXT (sheet, n, form);
   WRITETEXT (sheet, n, "%/") ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: writing%/"); END;
   READTEXT (sheet, n, "%/") ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: reading%/"); END;
   WRITETEXT (sheet, 2, "a^(10)b%/")
      ON (WRITEFAIL): WRITETEXT (stdout, "WRITEFAIL: a line end within a record%/"); END;
   DO FOR i := 5 DOWN TO 1;
      READTEXT (sheet, i, "%/%C", line);
      WRITETEXT (stdout, "%C %CL5 [%C]%/", i, OUTOFFILE (sheet), line);
   OD;

   CONNECT (cards, file, WRITEONLY, SAME);
   WRITETEXT (cards, FALSE, "2%/");
   CONNECT (lines, file, READONLY);
   DO FOR i := 1 TO 4;
      READTEXT (lines, "%/%C", line);
      WRITETEXT (stdout, "[%C]", line);
   OD;
   WRITETEXT (stdout, "%/");
END indexed_text;
