-- Bit strings that are longer than a word, sliced at any bit.
bits_: MODULE
   DCL a BOOLS (100) := (100) B'0', v BOOLS (200) VARYING := B'', n INT := 61;
   DCL small BOOLS (6), w WCHARS (4) VARYING := W"ab";

   ones: PROC (b BOOLS (200) VARYING) RETURNS (INT);
      DCL count INT := 0;
      DO FOR i := 0 TO LENGTH (b) - 1;
         IF b(i) THEN count +:= 1; FI;
      OD;
      RETURN count;
   END ones;

   a(n UP 6) := B'110101';
   small := a(n + 1 UP 6);
   WRITETEXT (stdout, "%C %C %C%/", small = B'101010', ones (a), ones (NOT a));
   a(1:99) := a(0:98);
   WRITETEXT (stdout, "%C %C%/", a(n), a(n + 1));
   v := small // a // TRUE;
   WRITETEXT (stdout, "%C %C%/", LENGTH (v), ones (v));
   v := v(6 UP n + 39) XOR NOT a;
   WRITETEXT (stdout, "%C %C%/", LENGTH (v), ones (v));
   v := v AND a(0 UP n) ON (RANGEFAIL): WRITETEXT (stdout, "lengths differ%/"); END;
   WRITETEXT (stdout, "%C %C %C%/", a < v, a(0 UP n) < a, small(0:2) // small(3:5) = small);
   w := w(1) // w;
   WRITETEXT (stdout, "%C %C %C%/", w = W"bab", w > W"ba", w < W"bb");
END bits_;
