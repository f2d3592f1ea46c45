-- 7.5.1, 13.7: the predefined text locations.
standard_texts:
MODULE
   SYNMODE console = TEXT (4096) DYNAMIC;
   DCL n, sum INT := 0, file ASSOCIATION, t TEXT (20) DYNAMIC, line CHARS (20) VARYING;
   DCL output REF ACCESS CHARS (4096) DYNAMIC;

   say:
   PROC (where_to console LOC, words CHARS (20) VARYING);
      WRITETEXT (where_to, "%C%/", words);
   END say;

   WRITETEXT (stdout, "numbers? %?");
   READTEXT (stdin, "%/");
   DO WHILE NOT OUTOFFILE (stdin);
      DO WHILE NOT EOLN (stdin);
         READTEXT (stdin, "%C", n);
         sum + := n;
      OD;
      READTEXT (stdin, "%/");
   OD;
   WRITETEXT (stdout, "%C%/", sum);
   READTEXT (stdin, "%/") ON (READFAIL): WRITETEXT (stdout, "READFAIL: past the end%/"); END;
   WRITETEXT (stdin, "%/") ON (WRITEFAIL): WRITETEXT (stdout, "WRITEFAIL: stdin%/"); END;
   READTEXT (stderr, "%/") ON (READFAIL): WRITETEXT (stdout, "READFAIL: stderr%/"); END;
   say (stdout, "by LOC");
   say (stdout, "caf^(233)");
   say (stderr, "to stderr");

   CREATE (ASSOCIATE (file, "captured.txt"));
   CONNECT (stdout, file, WRITEONLY);
   say (stdout, "captured");
   CONNECT (t, file, READONLY);
   READTEXT (t, "%/%C", line);
   output := GETTEXTACCESS (stdout);
   SETTEXTACCESS (stderr, output->);
   say (stderr, line);

   WRITETEXT (stdout, "%5000(-%)");
   WRITETEXT (stdout, "%C%/", GETTEXTINDEX (stdout));
   WRITETEXT (stdout, "pending at the end");
END standard_texts;
