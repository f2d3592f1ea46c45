-- 3.3: explicit and implicit read-only modes, and the novelty and size of modes that are not
-- names.
mode_classification:
MODULE
   SYNMODE fixed = READ INT, word = READ CHARS (4), table = READ ARRAY (1:3) INT;
   --! SYNMODE fixed = READ READ INT, word = READ CHARS (4), table = READ ARRAY (1:3) INT; -- READ comes once
   NEWMODE level = INT, code = CHARS (4), list = ARRAY (1:3) INT;
   SYNMODE shape = STRUCT (round BOOL, CASE round OF (TRUE): radius INT, (FALSE): ESAC);
   DCL k fixed := 1, w word := "abcd", short word (2) := "ab";
   DCL t table := [1, 2, 3], few table (2) := [4, 5];
   DCL s READ STRUCT (a INT, b BOOL) := [6, TRUE], disc shape (TRUE);
   DCL i INT, l level := 2, narrow level (1:3), c code (2) := "pq", part list (2) := [7, 8];
   DCL letters CHARS (2), pair ARRAY (1:2) INT;

   i := k;
   --! k := 2; -- the mode is explicitly read-only
   --! short := "cd"; -- a parameterized string mode inherits READ from its origin
   --! few := [0, 0]; -- a parameterized array mode inherits READ from its origin
   --! w (0) := 'x'; -- the elements of a read-only string are read-only
   --! t (1) := 0; -- the elements of a read-only array are read-only
   --! s.a := 0; -- the fields of a read-only structure are read-only
   --! disc.round := TRUE; -- the tag of a parameterized structure is read-only
   WRITETEXT (stdout, "read: %C %C %C %C %C %C %C%/",
              i, w, short, t (3), few (2), s.a, disc.round);
   narrow := l;
   --! narrow := i; -- a range has the novelty of its parent
   letters := "rs";
   --! letters := c; -- a parameterized string mode has the novelty of its origin
   pair := [9, 10];
   --! pair := part; -- a parameterized array mode has the novelty of its origin
   WRITETEXT (stdout, "novelty: %C %C %C %C %C%/", narrow, c, letters, part (2), pair (2));
   WRITETEXT (stdout, "size: %C %C %C %C %C%/",
              SIZE (fixed), SIZE (word), SIZE (table), SIZE (few), SIZE (level));
END mode_classification;
