-- 7.4.6: the static and dynamic conditions of CONNECT.
connect_conditions:
MODULE
   SYNMODE word = CHARS (4);
   DCL file ASSOCIATION, fixed ACCESS word, varied ACCESS word DYNAMIC, numbers ACCESS LONG;
   DCL window ACCESS (1:5) word, lines TEXT (4) DYNAMIC, n INT := 6, both USAGE := READWRITE;
   DCL w word, v CHARS (4) VARYING;

   guarded:
   REGION
      SEIZE file;
      DCL own ASSOCIATION, inner ACCESS INT;
      attach:
      PROC ();
         CONNECT (inner, own, READONLY);
         --! CONNECT (inner, file, READONLY); -- the two locations differ in regionality
      END attach;
   END guarded;

   CONNECT (fixed, file, READONLY)
      ON (NOTASSOCIATED): WRITETEXT (stdout, "NOTASSOCIATED: no association%/"); END;
   ASSOCIATE (file, "conditions.dat");
   CONNECT (fixed, file, WRITEONLY)
      ON (CONNECTFAIL): WRITETEXT (stdout, "CONNECTFAIL: no file%/"); END;
   CREATE (file);
   CONNECT (fixed, file, READONLY, SAME)
      ON (CONNECTFAIL): WRITETEXT (stdout, "CONNECTFAIL: SAME with no connection%/"); END;
   CONNECT (fixed, file, both)
      ON (CONNECTFAIL): WRITETEXT (stdout, "CONNECTFAIL: READWRITE with no index mode%/"); END;
   CONNECT (window, file, both, FIRST, n)
      ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: the index%/"); END;
   CONNECT (window, file, both, FIRST, 5);
   --! CONNECT (fixed, file, READONLY, FIRST, 5); -- an index needs an index mode
   --! CONNECT (window, file, both, FIRST, TRUE); -- the index does not suit the index mode
   --! CONNECT (window, file, FIRST); -- the usage is not of mode USAGE
   --! CONNECT (window, file, both, both); -- the position is not of mode WHERE
   --! CONNECT (window, file); -- the usage is missing
   --! CONNECT (n, file, both); -- it needs an access or text location
   --! CONNECT (window, fixed, both); -- it needs an association location
   WRITERECORD (window, 1, "abcd");

   CONNECT (varied, file, WRITEONLY, LAST)
      ON (CONNECTFAIL): WRITETEXT (stdout, "CONNECTFAIL: dynamic records into a fixed file%/"); END;
   CONNECT (numbers, file, READONLY)
      ON (CONNECTFAIL): WRITETEXT (stdout, "CONNECTFAIL: records of another size%/"); END;
   READRECORD (window, 1, w);
   WRITETEXT (stdout, "still connected: %C%/", w);
   CONNECT (varied, file, READONLY);
   w := "    ";
   READRECORD (varied, w);
   WRITETEXT (stdout, "dynamic from fixed: %C%/", w);

   DELETE (file);
   CREATE (file);
   CONNECT (varied, file, WRITEONLY);
   WRITERECORD (varied, "x");
   CONNECT (fixed, file, READONLY)
      ON (CONNECTFAIL): WRITETEXT (stdout, "CONNECTFAIL: static records from a variable file%/"); END;
   CONNECT (fixed, file, WRITEONLY, LAST);
   WRITERECORD (fixed, "wxyz");
   CONNECT (lines, file, READONLY);
   READTEXT (lines, "%2/%C", v);
   WRITETEXT (stdout, "static into variable: %C%/", v);

   CONNECT (lines, file, WRITEONLY);
   WRITETEXT (lines, "%Ttext%/");
   CONNECT (numbers, file, READONLY)
      ON (CONNECTFAIL): WRITETEXT (stdout, "CONNECTFAIL: lines hold only characters%/"); END;
END connect_conditions;
