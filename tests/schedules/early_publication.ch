-- A flag is raised before the value that it announces is there. The reader never waits.
early_publication: MODULE
   DCL value INT := 0, ready BOOL := FALSE;

   writer: PROCESS ();
      value := 42; ready := TRUE;
      --? ready := TRUE; value := 42;
   END writer;

   START writer ();
   DO WHILE NOT ready; OD;
   WRITETEXT (stdout, "%C%/", value);
END early_publication;
