-- Enough lines to cross many buffers: written in order, patched by index, and read back.
many_lines:
MODULE
   SYN count = 3000;
   DCL file ASSOCIATION, lines TEXT (30) DYNAMIC, sheet TEXT (30) 1:count DYNAMIC;
   DCL number, square, agreeing INT := 0;

   CREATE (ASSOCIATE (file, "squares.txt"));
   CONNECT (lines, file, WRITEONLY);
   DO FOR i := 1 TO count;
      WRITETEXT (lines, "%C %C%/", i, IF i MOD 100 = 0 THEN 0 ELSE i * i FI);
   OD;
   CONNECT (sheet, file, READWRITE);
   DO FOR i := count BY 100 DOWN TO 1;
      WRITETEXT (sheet, i, "%C %C%/", i, i * i);
   OD;
   CONNECT (sheet, file, READONLY);
   DO FOR i := 0 TO count - 1;
      READTEXT (sheet, i * 7 MOD count + 1, "%/%2C", number, square);
      IF number = i * 7 MOD count + 1 AND square = number * number THEN agreeing + := 1; FI;
   OD;
   WRITETEXT (stdout, "%C lines agree%/", agreeing);
END many_lines;
