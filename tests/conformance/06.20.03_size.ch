-- 6.20.3: SIZE of locations, modes and parameterized modes, in bytes.
size:
MODULE
   SYNMODE list = ARRAY (1:10) INT, line = CHARS (20), record = STRUCT (flag BOOL, count INT);
   SYNMODE kind = INT (1:2);
   SYNMODE shape = STRUCT (k kind, CASE k OF (1): radius INT, (2): area LONG ESAC);
   SYN word_size = SIZE (INT);
   DCL l list, n INT := 3, calls INT := 0, link REF record := NULL;
   DCL packed STRUCT (a, b BOOL PACK) := [TRUE, TRUE];

   index: PROC () RETURNS (INT);
      calls + := 1;
      RETURN 1;
   END index;

   WRITETEXT (stdout, "modes: %C %C %C %C %C%/", SIZE (BOOL), word_size, SIZE (list), SIZE (line), SIZE (record));
   --! n := SIZE (1); -- a value has no size
   --! n := SIZE (n + 1); -- nor has an expression
   --! n := SIZE (index); -- nor has a procedure
   --! n := SIZE (packed.a); -- the location is not referable
   --! n := SIZE (); -- the argument is missing
   WRITETEXT (stdout, "locations: %C %C %C%/", SIZE (l), SIZE (l (2:3)), SIZE (packed));
   WRITETEXT (stdout, "not evaluated: %C %C %C%/", SIZE (l (index ())), SIZE (link->), calls);
   WRITETEXT (stdout, "parameterized: %C %C %C%/", SIZE (list (n)), SIZE (line (n)), SIZE (line (n - 3)));
   --! n := SIZE (list ('a')); -- the bound does not suit the index mode
   --! n := SIZE (line (TRUE)); -- the length is not an integer
   --! n := SIZE (record (1)); -- the structure has no variants
   --! n := SIZE (shape (1, 2)); -- too many parameters
   --! n := SIZE (shape (TRUE)); -- the parameter does not suit the tag
   WRITETEXT (stdout, "a variant: %C%/", SIZE (shape (n - 1)) = SIZE (shape));
   WRITETEXT (stdout, "a dynamic location: %C%/", SIZE (l (1:n)));
   calls := SIZE (list (n + 8))
      ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: above the index%/"); END;
   calls := SIZE (list (n - 3))
      ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: below the index%/"); END;
   calls := SIZE (line (n + 18)) ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: too long%/"); END;
   calls := SIZE (line (-n)) ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: negative%/"); END;
   calls := SIZE (shape (n)) ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: no such tag%/"); END;
END size;
