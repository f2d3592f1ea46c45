-- Quicksort, finished by insertion sort.
sorting: MODULE
   SYN size = 50_000;
   SYNMODE list = ARRAY (1:size) INT;
   DCL numbers list, seed INT := 1, total INT := 0;

   partition: PROC (a list LOC, low, high INT);
      DCL i INT := low, j INT := high, pivot INT := a ((low + high) / 2), spare INT;
      DO WHILE i <= j;
         DO WHILE a (i) < pivot; i +:= 1; OD;
         DO WHILE a (j) > pivot; j -:= 1; OD;
         IF i <= j THEN
            spare := a (i); a (i) := a (j); a (j) := spare;
            i +:= 1;
            j -:= 1;
         FI;
      OD;
      IF j - low > 24 THEN partition (a, low, j); FI;
      IF high - i > 24 THEN partition (a, i, high); FI;
   END partition;

   insertion: PROC (a list LOC);
      DCL j, item INT;
      DO FOR i := 2 TO size;
         item := a (i);
         j := i;
         DO WHILE j > 1 ANDIF a (j - 1) > item;
            a (j) := a (j - 1);
            j -:= 1;
         OD;
         a (j) := item;
      OD;
   END insertion;

   DO FOR pass := 1 TO 250;
      DO FOR n IN numbers;
         seed := (seed * 1103 + 12_345) MOD 1_000_003;
         n := seed;
      OD;
      partition (numbers, 1, size);
      insertion (numbers);
      total +:= numbers (pass * 100);
   OD;
   WRITETEXT (stdout, "%C%/", total);
END sorting;
