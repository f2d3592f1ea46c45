-- A process may run before its starter has stored what it needs.
early_start: MODULE
   SIGNAL hello;
   DCL registry INSTANCE := NULL;
   client: PROCESS (); SEND hello TO registry; END client;

   registry := THIS; START client ();
   --? START client (); registry := THIS;
   RECEIVE (hello);
   WRITETEXT (stdout, "greeted%/");
END early_start;
