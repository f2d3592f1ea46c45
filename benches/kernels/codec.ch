-- An adaptive differential coder behind a short filter.
codec: MODULE
   SYN size = 8000, taps = 11;
   NEWMODE channel = STRUCT (predicted, level INT);
   DCL samples ARRAY (0:size + taps) INT (-32768:32767), steps ARRAY (0:63) INT;
   SYN weights ARRAY (1:taps) INT = [-2, 3, -7, 18, 70, 92, 70, 18, -7, 3, -2],
       moves ARRAY (0:7) INT = [-1, -1, -1, -1, 2, 4, 6, 8];

   filter: PROC (first INT) RETURNS (INT);
      DCL sum INT := 0;
      DO FOR k := 1 TO taps;
         sum +:= weights (k) * samples (first + k);
      OD;
      RETURN sum / 256;
   END filter;

   encode: PROC (state channel LOC, sample INT) RETURNS (INT);
      DCL step INT := steps (state.level), error INT := sample - state.predicted, code, change INT;
      code := ABS (error) * 4 / step;
      IF code > 7 THEN code := 7; FI;
      change := (2 * code + 1) * step / 8;
      IF error < 0 THEN state.predicted -:= change; ELSE state.predicted +:= change; FI;
      state.level +:= moves (code);
      IF state.level < 0 THEN state.level := 0; ELSIF state.level > 63 THEN state.level := 63; FI;
      RETURN code;
   END encode;

   DCL line channel := [0, 0], seed INT := 1, total INT := 0;
   steps (0) := 16;
   DO FOR i := 1 TO 63;
      steps (i) := steps (i - 1) * 11 / 10 + 1;
   OD;
   DO FOR i := 0 TO size + taps;
      seed := (seed * 1103 + 12_345) MOD 1_000_003;
      samples (i) := ABS (i * 300 MOD 40_000 - 20_000) - 10_000 + seed MOD 2000;
   OD;
   DO FOR pass := 1 TO 6000;
      DO FOR i := 0 TO size - 1;
         total +:= encode (line, filter (i));
      OD;
   OD;
   WRITETEXT (stdout, "%C %C%/", total, line.predicted);
END codec;
