-- 3.10.1 and 3.10.2: events with and without a length, which start empty and have no values.
event_modes:
MODULE
   SYNMODE gate = EVENT (2 - 1);
   --! SYNMODE gate = EVENT (0); -- the length must be positive
   --! SYNMODE gate = EVENT (-1); -- the length is negative
   --! SYNMODE gate = EVENT (TRUE); -- the length must be an integer
   --! SYNMODE gate = EVENT (count); -- the length must be literal
   --! SYNMODE gate = EVENT (LENGTH (gate)); -- the length depends on itself
   DCL narrow gate, wide, other EVENT, arrived, left BUFFER INT, count INT := 0, n INT;

   at_narrow: PROCESS ();
      SEND arrived (1);
      DELAY narrow;
      SEND left (1);
   END at_narrow;

   at_wide: PROCESS ();
      SEND arrived (1);
      DELAY wide;
      SEND left (1);
   END at_wide;

   CONTINUE other;
   --! other := wide; -- an event cannot be assigned
   --! ASSERT other = wide; -- nor compared
   WRITETEXT (stdout, "length: %C %C%/", LENGTH (gate), LENGTH (narrow));
   START at_narrow ();
   RECEIVE (arrived IN n);
   DELAY narrow ON (DELAYFAIL): WRITETEXT (stdout, "DELAYFAIL: the event is full%/"); END;
   CONTINUE narrow;
   RECEIVE (left IN n);
   DO FOR i := 1 TO 5;
      START at_wide ();
      RECEIVE (arrived IN n);
   OD;
   DO FOR i := 1 TO 5;
      CONTINUE wide;
      RECEIVE (left IN n);
      count + := n;
   OD;
   WRITETEXT (stdout, "no limit: %C%/", count);
END event_modes;
