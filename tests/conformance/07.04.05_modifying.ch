-- 7.4.5: CREATE, DELETE and MODIFY.
modifying:
MODULE
   DCL file, other ASSOCIATION, numbers ACCESS INT, a, b INT;

   CREATE (file) ON (NOTASSOCIATED): WRITETEXT (stdout, "NOTASSOCIATED: CREATE%/"); END;
   DELETE (file) ON (NOTASSOCIATED): WRITETEXT (stdout, "NOTASSOCIATED: DELETE%/"); END;
   MODIFY (file) ON (NOTASSOCIATED): WRITETEXT (stdout, "NOTASSOCIATED: MODIFY%/"); END;
   MODIFY (file, "new.dat")
      ON (NOTASSOCIATED): WRITETEXT (stdout, "NOTASSOCIATED: MODIFY with a name%/"); END;
   ASSOCIATE (file, "old.dat");
   DELETE (file) ON (DELETEFAIL): WRITETEXT (stdout, "DELETEFAIL: it does not exist%/"); END;
   CREATE (file);
   --! CREATE (numbers); -- it needs an association location
   --! CREATE (file, "old.dat"); -- it takes one argument
   CREATE (file) ON (CREATEFAIL): WRITETEXT (stdout, "CREATEFAIL: it exists%/"); END;
   CREATE (ASSOCIATE (other, "no/such/folder"))
      ON (CREATEFAIL): WRITETEXT (stdout, "CREATEFAIL: it cannot be made%/"); END;
   DISSOCIATE (other);

   CONNECT (numbers, file, WRITEONLY);
   WRITERECORD (numbers, 1);
   MODIFY (file);
   MODIFY (file, "new.dat  ");
   --! MODIFY (file, 1); -- the parameter is a file name
   --! MODIFY ("new.dat"); -- it needs an association location
   WRITERECORD (numbers, 2);
   WRITETEXT (stdout, "%C %C%/", EXISTING (file), EXISTING (ASSOCIATE (other, "old.dat")));
   CREATE (other);
   MODIFY (other, "./new.dat")
      ON (MODIFYFAIL): WRITETEXT (stdout, "MODIFYFAIL: the name is in use%/"); END;
   MODIFY (other, "") ON (MODIFYFAIL): WRITETEXT (stdout, "MODIFYFAIL: no name%/"); END;
   MODIFY (other, "no/such/folder")
      ON (MODIFYFAIL): WRITETEXT (stdout, "MODIFYFAIL: no such folder%/"); END;
   CONNECT (numbers, file, READONLY);
   READRECORD (numbers, a);
   READRECORD (numbers, b);
   WRITETEXT (stdout, "%C %C%/", a, b);

   DELETE (file);
   --! DELETE (numbers); -- it needs an association location
   WRITETEXT (stdout, "%C %C%/", EXISTING (file), ISASSOCIATED (file));
   READRECORD (numbers)
      ON (NOTCONNECTED): WRITETEXT (stdout, "NOTCONNECTED: the file was deleted%/"); END;
   CREATE (file);
   CONNECT (numbers, file, READONLY);
   WRITETEXT (stdout, "empty: %C%/", READRECORD (numbers) = NULL);
END modifying;
