-- 7.5.6: X, >, < and T.
editing:
MODULE
   DCL line CHARS (8) VARYING := "", t TEXT (8) DYNAMIC, a, b INT, n INT := 2;
   DCL record REF CHARS (8) VARYING := GETTEXTRECORD (t);

   WRITETEXT (stdout, "a%Xb%X3c%2X2d%X0e%XVf%/", n);
   WRITETEXT (stdout, "abcdef%<5X%>Y%X%T%>0Z%T8|%/");
   WRITETEXT (stdout, "%TVa%<Vb%>V|%/", n + 1, n, n);
   WRITETEXT (line, "%T8%T2");
   WRITETEXT (t, "abc%<2");
   WRITETEXT (stdout, "%C %C %C%/", LENGTH (line), GETTEXTINDEX (t), LENGTH (t));
   WRITETEXT (t, "%<V", n) ON (TEXTFAIL): WRITETEXT (stdout, "TEXTFAIL: left of the start%/"); END;
   WRITETEXT (t, "%>V", 4 * n)
      ON (TEXTFAIL): WRITETEXT (stdout, "TEXTFAIL: right of the text length%/"); END;
   WRITETEXT (t, "%TV", 7 + n)
      ON (TEXTFAIL): WRITETEXT (stdout, "TEXTFAIL: a tabulation beyond the text length%/"); END;
   WRITETEXT (t, "%XV", 4 * n)
      ON (TEXTFAIL): WRITETEXT (stdout, "TEXTFAIL: too many spaces%/"); END;
   WRITETEXT (t, "%XV", -n) ON (TEXTFAIL): WRITETEXT (stdout, "TEXTFAIL: a negative width%/"); END;
   WRITETEXT (stdout, "%C %C%/", GETTEXTINDEX (t), record->);

   READTEXT ("12 ^(9)x345", "%C%X2%>%C%<2%C%T8%T1%C", a, b, b, a);
   WRITETEXT (stdout, "%C %C%/", a, b);
   READTEXT ("a b", "%>%X2") ON (TEXTFAIL): WRITETEXT (stdout, "TEXTFAIL: no space%/"); END;
   READTEXT ("a ", "%>%X2") ON (TEXTFAIL): WRITETEXT (stdout, "TEXTFAIL: too few spaces%/"); END;
   READTEXT (t, "%T4")
      ON (TEXTFAIL): WRITETEXT (stdout, "TEXTFAIL: beyond the actual length%/"); END;
   READTEXT (t, "%<2")
      ON (TEXTFAIL): WRITETEXT (stdout, "TEXTFAIL: reading left of the start%/"); END;
END editing;
