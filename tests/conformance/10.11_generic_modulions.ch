-- 10.11: generic modules and regions. Each instance has its own locations.
history: GENERIC SYN depth = INT; MODE item = ANY_ASSIGN;
MODULE
   GRANT note, recall, slot;
   NEWMODE slot = INT (1:depth);
   DCL items ARRAY (slot) item, used INT := 0;
   note: PROC (it item) EXCEPTIONS (full);
      IF used = depth THEN CAUSE full; FI;
      used + := 1;
      items (slot (used)) := it;
   END note;
   recall: PROC (s slot) RETURNS (item); RETURN items (s); END recall;
   WRITETEXT (stdout, "a history of %C%/", depth);
END history;
--! END other; -- the closing name differs

mailbox: GENERIC MODE item = ANY_ASSIGN;
REGION
   GRANT post_item, fetch;
   --! GRANT post_item, fetch, held; -- a region template grants no location
   DCL held item, full BOOL := FALSE, filled EVENT;
   post_item: PROC (it item); held := it; full := TRUE; CONTINUE filled; END post_item;
   fetch: PROC () RETURNS (item); DO WHILE NOT full; DELAY filled; OD; full := FALSE; RETURN held; END fetch;
END mailbox;

digits:
MODULE
   SEIZE history, mailbox;
   dialled: MODULE = NEW history SYN depth = 2; SYNMODE item = CHAR; END dialled;
   --!~ dialled: MODULE = NEW history SYN depth = 0; SYNMODE item = CHAR; END dialled; -- this value makes an empty range
   box: REGION = NEW mailbox SYNMODE item = CHAR; END box;
   keypad: PROCESS (); post_item ('7'); END keypad;

   START keypad ();
   note (fetch ());
   note ('8');
   note ('9') ON (full): WRITETEXT (stdout, "full%/"); END;
   WRITETEXT (stdout, "%C%C%/", recall (1), recall (2));
   --! used := 0; -- the instance does not grant it
   --! note (1); -- this instance holds characters
   --! ASSERT depth = 2; -- the parameters stay inside the instance
   --!~ again: MODULE = NEW history SYN depth = 1; SYNMODE item = INT; END again; -- two instances grant the same names
   --! BEGIN r: REGION = NEW mailbox SYNMODE item = INT; END r; END; -- a region inside a block
   --! BEGIN r: GENERIC SYN n = INT; REGION END r; END; -- and a template of one
   --! BEGIN m: MODULE = NEW mailbox SYNMODE item = INT; END m; END; -- the template is a region
   --!~ BEGIN t: GENERIC SEIZE t; SYN n = INT; MODULE m: MODULE = NEW t SYN n = 1; END m; END t; u: MODULE = NEW t SYN n = 1; END u; END; -- endless instantiation
END digits;

calls:
MODULE
   SEIZE history;
   SYNMODE call = STRUCT (line, seconds INT);
   SYN extra = 2;

   -- An instance in a procedure is made anew by each call.
   once: PROC (line INT) RETURNS (INT);
      log_book: MODULE = NEW history SEIZE call, extra; SYN depth = extra + 1; SYNMODE item = call; END log_book;
      note ([line, 60]);
      RETURN recall (1).line;
   END once;

   WRITETEXT (stdout, "%C%/", once (21));
   WRITETEXT (stdout, "%C%/", once (22));
END calls;

-- A prefix left empty is the name of the instance, so two instances can share a reach.
prefixes:
MODULE
   setting: GENERIC SYN initial = INT; MODULE GRANT level PREFIXED; DCL level INT := initial; END setting;
   bass: MODULE = NEW setting SYN initial = 1; END bass;
   treble: MODULE = NEW setting SYN initial = 2; END treble;
   bass ! level + := 10;
   WRITETEXT (stdout, "%C %C%/", bass ! level, treble ! level);
END prefixes;
