-- Digit analysis in a trie on the heap.
trees: MODULE
   NEWMODE node = STRUCT (next ARRAY (0:9) REF node, route INT);
   DCL root REF node, seed INT := 1, total INT := 0;

   random: PROC () RETURNS (INT);
      seed := (seed * 1103 + 12_345) MOD 1_000_003;
      RETURN seed;
   END random;

   fresh: PROC () RETURNS (REF node);
      RETURN ALLOCATE (node, node [[(*): NULL], 0]);
   END fresh;

   insert: PROC (number, route INT);
      DCL here REF node := root, rest INT := number;
      DO WHILE rest > 0;
         IF here->.next (rest MOD 10) = NULL THEN here->.next (rest MOD 10) := fresh (); FI;
         here := here->.next (rest MOD 10);
         rest := rest / 10;
      OD;
      here->.route := route;
   END insert;

   longest_match: PROC (number INT) RETURNS (INT);
      DCL here REF node := root, rest INT := number, best INT := 0;
      DO WHILE here /= NULL;
         IF here->.route /= 0 THEN best := here->.route; FI;
         here := here->.next (rest MOD 10);
         rest := rest / 10;
      OD;
      RETURN best;
   END longest_match;

   weigh: PROC (tree REF node) RETURNS (INT);
      DCL sum INT := tree->.route;
      DO FOR digit := 0 TO 9;
         IF tree->.next (digit) /= NULL THEN sum +:= weigh (tree->.next (digit)); FI;
      OD;
      RETURN sum;
   END weigh;

   root := fresh ();
   DO FOR i := 1 TO 3000;
      insert (random () MOD 20_000, 1 + i MOD 50);
   OD;
   DO FOR pass := 1 TO 3000;
      DO FOR i := 1 TO 10_000;
         total +:= longest_match (random ());
      OD;
      total := (total + weigh (root)) MOD 1_000_003;
   OD;
   WRITETEXT (stdout, "%C%/", total);
END trees;
