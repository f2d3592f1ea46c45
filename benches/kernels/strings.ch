-- Splits a text into words, in varying strings, and looks each up among some keywords.
strings: MODULE
   SYN size = 5000;
   SYNMODE word = CHARS (16) VARYING;
   DCL source CHARS (size), keywords ARRAY (1:6) word := ["AB", "BAD", "CAB", "DAD", "A", "ABBA"];

   classify: PROC (w word LOC) RETURNS (INT);
      DO FOR k := 1 TO 6;
         IF w = keywords (k) THEN RETURN k; FI;
      OD;
      RETURN 0;
   END classify;

   scan: PROC () RETURNS (INT);
      DCL current word := "", score INT := 0, c CHAR;
      DO FOR i := 0 TO size - 1;
         c := source (i);
         IF c >= 'a' AND c <= 'z' THEN c := CHAR (NUM (c) - 32); FI;
         IF c /= ' ' AND LENGTH (current) < 16 THEN
            current := current // c;
         ELSE
            score +:= classify (current) + LENGTH (current);
            current := "";
         FI;
      OD;
      RETURN score;
   END scan;

   DCL seed INT := 1, total INT := 0, letters CHARS (10) := "abcdABCD  ";
   DO FOR i := 0 TO size - 1;
      seed := (seed * 1103 + 12_345) MOD 1_000_003;
      source (i) := letters (seed MOD 10);
   OD;
   DO FOR pass := 1 TO 40_000;
      source (pass MOD (size - 8) UP 4) := letters (pass MOD 7 UP 4);
      total := (total + scan ()) MOD 1_000_003;
   OD;
   WRITETEXT (stdout, "%C%/", total);
END strings;
