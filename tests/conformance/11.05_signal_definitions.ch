-- 11.5: signals with no values, with values of many modes, and for one process definition.
signal_definitions:
MODULE
   SYNMODE point = STRUCT (x, y INT), block = ARRAY (1:500) INT, chooser = PROC () RETURNS (INT);
   SIGNAL plain, twin;
   --! SIGNAL plain, twin, bad = (EVENT); -- an event has no value
   --! SIGNAL plain, twin, bad = (INT, BUFFER INT); -- nor has a buffer
   --! SIGNAL plain, twin, bad = (ARRAY (1:2) ASSOCIATION); -- nor has an array of associations
   --! SIGNAL plain, twin, bad = (); -- the list of modes is empty
   --! SIGNAL plain, twin, bad = (n); -- a location is not a mode
   --! SIGNAL plain, twin, bad TO seven; -- a procedure is not a process
   --! SIGNAL plain, twin, bad TO parent; -- nor is an instance
   --! SIGNAL plain, twin, bad TO nobody; -- the name is not defined
   --! SIGNAL plain, twin, plain; -- one name twice
   SIGNAL assorted = (BYTE, point, REF INT, chooser, DURATION, BOOLS (3), LONG) TO receiver;
   SIGNAL bulky = (block);
   DCL n INT := 5, parent INSTANCE := THIS, other INSTANCE, cells block := [(*): 2];

   seven: PROC () RETURNS (INT);
      RETURN 7;
   END seven;

   receiver: PROCESS ();
      RECEIVE CASE
         (assorted IN tiny, p, link, choose, pause, bits, wide):
            WRITETEXT (stdout, "%C %C %C %C %C %C %C%/",
                       tiny, p.y, link->, choose (), pause = SECS (1), bits, wide);
      ESAC;
      RECEIVE CASE (bulky IN items): WRITETEXT (stdout, "%C %C%/", items (1), items (500)); ESAC;
      SEND plain TO parent;
   END receiver;

   other := START receiver ();
   --! other := plain; -- a signal is not a value
   cells (500) := 9;
   SEND bulky (cells) TO other;
   SEND assorted (-3, [1, 2], ->n, seven, SECS (1), B'101', 5_000_000_000) TO other;
   RECEIVE CASE
      (twin): WRITETEXT (stdout, "not reached%/");
      (plain): WRITETEXT (stdout, "signals of one shape are distinct%/");
   ESAC;
   BEGIN
      SIGNAL plain = (CHAR);
      SEND plain ('b') TO THIS;
      RECEIVE CASE (plain IN c): WRITETEXT (stdout, "defined in a block: %C%/", c); ESAC;
   END;
END signal_definitions;
