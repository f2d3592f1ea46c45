-- 3.13.5: PACK and NOPACK, how far each reaches, and which components stay referable.
packing:
MODULE
   SYNMODE colour = SET (red, green, blue), point = STRUCT (x, y INT);
   SYNMODE tight = STRUCT (a, b BOOL PACK, c colour PACK, d INT (0:15) PACK);
   --! SYNMODE tight = STRUCT (a, b BOOL PACK NOPACK, c colour PACK, d INT (0:15) PACK); -- a field has one layout
   DCL t tight := [TRUE, FALSE, blue, 9], flags ARRAY (0:63) BOOL PACK := [(*): FALSE];
   DCL signed ARRAY (1:30) INT (-4:3) PACK, loose ARRAY (1:2) BOOL NOPACK := [TRUE, FALSE];
   DCL near STRUCT (f ARRAY (0:1) BOOL PACK) := [[FALSE, TRUE]];
   DCL mixed STRUCT (on BOOL PACK, p point NOPACK) := [TRUE, [1, 2]];
   DCL p PTR, n INT := 16, sum INT := 0;

   WRITETEXT (stdout, "sizes: %C %C %C%/", SIZE (flags), SIZE (t) < 4, SIZE (loose));
   t.b := TRUE;
   t.c := green;
   WRITETEXT (stdout, "neighbours are kept: %C %C %C %C%/", t.a, t.b, t.c, t.d);
   t.d := n ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: a packed field keeps its range%/"); END;
   flags (n), flags (63) := TRUE;
   WRITETEXT (stdout, "single bits: %C %C %C %C%/",
              flags (15), flags (16), flags (17), flags (63));
   DO FOR i := 1 TO 30;
      signed (i) := i MOD 8 - 4;
   OD;
   DO FOR each IN signed;
      sum + := each;
   OD;
   WRITETEXT (stdout, "across bytes: %C %C %C %C %C%/",
              signed (3), signed (8), signed (22), signed (23), sum);
   signed (2:4) := signed (21:23);
   WRITETEXT (stdout, "slices: %C %C %C %C%/", signed (1), signed (2), signed (4), signed (5));
   p := ->loose (1);
   --! p := ->flags (1); -- a packed element is not referable
   --! p := ->flags (0:7); -- nor is a slice of packed elements
   --! p := ->t.d; -- nor is a packed field
   --! p := ->near.f (0); -- PACK belongs to the nearest mode, the array
   WRITETEXT (stdout, "referable: %C %C %C %C%/",
              p->BOOL, ->near.f /= NULL, ->mixed.p.y /= NULL, near.f (1));
   BEGIN
      SYNMODE nibbles = ARRAY (1:5) INT (0:15) PACK;
      DCL a, b nibbles := [1, 2, 3, 4, 5], grid ARRAY (1:3, 1:3) BOOL PACK PACK := [(*): [(*): FALSE]];
      DCL odd STRUCT (on BOOL PACK, wide LONG PACK, x FLOAT PACK, bits BOOLS (5) PACK, t tight PACK);
      swap: PROC (x, y INT (0:15) INOUT);
         DCL kept INT := x;
         x := y;
         y := kept;
      END swap;
      swap (a (1), a (4));
      a (5) + := 10;
      WRITETEXT (stdout, "INOUT and combined: %C %C %C %C %C%/",
                 a (1), a (4), a (5), a = b, a (2:3) = b (2:3));
      a (2:5) := a (1:4);
      WRITETEXT (stdout, "overlap: %C %C%/", a = [4, 4, 2, 3, 1], a (n - 14:3) = [4, 2]);
      grid (2) := [TRUE, FALSE, TRUE];
      grid (3) := grid (2);
      WRITETEXT (stdout, "two levels: %C %C %C %C%/",
                 grid (1, 3), grid (3, 1), grid (3, 2), grid (2) = grid (3));
      odd := [TRUE, LOWER (LONG) + 1, 2.5, B'10011', t];
      odd.bits (1) := TRUE;
      odd.t.d := 3;
      WRITETEXT (stdout, "wide fields: %C %C %C %C %C %C%/",
                 odd.on, odd.wide, odd.x, odd.bits, odd.t.c, odd.t.d);
   END;
END packing;
