-- 6.20.4: locations on the heap.
allocate_and_terminate:
MODULE
   NEWMODE node = STRUCT (value INT, next REF node);
   SYNMODE digit = INT (0:9), constant = READ INT, line = CHARS (9), list = ARRAY (1:9) INT;
   SYNMODE shape = STRUCT (round BOOL, CASE round OF (TRUE): radius INT, (FALSE): side INT ESAC);
   SYNMODE queue = BUFFER INT, slab = ARRAY (1:100_000_000) LONG, page = ARRAY (1:1_000_000) LONG;
   DCL head, rest REF node := NULL, d REF digit, fixed REF constant, n INT := 3, round BOOL := TRUE;
   DCL s ROW line, a ROW list, v ROW shape, orders REF queue, free PTR, slabs ARRAY (1:4) PTR;

   push: PROC (value INT);
      head := ALLOCATE (node, [value, head]);
   END push;

   DO FOR i := 1 TO 3; push (i); OD;
   DO WHILE head /= NULL;
      WRITETEXT (stdout, "%C ", head->.value);
      rest := head->.next;
      TERMINATE (head);
      --! TERMINATE (n); -- an integer is not a reference
      --! TERMINATE (head->); -- nor is the location referred to
      --! TERMINATE (node); -- nor is a mode
      --! TERMINATE (); -- the argument is missing
      --! TERMINATE (head, rest); -- there is one argument
      head := rest;
   OD;
   WRITETEXT (stdout, "outlive the call that made them%/");
   d := ALLOCATE (digit);
   --! d := ALLOCATE (n); -- a location is not a mode
   --! d := ALLOCATE (); -- the mode is missing
   --! d := ALLOCATE (digit, TRUE); -- the value does not suit the mode
   --! d := ALLOCATE (digit, 1, 2); -- there is one value
   --! d := ALLOCATE (node); -- the result refers to another mode
   --! n := ALLOCATE (INT); -- the result is a reference
   d-> := 4;
   fixed := ALLOCATE (constant, 5);
   --! fixed := ALLOCATE (constant); -- a read-only location needs a value
   WRITETEXT (stdout, "static: %C %C%/", d->, fixed->);
   s := ALLOCATE (line (n), "abc");
   --! s := ALLOCATE (line ('a')); -- the length is not an integer
   a := ALLOCATE (list (n), [7, 8, 9]);
   --! a := ALLOCATE (list (TRUE)); -- the bound does not suit the index mode
   v := ALLOCATE (shape (round));
   --! v := ALLOCATE (shape (round, round)); -- too many parameters
   v->.radius := 6;
   WRITETEXT (stdout, "dynamic: %C %C %C %C %C%/", s->, UPPER (a->), a->(3), v->.round, v->.radius);
   TERMINATE (s);
   TERMINATE (a);
   TERMINATE (v);
   orders := ALLOCATE (queue);
   SEND orders-> (11);
   SEND orders-> (12);
   RECEIVE CASE (orders-> IN value): WRITETEXT (stdout, "a buffer: %C%/", value); ESAC;
   TERMINATE (orders);

   d := ALLOCATE (digit, n + 7) ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: the value%/"); END;
   s := ALLOCATE (line (n), "ab")
      ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: its length%/"); END;
   a := ALLOCATE (list (n + 7)) ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: the bound%/"); END;
   v := ALLOCATE (shape (round), [FALSE, 1])
      ON (TAGFAIL): WRITETEXT (stdout, "TAGFAIL: the tag%/"); END;
   TERMINATE (head) ON (EMPTY): WRITETEXT (stdout, "EMPTY: a reference%/"); END;
   s := NULL;
   TERMINATE (s) ON (EMPTY): WRITETEXT (stdout, "EMPTY: a row%/"); END;
   DO FOR i := 1 TO 1000;
      free := ALLOCATE (page);
      TERMINATE (free);
   OD;
   WRITETEXT (stdout, "storage is used again%/");
   DO FOR each IN slabs; each := ALLOCATE (slab); OD
      ON (ALLOCATEFAIL): WRITETEXT (stdout, "ALLOCATEFAIL: the heap is full%/"); END;
END allocate_and_terminate;
