-- 10.11: generic procedures and processes, and how an instance gives its parameters.
generic_procedures:
MODULE
   SYN bias = 100;

   fold: GENERIC
      SYN count = INT;
      MODE item = ANY_ASSIGN;
      PROC join (item, item) RETURNS (item);
   PROC (seed item) RETURNS (item);
      DCL so_far item := seed;
      DO FOR i := 2 TO count; so_far := join (so_far, seed); OD;
      RETURN so_far;
   END fold;

   counted: GENERIC SYN stride = ANY_INT; PROC () RETURNS (INT);
      DCL calls INT STATIC INIT := 0;
      calls + := 1;
      RETURN bias + calls * NUM (stride);
   END counted;

   announce: GENERIC MODE item = ANY_DISCRETE; PROC show (item); PROCESS (from item);
      show (SUCC (from));
   END announce;

   SYNMODE word = CHARS (12) VARYING;
   times: PROC (a, b INT) RETURNS (INT); RETURN a * b; END times;
   glue: PROC (a, b word) RETURNS (word); RETURN a // b; END glue;
   letter: PROC (c CHAR); WRITETEXT (stdout, "letter %C%/", c); END letter;
   throwing: PROC (a, b INT) RETURNS (INT) EXCEPTIONS (lost); CAUSE lost; END throwing;

   cube: PROC = NEW fold SYN count = 3; SYNMODE item = INT; PROC join = times; END cube;
   echo: PROC = NEW fold PROC join = glue; SYNMODE item = word; SYN count = 2; END;
   by_one: PROC = NEW counted SYN stride = 1; END by_one;
   by_ten: PROC = NEW counted SYN stride = 10; END by_ten;
   speller: PROCESS = NEW announce SYNMODE item = CHAR; PROC show = letter; END speller;

   once: PROC = NEW fold SYN count = 1; SYNMODE item = INT; PROC join = times; END once;
   x: PROC = NEW counted SYN stride = 0; END x;
   --! x: PROC = NEW fold SYNMODE item = INT; PROC join = times; END x; -- a synonym is missing
   --! x: PROC = NEW fold SYN count = 1; PROC join = times; END x; -- a mode is missing
   --! x: PROC = NEW fold SYN count = 1; SYNMODE item = INT; END x; -- a procedure is missing
   --! x: PROC = NEW counted SYN stride = 1, stride = 2; END x; -- a parameter is given twice
   --! x: PROC = NEW counted SYN stride = 1, extra = 2; END x; -- no such parameter
   --! x: PROC = NEW counted SYNMODE stride = INT; END x; -- a mode for a synonym
   --! x: PROC = NEW fold SYN count = TRUE; SYNMODE item = INT; PROC join = times; END x; -- not a value of the formal's mode
   --! x: PROC = NEW fold SYN count = 1; SYNMODE item = INT; PROC join = glue; END x; -- the procedure has other parameters
   --! x: PROC = NEW fold SYN count = 1; SYNMODE item = INT; PROC join = throwing; END x; -- the procedure has other exceptions
   --! x: PROC = NEW fold SYN count = 1; SYNMODE item = INT; PROC join = bias; END x; -- not a procedure
   --! x: PROC = NEW fold SYN count = 1; NEWMODE item = INT; PROC join = times; END x; -- a new mode is not INT
   --! x: PROCESS = NEW counted SYN stride = 1; END x; -- the template is of another kind
   --! x: PROC = NEW times SYN stride = 1; END x; -- not a template
   --! x: PROC = NEW counted SYN stride = 1; END y; -- the closing name differs
   --! x: GENERIC SYN n = INT; MODE n = ANY; PROC (); END x; -- two formals of one name
   --! x: GENERIC SYN n = EVENT; PROC (); END x; -- a formal synonym needs a mode with values
   --! x: PROC (); p: PROCESS = NEW announce SYNMODE item = CHAR; PROC show = letter; END p; END x; -- a process inside a procedure
   --! x: PROC (); p: GENERIC SYN n = INT; PROCESS (); END p; END x; -- and a template of one
   --!~ x: GENERIC SYN n = INT; PROC (); y: PROC = NEW x SYN n = 1; END y; END x; z: PROC = NEW x SYN n = 0; END z; -- endless instantiation
   --!~ x: GENERIC SYN n = INT; PROC (); z: PROC = NEW y SYN k = n; END; END x; y: GENERIC SYN k = INT; PROC (); z: PROC = NEW x SYN n = k + 1; END; END y; w: PROC = NEW x SYN n = 0; END; -- endless, through two templates

   WRITETEXT (stdout, "%C %C %C%/", cube (4), echo ("ab"), once (9));
   --! fold (1); -- a template cannot be called
   --! START announce ('a'); -- or started
   --! cube ("ab"); -- the instance takes an integer
   WRITETEXT (stdout, "%C %C %C%/", by_one (), by_one (), by_ten ());
   BEGIN
      SYN bias = 0;
      local: PROC = NEW counted SYN stride = 7 + bias; END local;
      WRITETEXT (stdout, "%C%/", local ());
   END;
   START speller ('a');
END generic_procedures;
