-- 4.2.8: elements of array locations, with one index or a list of them.
array_elements:
MODULE
   SYNMODE day = SET (mon, tue, wed, thu);
   NEWMODE slot = INT (1:2);
   DCL l ARRAY (-1:1) INT := [0, 0, 0], hours ARRAY (day (tue:wed)) INT := [0, 0];
   DCL cube ARRAY (0:1, BOOL, 'a':'b') INT := [(*): [(*): [(*): 0]]];
   DCL slots ARRAY (slot) CHAR := ['a', 'b'], flags ARRAY (1:2) BOOL PACK := [TRUE, FALSE];
   DCL n INT := 1, d day := wed, k slot := 2, c CHAR := 'c', p REF INT;

   l (-n) := 5;
   --! l (TRUE) := 5; -- the index does not suit the index mode
   --! l (0.0) := 5; -- the index is not discrete
   --! l (k) := 5; -- the index has another novelty
   --! slots (n) := 'x'; -- the index lacks the novelty of the index mode
   --! hours (1) := 5; -- a set index is not a number
   --! l (0, 0) := 5; -- too many indexes
   --! l () := 5; -- no index
   --! l (0) := 'x'; -- the element has the element mode
   l (n) := 6;
   hours (d) := 8;
   cube (n, TRUE, 'a') := 9;
   WRITETEXT (stdout, "elements: %C %C %C %C %C%/", l (-1), l (0), l (1), hours (wed), slots (k));
   WRITETEXT (stdout, "lists of indexes: %C %C %C%/",
              cube (1) (TRUE) ('a'), cube (1, TRUE) ('a'), cube (1) (TRUE, 'b'));
   p := ->l (n);
   --! ASSERT ->flags (n) /= NULL; -- a packed element is not referable
   WRITETEXT (stdout, "referable: %C %C%/", p->, flags (n));
   l (n + 1) := 0 ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: above%/"); END;
   n := l (-n - 1) ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: below%/"); END;
   hours (SUCC (d)) := 0 ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: a set index%/"); END;
   cube (0, FALSE, c) := 0 ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: the last index%/"); END;
   n := LOWER (INT);
   p := ->l (n) ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: far below%/"); END;
   BEGIN
      DCL calls INT := 0;
      next: PROC () RETURNS (INT);
         calls + := 1;
         RETURN calls - 2;
      END next;
      l (next ()) + := 10;
      l (next ()), l (next ()) := 7;
      WRITETEXT (stdout, "each index is evaluated once: %C %C %C %C%/",
                 l (-1), l (0), l (1), calls);
   END;
END array_elements;
