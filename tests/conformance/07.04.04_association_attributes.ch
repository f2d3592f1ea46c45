-- 7.2.2, 7.4.4: the attributes of an association.
association_attributes:
MODULE
   DCL file ASSOCIATION, numbers ACCESS INT, words ACCESS CHARS (5) VARYING, b BOOL;

   show:
   PROC ();
      WRITETEXT (stdout, "%5CL6%C%/", EXISTING (file), READABLE (file), WRITEABLE (file),
                 INDEXABLE (file), SEQUENCIBLE (file), VARIABLE (file));
   END show;

   b := EXISTING (file) ON (NOTASSOCIATED): WRITETEXT (stdout, "NOTASSOCIATED: EXISTING%/"); END;
   b := READABLE (file) ON (NOTASSOCIATED): WRITETEXT (stdout, "NOTASSOCIATED: READABLE%/"); END;
   b := WRITEABLE (file) ON (NOTASSOCIATED): WRITETEXT (stdout, "NOTASSOCIATED: WRITEABLE%/"); END;
   b := INDEXABLE (file) ON (NOTASSOCIATED): WRITETEXT (stdout, "NOTASSOCIATED: INDEXABLE%/"); END;
   b := SEQUENCIBLE (file)
      ON (NOTASSOCIATED): WRITETEXT (stdout, "NOTASSOCIATED: SEQUENCIBLE%/"); END;
   b := VARIABLE (file) ON (NOTASSOCIATED): WRITETEXT (stdout, "NOTASSOCIATED: VARIABLE%/"); END;
   ASSOCIATE (file, "attributes.dat");
   b := EXISTING (file);
   --! b := EXISTING (numbers); -- it needs an association location
   --! b := READABLE (file, file); -- it takes one argument
   --! b := VARIABLE (file) + 1; -- its class is BOOL-derived
   ASSERT NOT b;
   show ();
   CREATE (file);
   CONNECT (numbers, file, WRITEONLY);
   WRITERECORD (numbers, 1);
   show ();
   DISSOCIATE (file);
   ASSOCIATE (file, "attributes.dat");
   show ();
   DELETE (file);
   CREATE (file);
   CONNECT (words, file, WRITEONLY);
   WRITERECORD (words, "ab");
   DISCONNECT (words);
   show ();
END association_attributes;
