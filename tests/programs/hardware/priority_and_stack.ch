-- PRIORITY orders the ready processes, and STACK bounds what one can take for itself.
directed:
MODULE
   try: PROC (name CHARS (6));
      SYNMODE large = CHARS (400_000);
      DCL block REF large;
      block := GETSTACK (large)
         ON (SPACEFAIL): WRITETEXT (stdout, "%C lacks room%/", name); RETURN; END;
      block->(0) := 'x';
      WRITETEXT (stdout, "%C has room%/", name);
   END try;

   <> STACK (4096), PRIORITY (1) <>
   narrow: PROCESS (); try ("narrow"); END narrow;
   <> PRIORITY (2) <> <> stack (500_000) <>
   ample: PROCESS (); try ("ample "); END ample;
   <> PRIORITY (3) <>
   starter: PROCESS ();
      START narrow ();
      START ample ();
      WRITETEXT (stdout, "started%/");
   END starter;

   START starter ();
   WRITETEXT (stdout, "last%/");
END directed;
