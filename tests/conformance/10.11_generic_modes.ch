-- 10.11: templates of module, region, task and interface modes.
generic_modes:
MODULE
   SYNMODE source = GENERIC MODE item = ANY_ASSIGN; INTERFACE
      get: PROC () RETURNS (item) INCOMPLETE END get;
   END source;

   SYNMODE cell = GENERIC MODE item = ANY_ASSIGN; MODULE SPEC
      GRANT cell, put, get;
      DCL held item;
      cell: PROC (it item) CONSTR END; put: PROC (it item) END; get: PROC () RETURNS (item) END;
   END cell;
   SYNMODE cell = MODULE BODY
      cell: PROC (it item) CONSTR; held := it; END cell;
      put: PROC (it item); DCL me REF cell := ->SELF; me->.held := it; END put;
      --! put: PROC (it item); held + := it; END put; -- the body has only the formal properties
      get: PROC () RETURNS (item); RETURN held; END get;
   END cell;

   -- A template derived from a template.
   SYNMODE adder = GENERIC MODE item = ANY_INT; REGION SPEC BASED_ON cell
      GRANT add;
      add: PROC (it item) END add;
   END adder;
   SYNMODE adder = GENERIC MODE item = ANY_INT; REGION BODY BASED_ON cell
      add: PROC (it item); held + := it; END add;
   END adder;

   courier: GENERIC MODE item = ANY_ASSIGN; SYN copies = INT; PROC deliver (item); TASK SPEC
      GRANT carry;
      carry: PROC (it item) END carry;
   END courier;
   courier: TASK BODY
      carry: PROC (it item); DO FOR i := 1 TO copies; deliver (it); OD; END carry;
   END courier;

   SYNMODE int_source = NEW source SYNMODE item = INT; END int_source;

   -- A template derived from a mode that is not one.
   SYNMODE constant = GENERIC SYN value = INT; MODULE SPEC IMPLEMENTS int_source
      GRANT get;
      get: PROC () RETURNS (INT) END get;
   END constant;
   SYNMODE constant = MODULE BODY IMPLEMENTS int_source
      get: PROC () RETURNS (INT); RETURN value; END get;
   END constant;

   print: PROC (c CHAR); WRITETEXT (stdout, "delivered %C%/", c); END print;

   SYNMODE int_cell = NEW cell SYNMODE item = INT; END int_cell;
   SYNMODE char_cell = NEW cell SYNMODE item = CHAR; END char_cell;
   SYNMODE other_cell = NEW cell SYNMODE item = INT; END other_cell;
   SYNMODE total = NEW adder SYNMODE item = LONG; END total;
   SYNMODE postman = NEW courier SYNMODE item = CHAR; SYN copies = 2; PROC deliver = print; END postman;
   SYNMODE six = NEW constant SYN value = 6; END; SYNMODE seven = NEW constant SYN value = 7; END;

   -- An instance is an ordinary base.
   SYNMODE m = MODULE SPEC BASED_ON int_cell IMPLEMENTS int_source END; SYNMODE m = MODULE BODY BASED_ON int_cell IMPLEMENTS int_source END;
   DCL derived m;

   DCL n int_cell (1), c char_cell ('c'), o other_cell, t total, p postman, a six, b seven, r REF int_cell := ->n;
   DCL sources ARRAY (1:3) REF int_source := [->a, ->b, ->derived];
   SYN x = 0;
   --! DCL x cell; -- a template is not a mode
   --! DCL x REF cell; -- not even a referenced one
   --! SYNMODE x = MODULE SPEC BASED_ON cell END; SYNMODE x = MODULE BODY BASED_ON cell END; -- only a template derives from a template
   --! SYNMODE x = INTERFACE BASED_ON source END; -- and likewise for interfaces
   --! DCL x NEW cell SYNMODE item = INT; END; -- an instance must have a name
   --! SYNMODE x = NEW int_cell SYNMODE item = INT; END; -- an instance is not a template
   --! SYNMODE x = NEW adder SYNMODE item = CHAR; END; -- the actual lacks the formal properties
   --! x: MODULE = NEW cell SYNMODE item = INT; END; -- the template is of a mode
   --! SYNMODE x = GENERIC SYN k = INT; MODULE SPEC END; -- a template without a body
   --! SYNMODE x = GENERIC SYN k = INT; MODULE SPEC END; SYNMODE x = GENERIC MODE k = ANY; MODULE BODY END; -- the body has other formals
   --! SYNMODE x = GENERIC SYN k = INT; TASK SPEC GRANT v; DCL v INT; END; SYNMODE x = TASK BODY END; -- an error in a template without instances
   --! SYNMODE x = GENERIC SYN k = INT; MODULE SPEC BASED_ON x END; SYNMODE x = MODULE BODY BASED_ON x END; SYNMODE y = NEW x SYN k = 1; END; -- endless derivation

   n.put (n.get () + 1);
   --! c.put (1); -- this instance holds characters
   --! r := ->o; -- each instance is a mode of its own
   t.put (4_000_000_000);
   t.add (5);
   derived.put (8);
   WRITETEXT (stdout, "%C %C %C%/", r->.get (), c.get (), t.get ());
   DO FOR s IN sources; WRITETEXT (stdout, "%C", s->.get ()); OD;
   WRITETEXT (stdout, "%/");
   p.carry ('z');
END generic_modes;
