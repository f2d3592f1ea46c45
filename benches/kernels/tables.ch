-- Look-up by binary search and in an open hash table; a miss is an exception.
tables: MODULE
   SYN count = 3000, buckets = 8191;
   DCL sorted ARRAY (1:count) INT,
       hashed ARRAY (0:buckets - 1) STRUCT (key, port INT);

   search: PROC (key INT) RETURNS (INT);
      DCL low INT := 1, high INT := count, middle INT;
      DO WHILE low <= high;
         middle := (low + high) / 2;
         IF sorted (middle) = key THEN RETURN middle;
         ELSIF sorted (middle) < key THEN low := middle + 1;
         ELSE high := middle - 1;
         FI;
      OD;
      RETURN 0;
   END search;

   place: PROC (key INT) RETURNS (INT);
      DCL i INT := key * 31 MOD buckets;
      DO WHILE hashed (i).key /= 0 ANDIF hashed (i).key /= key;
         i := (i + 1) MOD buckets;
      OD;
      RETURN i;
   END place;

   route: PROC (key INT) RETURNS (INT) EXCEPTIONS (unknown);
      DCL i INT := place (key);
      IF hashed (i).key = 0 THEN CAUSE unknown; FI;
      RETURN hashed (i).port;
   END route;

   DCL seed INT := 1, key INT := 0, total, misses INT := 0;
   DO FOR i := 1 TO count;
      seed := (seed * 1103 + 12_345) MOD 1_000_003;
      key +:= 1 + seed MOD 5;
      sorted (i) := key;
      hashed (place (key)) := [key, i MOD 32];
   OD;
   DO FOR pass := 1 TO 14_000_000;
      seed := (seed * 1103 + 12_345) MOD 1_000_003;
      key := 1 + seed MOD 9000;
      total +:= search (key) MOD 8;
      total +:= route (key) ON (unknown): misses +:= 1; END;
   OD;
   WRITETEXT (stdout, "%C %C%/", total, misses);
END tables;
