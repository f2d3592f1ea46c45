-- 7.5.8: reading and setting the actual index and the two references.
text_attributes:
MODULE
   SYNMODE line = CHARS (8) VARYING, string = CHARS (8), channel = ACCESS string DYNAMIC;
   DCL file ASSOCIATION, t, u TEXT (8) DYNAMIC, own REF line, spare line := "12 34", n INT := 9;
   DCL shorter CHARS (7) VARYING, direct channel, numbers ACCESS INT, way REF channel, b BOOL;

   guarded:
   REGION
      SEIZE line, channel, spare, direct;
      DCL inner TEXT (8) DYNAMIC, record line, a channel;
      redirect:
      PROC ();
         SETTEXTRECORD (inner, record);
         --! SETTEXTRECORD (inner, spare); -- the two locations differ in regionality
         SETTEXTACCESS (inner, a);
         --! SETTEXTACCESS (inner, direct); -- the two locations differ in regionality
      END redirect;
   END guarded;

   WRITETEXT (t, "abc");
   own := GETTEXTRECORD (t);
   --! own := GETTEXTRECORD (spare); -- it needs a text location
   --! own := GETTEXTACCESS (t); -- it refers to the access mode
   SETTEXTINDEX (t, 1);
   --! SETTEXTINDEX (t, TRUE); -- the index is an integer
   --! SETTEXTINDEX (direct, 1); -- it needs a text location
   b := EOLN (t);
   --! b := EOLN (direct); -- it needs a text location
   --! b := GETTEXTINDEX (t); -- its class is INT-derived
   WRITETEXT (stdout, "[%C] %C %C%/", own->, GETTEXTINDEX (t), b);
   SETTEXTINDEX (t, n - 1);
   WRITETEXT (stdout, "[%C] %C %C%/", own->, GETTEXTINDEX (t), EOLN (t));
   SETTEXTINDEX (t, n) ON (TEXTFAIL): WRITETEXT (stdout, "TEXTFAIL: above the text length%/"); END;
   SETTEXTINDEX (t, 8 - n) ON (TEXTFAIL): WRITETEXT (stdout, "TEXTFAIL: below 0%/"); END;

   SETTEXTRECORD (t, spare);
   --! SETTEXTRECORD (t, shorter); -- the mode is not read-compatible
   --! SETTEXTRECORD (t, "12 34"); -- it needs a location
   SETTEXTINDEX (t, 2);
   READTEXT (t, "%C", n);
   WRITETEXT (t, "!");
   WRITETEXT (stdout, "%C %C %C %C%/", n, spare, GETTEXTRECORD (t) = ->spare, LENGTH (t));

   CREATE (ASSOCIATE (file, "shared.txt"));
   way := GETTEXTACCESS (u);
   SETTEXTACCESS (t, way->);
   --! SETTEXTACCESS (t, numbers); -- the mode is not read-compatible
   --! SETTEXTACCESS (t, u); -- it needs an access location
   CONNECT (t, file, WRITEONLY);
   WRITETEXT (u, "from u%/");
   WRITETEXT (t, "%/");
   WRITERECORD (way->, "direct");
   SETTEXTACCESS (t, direct);
   WRITETEXT (stdout, "%C %C%/", GETTEXTACCESS (t) = ->direct, GETASSOCIATION (t) = NULL);
   CONNECT (direct, file, READONLY);
   DO FOR i := 1 TO 3;
      READTEXT (t, "%/");
      WRITETEXT (stdout, "[%C]", spare);
   OD;
   WRITETEXT (stdout, "%/");
END text_attributes;
