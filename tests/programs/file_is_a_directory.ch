-- targets: host
-- Only the host has directories. One exists, but nothing can be done with it.
directory:
MODULE
   DCL file ASSOCIATION, lines TEXT (9) DYNAMIC;
   ASSOCIATE (file, ".");
   WRITETEXT (stdout, "%4(%C %)%C%/", EXISTING (file), READABLE (file), WRITEABLE (file),
              INDEXABLE (file), SEQUENCIBLE (file));
   CONNECT (lines, file, READONLY) ON (CONNECTFAIL): WRITETEXT (stdout, "not read%/"); END;
   CONNECT (lines, file, WRITEONLY) ON (CONNECTFAIL): WRITETEXT (stdout, "not written%/"); END;
   DELETE (file) ON (DELETEFAIL): WRITETEXT (stdout, "not deleted%/"); END;
END directory;
