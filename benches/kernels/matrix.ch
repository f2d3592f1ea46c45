-- A product of real matrices and all shortest paths, with every variable at module level.
matrix: MODULE
   SYN n = 90;
   DCL a, b, c ARRAY (1:n, 1:n) FLOAT, cost ARRAY (1:n, 1:n) INT;
   DCL i, j, k, total INT := 0, sum FLOAT;

   multiply: PROC ();
      i := 1;
      DO WHILE i <= n;
         j := 1;
         DO WHILE j <= n;
            sum := 0.0;
            k := 1;
            DO WHILE k <= n;
               sum +:= a (i, k) * b (k, j);
               k +:= 1;
            OD;
            c (i, j) := sum;
            j +:= 1;
         OD;
         i +:= 1;
      OD;
   END multiply;

   shorten: PROC ();
      DO FOR via := 1 TO n;
         DO FOR source := 1 TO n;
            DO FOR target := 1 TO n;
               IF cost (source, via) + cost (via, target) < cost (source, target) THEN
                  cost (source, target) := cost (source, via) + cost (via, target);
               FI;
            OD;
         OD;
      OD;
   END shorten;

   DO FOR pass := 1 TO 700;
      DO FOR r := 1 TO n;
         DO FOR s := 1 TO n;
            a (r, s) := FLOAT ((r + s + pass) MOD 7);
            b (r, s) := FLOAT (r * s MOD 5);
            cost (r, s) := 1 + (r * 37 + s * 101 + pass) MOD 199;
         OD;
      OD;
      multiply ();
      shorten ();
      total +:= INT (c (1 + pass MOD n, 7)) + cost (3, 1 + pass MOD n);
   OD;
   WRITETEXT (stdout, "%C%/", total);
END matrix;
