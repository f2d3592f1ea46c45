-- 4.2.9: parts of array locations, which take the lower bound of the whole array.
array_slices:
MODULE
   SYNMODE day = SET (mon, tue, wed, thu), list = ARRAY (3:8) INT;
   DCL l list := [3, 4, 5, 6, 7, 8], hours ARRAY (day) INT := [1, 2, 3, 4];
   DCL flags ARRAY (1:12) BOOL PACK := [(*): FALSE], two REF list (4);
   DCL i INT := 5, j INT := 7, d day := wed;

   show: PROC ();
      DO FOR each IN l;
         WRITETEXT (stdout, "%C;", each);
      OD;
      WRITETEXT (stdout, "%/");
   END show;

   l (3:4) := [30, 40];
   --! l (2:3) := [30, 40]; -- the lower element is below the bounds
   --! l (8:9) := [30, 40]; -- the upper element is above the bounds
   --! l (4:3) := [(*): 0]; -- an array slice cannot be empty
   --! l (3 UP 0) := [(*): 0]; -- the size must be at least one
   --! l (i UP 7) := [(*): 0]; -- the size is more than the whole array
   --! l (8 UP 2) := [30, 40]; -- the slice runs past the end
   --! l (mon:tue) := [30, 40]; -- the ends do not suit the index mode
   --! hours (1 UP 2) := [30, 40]; -- nor does the first element
   --! hours (mon UP tue) := [30, 40]; -- the size must be an integer
   --! l (3:4) := l (3:5); -- the numbers of elements differ
   show ();
   WRITETEXT (stdout, "bounds: %C %C %C %C%/",
              LOWER (l (i:j)), UPPER (l (i:j)), l (i:j) (3), UPPER (l (j UP 1)));
   WRITETEXT (stdout, "set index: %C %C%/", UPPER (hours (d:thu)), hours (d UP 2) (tue));
   l (4:8) := l (3:j);
   show ();
   l (3 UP i - 1) := l (i:8);
   show ();
   flags (j UP 3) := [TRUE, FALSE, TRUE];
   flags (1:3) := flags (j:9);
   WRITETEXT (stdout, "packed: %C %C %C %C %C%/",
              flags (1), flags (2), flags (3), flags (4), flags (9));
   two := ->l (i UP 2);
   --! two := ->l (i:6); -- an end that is not literal makes the mode dynamic
   --! ASSERT ->flags (1:8) /= NULL; -- a slice of packed elements is not referable
   WRITETEXT (stdout, "referable: %C %C%/", two->(3), two->(4));
   l (i - 3:4) := [(*): 0] ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: below%/"); END;
   l (i:j + 2) := [(*): 0] ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: above%/"); END;
   l (i:i - 1) := [(*): 0] ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: reversed%/"); END;
   l (i UP i - 5) := [(*): 0] ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: no elements%/"); END;
   l (j UP 3) := [(*): 0]
      ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: a size past the end%/"); END;
   l (i:j) := l (3:4)
      ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: other numbers of elements%/"); END;
   l (i:j) (6) := 0 ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: beyond the slice%/"); END;
END array_slices;
