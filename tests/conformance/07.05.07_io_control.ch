-- 7.5.7: transfers of the text record, to and from files of lines.
io_control:
MODULE
   DCL file ASSOCIATION, out_text TEXT (6) DYNAMIC, padded TEXT (6), narrow TEXT (3) DYNAMIC;
   DCL broad WTEXT (4) DYNAMIC, w WCHARS (4) VARYING, n INT, strings ACCESS CHARS (6) VARYING;
   DCL record REF CHARS (6) VARYING := GETTEXTRECORD (padded);

   list:
   PROC ();
      DCL t TEXT (9) DYNAMIC, line CHARS (9) VARYING;
      CONNECT (t, file, READONLY);
      DO FOR EVER;
         READTEXT (t, "%/%C", line);
         IF OUTOFFILE (t) THEN WRITETEXT (stdout, "%/"); RETURN; FI;
         WRITETEXT (stdout, "[%C]", line);
      OD;
   END list;

   WRITETEXT (out_text, "kept%/")
      ON (NOTCONNECTED): WRITETEXT (stdout, "NOTCONNECTED: writing%/"); END;
   READTEXT (narrow, "%/") ON (NOTCONNECTED): WRITETEXT (stdout, "NOTCONNECTED: reading%/"); END;
   CREATE (ASSOCIATE (file, "lines.txt"));
   CONNECT (out_text, file, WRITEONLY);
   WRITETEXT (out_text, "%/%/a%+b%?c%!d%-e%/%=f%/lost");
   READTEXT (out_text, "%/") ON (READFAIL): WRITETEXT (stdout, "READFAIL: WRITEONLY%/"); END;
   WRITETEXT (stdout, "%C %C%/", GETTEXTINDEX (out_text), LENGTH (out_text));
   list ();

   CONNECT (narrow, file, READONLY);
   WRITETEXT (narrow, "%/") ON (WRITEFAIL): WRITETEXT (stdout, "WRITEFAIL: READONLY%/"); END;
   READTEXT (narrow, "%/")
      ON (READFAIL): WRITETEXT (stdout, "READFAIL: a line above the text length%/"); END;
   READTEXT (narrow, "%+%-a%=%?bc");
   WRITETEXT (stdout, "%C %C%/", GETTEXTINDEX (narrow), LENGTH (narrow));
   READTEXT (narrow, "%!e%/f%/");
   WRITETEXT (stdout, "%C %C%/", OUTOFFILE (narrow), EOLN (narrow));
   READTEXT (narrow, "%C", n)
      ON (TEXTFAIL): WRITETEXT (stdout, "TEXTFAIL: nothing to convert%/"); END;
   READTEXT (narrow, "%/") ON (READFAIL): WRITETEXT (stdout, "READFAIL: past the end%/"); END;

   -- A static record is filled with spaces, in both directions.
   CONNECT (padded, file, READONLY);
   READTEXT (padded, "%/");
   WRITETEXT (stdout, "[%C]%/", record->);
   CONNECT (padded, file, WRITEONLY, SAME);
   WRITETEXT (padded, "w%/12%/");
   CONNECT (strings, file, WRITEONLY, LAST);
   WRITERECORD (strings, "rec");
   list ();

   CONNECT (broad, file, WRITEONLY);
   WRITETEXT (broad, "%C%C%/", W"^(233,8364)", 42);
   CONNECT (broad, file, READONLY);
   READTEXT (broad, "%/%C2%C", w, n);
   WRITETEXT (stdout, "%C %C %C%/", NUM (w (0)), NUM (w (1)), n);
   list ();
END io_control;
