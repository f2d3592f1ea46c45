-- 7.3.2, 7.4.7, 7.4.8: DISCONNECT, GETASSOCIATION, GETUSAGE and OUTOFFILE.
access_attributes:
MODULE
   DCL file, other ASSOCIATION, window ACCESS (0:9) INT, lines TEXT (9) DYNAMIC;
   DCL how USAGE, b BOOL, link REF ASSOCIATION;

   DISCONNECT (window) ON (NOTCONNECTED): WRITETEXT (stdout, "NOTCONNECTED: DISCONNECT%/"); END;
   how := GETUSAGE (window) ON (NOTCONNECTED): WRITETEXT (stdout, "NOTCONNECTED: GETUSAGE%/"); END;
   b := OUTOFFILE (lines) ON (NOTCONNECTED): WRITETEXT (stdout, "NOTCONNECTED: OUTOFFILE%/"); END;
   CREATE (ASSOCIATE (file, "one.dat"));
   CREATE (ASSOCIATE (other, "two.dat"));
   DO FOR u IN USAGE;
      CONNECT (window, file, u);
      WRITETEXT (stdout, "%C%/", GETUSAGE (window));
   OD;
   how := GETUSAGE (window);
   --! how := GETUSAGE (file); -- it needs an access or text location
   --! b := GETUSAGE (window); -- its class is USAGE-derived
   link := GETASSOCIATION (window);
   --! link := GETASSOCIATION (file); -- it needs an access or text location
   --! b := GETASSOCIATION (window); -- its class is the ASSOCIATION-reference class
   b := OUTOFFILE (window);
   --! b := OUTOFFILE (file); -- it needs an access or text location
   --! how := OUTOFFILE (window); -- its class is BOOL-derived
   WRITETEXT (stdout, "%C %C %C%/", how, link = ->file, b);

   WRITERECORD (window, 0, 7);
   READRECORD (window, 1);
   WRITETEXT (stdout, "%C", OUTOFFILE (window));
   WRITERECORD (window, 1, 8);
   WRITETEXT (stdout, " %C", OUTOFFILE (window));
   READRECORD (window, 1);
   WRITETEXT (stdout, " %C", OUTOFFILE (window));
   READRECORD (window, 9);
   CONNECT (window, other, READONLY);
   WRITETEXT (stdout, " %C %C%/", OUTOFFILE (window), GETASSOCIATION (window) = ->other);
   CONNECT (lines, file, READONLY, SAME)
      ON (CONNECTFAIL): WRITETEXT (stdout, "CONNECTFAIL: the access has moved away%/"); END;

   CONNECT (lines, other, WRITEONLY);
   WRITETEXT (stdout, "%C %C%/", GETUSAGE (lines), GETASSOCIATION (lines) = ->other);
   DISCONNECT (lines);
   --! DISCONNECT (other); -- it needs an access or text location
   WRITETEXT (stdout, "%C %C%/", GETASSOCIATION (lines) = NULL, ISASSOCIATED (other));
END access_attributes;
