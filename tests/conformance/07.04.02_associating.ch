-- 7.4.2, 7.4.3: ASSOCIATE, ISASSOCIATED and DISSOCIATE.
associating:
MODULE
   DCL file, other ASSOCIATION, numbers ACCESS INT, n INT := 0;
   DCL padded CHARS (12) := "one.dat     ", name CHARS (12) VARYING := "one.dat";

   WRITETEXT (stdout, "%C", ISASSOCIATED (file));
   --! WRITETEXT (stdout, "%C", ISASSOCIATED (numbers)); -- it needs an association location
   --! n := ISASSOCIATED (file); -- its class is BOOL-derived
   ASSOCIATE (file, padded);
   --! ASSOCIATE (n, padded); -- it needs an association location
   --! ASSOCIATE (file, n); -- the parameter is a file name
   --! ASSOCIATE (file, padded, padded); -- there is one parameter
   WRITETEXT (stdout, " %C%/", ISASSOCIATED (file));
   ASSOCIATE (file, "two.dat")
      ON (ASSOCIATEFAIL): WRITETEXT (stdout, "ASSOCIATEFAIL: already associated%/"); END;
   CREATE (ASSOCIATE (other, "  "))
      ON (CREATEFAIL): WRITETEXT (stdout, "CREATEFAIL: no name%/"); END;
   DISSOCIATE (other);
   WRITETEXT (stdout, "unnamed: %C", EXISTING (ASSOCIATE (other)));
   MODIFY (other, "named.dat");
   CREATE (other);
   WRITETEXT (stdout, " %C%/", EXISTING (other));
   DISSOCIATE (other);
   ASSOCIATE (other, "a^(0)b")
      ON (ASSOCIATEFAIL): WRITETEXT (stdout, "ASSOCIATEFAIL: NUL in the name%/"); END;
   CREATE (file);
   WRITETEXT (stdout, "same file: %C%/", EXISTING (ASSOCIATE (other, name)));
   DISSOCIATE (other);
   --! DISSOCIATE (numbers); -- it needs an association location
   --! n := DISSOCIATE (other); -- it delivers nothing
   WRITETEXT (stdout, "same location: %C%/", ->ASSOCIATE (other, name (0:2)) = ->other);
   CONNECT (numbers, file, WRITEONLY);
   DISSOCIATE (file);
   WRITETEXT (stdout, "%C %C%/", ISASSOCIATED (file), GETASSOCIATION (numbers) = NULL);
   DISSOCIATE (file)
      ON (NOTASSOCIATED): WRITETEXT (stdout, "NOTASSOCIATED: dissociated twice%/"); END;
   ASSOCIATE (file, name);
   WRITERECORD (numbers, n)
      ON (NOTCONNECTED): WRITETEXT (stdout, "NOTCONNECTED: a new association has no connection%/"); END;
END associating;
