-- Packed and mapped components leave their neighbours alone, at every offset.
packing: MODULE
   SYNMODE odd = INT (-4000:4000), odds = ARRAY (0:19) odd PACK;
   SYNMODE wide = LONG (0:H'1FFF_FFFF_FFFF_FFFF), wides = ARRAY (0:9) wide PACK;
   SYNMODE header = STRUCT (
      flag BOOL POS (0, 0, 1),
      year INT (2000:2007) POS (0, 1, 3),
      delta INT (-8:7) POS (0, 4, 4),
      across UINT POS (0, 16, 32),
      tail BOOLS (5) POS (1, 27, 5));
   SYNMODE words = ARRAY (0:1) UINT;
   SYNMODE spaced = ARRAY (0:5) INT (0:7) STEP (POS (0, 2, 3), 5);
   SYNMODE mixed = STRUCT (before UBYTE, a INT (0:7) PACK, b INT (0:511) PACK, after_ UBYTE);
   DCL o odds, w wides, h header, s spaced := [0, 1, 2, 3, 4, 5], m mixed := [255, 0, 0, 255];
   DCL raw words LOC := words # (h), total INT := 0, three INT := 3;

   pick: PROC (i INT) RETURNS (odd NONREF LOC);
      RETURN o(i);
   END pick;

   either: PROC (which BOOL) RETURNS (INT (2000:2007) NONREF LOC);
      DCL plain INT (2000:2007) STATIC INIT := 2001;
      IF which THEN RETURN h.year; ELSE RETURN plain; FI;
   END either;

   DO FOR i := 0 TO 19; o(i) := i * 400 - 4000; OD;
   DO FOR e IN o; e := -e; OD;
   DO FOR e DOWN IN o; total +:= e; OD;
   WRITETEXT (stdout, "%C %C %C %C%/", o(0), o(9), o(19), total);
   o(1 UP 10) := o(0 UP 10);
   WRITETEXT (stdout, "%C %C %C %C%/", o(0), o(1), o(10), o(11));
   pick (5) := -1;
   WRITETEXT (stdout, "%C %C %C%/", pick (4), pick (5), pick (6));

   DO FOR i := 0 TO 9; w(i) := UPPER (wide) - LONG (i); OD;
   w(three) := 0;
   WRITETEXT (stdout, "%H %H %H%/", w(three - 1), w(three), w(three + 1));

   raw := [0, 0];
   h.flag := TRUE; h.year := 2005; h.delta := -2; h.across := H'89AB_CDEF; h.tail := B'10001';
   WRITETEXT (stdout, "%H %H%/", raw(0), raw(1));
   raw := [H'FFFF_FFFF, H'FFFF_FFFF];
   DO WITH h;
      year := 2000; across := 0;
      WRITETEXT (stdout, "%C %C%/", year, delta);
   OD;
   WRITETEXT (stdout, "%H %H%/", raw(0), raw(1));
   either (TRUE) := either (FALSE) + 2;
   WRITETEXT (stdout, "%C %H%/", h.year, raw(0));

   s(three:5) := s(0:5 - three);
   DO FOR e IN s; WRITETEXT (stdout, "%C", e); OD;
   m.b := 511; m.a := 5; m.b -:= 1;
   WRITETEXT (stdout, " %C %C %C %C%/", m.before, m.a, m.b, m.after_);
END packing;
