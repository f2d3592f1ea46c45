-- 7.5.5 b: the fixed point and scientific representations.
floating_point:
MODULE
   DCL x FLOAT := 0.1, y FLOAT, s SHORT_FLOAT := 0.1, part FLOAT (0.0:1.0);
   DCL line CHARS (400) VARYING, agree INT := 0;

   WRITETEXT (stdout, "%C %C %C %C %C%/", x, s, x + 0.2, -12.0, 1.5E10);
   WRITETEXT (stdout, "%C.3 %C.0 %C.2 %C.2 %C.10%/", 2.5, 2.5, 0.375, 2.675, s);
   WRITETEXT (stdout, "%F %F %F %F%/", 1234.5, -0.03125, 0.0, s);
   WRITETEXT (stdout, "%F.2 %F.1:1 %F:5 %F.1:1%/", 1.0, 99.9, 250.0, 1.0E100);
   WRITETEXT (stdout, "[%C7.2][%CL7.2][%C3.2][%FL4.2][%CE3.2][%CV.1]%/",
              -1.5, -1.5, -1.5, -1.5, -1.5, 5, x);

   READTEXT (" +007.250 -3", "%C%C", x, y);
   WRITETEXT (stdout, "%C %C%/", x, y);
   READTEXT ("1.5E+02  2.5E-1 0.5", "%F%F8%C4.1", x, s, part);
   WRITETEXT (stdout, "%C %C %C%/", x, s, part);
   READTEXT ("1.5", "%C", part)
      ON (TEXTFAIL): WRITETEXT (stdout, "TEXTFAIL: outside the range%/"); END;
   READTEXT ("1E39", "%F", s)
      ON (TEXTFAIL): WRITETEXT (stdout, "TEXTFAIL: outside SHORT_FLOAT%/"); END;
   READTEXT ("1E309", "%F", x) ON (TEXTFAIL): WRITETEXT (stdout, "TEXTFAIL: outside FLOAT%/"); END;
   READTEXT (".5", "%C", x) ON (TEXTFAIL): WRITETEXT (stdout, "TEXTFAIL: no integer part%/"); END;
   READTEXT ("1.5E", "%F", x) ON (TEXTFAIL): WRITETEXT (stdout, "TEXTFAIL: no exponent%/"); END;
   READTEXT ("1E2", "%C3", x)
      ON (TEXTFAIL): WRITETEXT (stdout, "TEXTFAIL: an exponent needs F%/"); END;

   x := 1.0E-150;
   DO FOR i := 1 TO 100;
      x := x * 997.3;
      line := "";
      WRITETEXT (line, "%F %C", x, x);
      READTEXT (line, "%F", y);
      IF x = y THEN agree + := 1; FI;
      READTEXT (line, "%F%C", y, y);
      IF x = y THEN agree + := 1; FI;
   OD;
   WRITETEXT (stdout, "%C read back exactly%/", agree);
END floating_point;
