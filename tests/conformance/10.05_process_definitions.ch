-- 10.5: the heading of a process, and where one may be defined.
process_definitions:
MODULE
   SYNMODE list = ARRAY (1:3) INT;
   DCL l list := [1, 2, 3], shared INT := 0, done BUFFER INT, n INT := 2;

   worker: PROCESS (items list, tally INT LOC, part list LOC DYNAMIC, reply BUFFER INT LOC);
      tally + := 1;
      part (1) := 0;
      SEND reply (items (1) + UPPER (part));
   END worker;
   --! END other; -- the closing name differs

   idle: PROCESS (); END;
   --! idle: PROCESS (); END; bad: PROCESS (k INT INOUT); END; -- a process has no INOUT parameter
   --! idle: PROCESS (); END; bad: PROCESS (k INT OUT); END; -- and no OUT parameter
   --! idle: PROCESS (); END; bad: PROCESS (e EVENT); END; -- an event is passed only by LOC
   --! idle: PROCESS (); END; bad: PROCESS (k, k INT); END; -- two parameters have one name
   --! idle: PROCESS () RETURNS (INT); END; -- a process has no result
   --! idle: PROCESS () EXCEPTIONS (busy); END; -- and no exception list
   --! idle: PROCESS (); inner: PROCESS (); END; END; -- a process inside a process
   --! idle: PROCESS (); END; bad: PROC (); inner: PROCESS (); END; END; -- inside a procedure
   --! idle: PROCESS (); END; REGION inner: PROCESS (); END; END; -- inside a region

   START worker (l, shared, l (n:3), done);
   l (1) := 50;
   RECEIVE (done IN n);
   WRITETEXT (stdout, "copied at the start: %C, shared: %C %C%/", n, shared, l (2));
   START idle ();
   --! BEGIN inner: PROCESS (); END; END; -- inside a block
   --! DO MODULE inner: PROCESS (); END; END; OD; -- inside a module inside a block
   --! n := idle; -- a process name is not a value
   MODULE
      nested: PROCESS ();
         WRITETEXT (stdout, "modules around it are allowed%/");
      END nested;
      START nested ();
   END;
END process_definitions;
