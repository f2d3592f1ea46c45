-- Padding, unused bits and the rest of a varying string never affect a result.
unused: MODULE
   SYNMODE few = POWERSET INT (1:5), many = POWERSET INT (1:70), two_words = ARRAY (0:1) LONG;
   SYNMODE padded = STRUCT (b BYTE, i INT), two_ints = ARRAY (0:1) INT;
   SYNMODE three_bits = BOOLS (3), flags = ARRAY (1:5) BOOL PACK;
   SYNMODE named = STRUCT (name CHARS (6) VARYING, weight FLOAT);
   DCL f few, m many, p, q padded, b three_bits, g flags, x, y named;

   UBYTE # (f) := 255;
   WRITETEXT (stdout, "%C %C %C %C%/", CARD (f), MAX (f), f = [1:5], CARD (NOT f));
   two_words # (m) := [0, -1];
   WRITETEXT (stdout, "%C %C %C %C %C%/", CARD (m), MIN (m), MAX (m), m = [65:70], m < [64:70]);
   DO FOR i DOWN IN m; WRITETEXT (stdout, "%C;", i); OD;
   WRITETEXT (stdout, "%C %C%/", CARD (NOT m), MAX (NOT m));
   two_ints # (p) := [H'0101, 7];
   two_ints # (q) := [H'0201, 7];
   UBYTE # (b) := 255;
   UBYTE # (g) := 255;
   WRITETEXT (stdout, "%C %C %C%/", p = q, b = B'111', g = [(*): TRUE]);
   x := ["longer", 0.0];
   x.name := "ab";
   y := ["ab", 0.0];
   y.weight := -y.weight;
   WRITETEXT (stdout, "%C%/", x = y);
END unused;
