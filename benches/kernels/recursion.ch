-- Takeuchi's function, and the queens problem in a nested procedure.
recursion: MODULE
   tak: PROC (x, y, z INT) RETURNS (INT);
      IF y >= x THEN RETURN z; FI;
      RETURN tak (tak (x - 1, y, z), tak (y - 1, z, x), tak (z - 1, x, y));
   END tak;

   queens: PROC (n INT) RETURNS (INT);
      DCL column ARRAY (1:16) BOOL := [(*): FALSE], rising ARRAY (2:32) BOOL := [(*): FALSE],
          falling ARRAY (-15:15) BOOL := [(*): FALSE], found INT := 0;

      try: PROC (r INT);
         IF r > n THEN found +:= 1; RETURN; FI;
         DO FOR c := 1 TO n;
            IF NOT column (c) ANDIF NOT rising (r + c) ANDIF NOT falling (r - c) THEN
               column (c), rising (r + c), falling (r - c) := TRUE;
               try (r + 1);
               column (c), rising (r + c), falling (r - c) := FALSE;
            FI;
         OD;
      END try;

      try (1);
      RETURN found;
   END queens;

   DO FOR n := 9 TO 12;
      WRITETEXT (stdout, "%C %C%/", tak (n + 18, n + 9, n), queens (n));
   OD;
END recursion;
