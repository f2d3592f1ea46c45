-- 7.4.6: the base index, the current index, and truncation.
connect_positions:
MODULE
   DCL file ASSOCIATION, stream ACCESS INT, window ACCESS (11:20) INT;
   DCL place WHERE := LAST, how USAGE := WRITEONLY;

   list:
   PROC ();
      DCL reader ACCESS INT, n INT;
      CONNECT (reader, file, READONLY, FIRST);
      DO WHILE READRECORD (reader, n) /= NULL;
         WRITETEXT (stdout, "%C3", n);
      OD;
      WRITETEXT (stdout, ".%/");
   END list;

   show:
   PROC (label CHARS (20) VARYING, record REF INT);
      WRITETEXT (stdout, "%C: %C%/", label, record->);
   END show;

   CREATE (ASSOCIATE (file, "positions.dat"));
   CONNECT (stream, file, how);
   DO FOR i := 1 TO 4; WRITERECORD (stream, i); OD;
   CONNECT (stream, file, how, place);
   WRITERECORD (stream, 5);
   list ();

   CONNECT (stream, file, READONLY);
   READRECORD (stream);
   READRECORD (stream);
   CONNECT (window, file, READWRITE, SAME);
   show ("after two", READRECORD (window, 11));
   READRECORD (stream)
      ON (NOTCONNECTED): WRITETEXT (stdout, "NOTCONNECTED: another access took its place%/"); END;
   WRITERECORD (window, 12, 40);
   CONNECT (stream, file, READONLY, SAME);
   show ("after the write", READRECORD (stream));

   CONNECT (window, file, WRITEONLY, LAST);
   WRITERECORD (window, 11, 6);
   CONNECT (window, file, WRITEONLY);
   list ();

   CONNECT (window, file, READONLY, FIRST, 14);
   show ("the base stays", READRECORD (window, 11));
   CONNECT (window, file, READONLY, FIRST, 14);
   CONNECT (stream, file, WRITEONLY, SAME);
   list ();
   CONNECT (stream, file, WRITEONLY);
   list ();
END connect_positions;
