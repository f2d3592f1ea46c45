-- Repetitive constants become fills and loops, and huge locals are released on every way out.
large: MODULE
   SYNMODE table = ARRAY (1:1_000_000) UBYTE, cell = STRUCT (key INT, used BOOL);
   SYNMODE huge = ARRAY (1:17_000_000) UBYTE, vast = ARRAY (1:250_000_000) INT;
   SYN steps ARRAY (1:5000) INT = [(1:10): 1, (5000): 3, (ELSE): 2];
   DCL t table INIT := [(7): 1, (ELSE): 2], cells ARRAY (1:10_000) cell INIT := [(*): [-1, TRUE]];
   DCL sieve POWERSET INT (2:100_000) := [2:100_000], total INT := 0;

   work: PROC (n INT) RETURNS (INT) EXCEPTIONS (odd);
      DCL h huge := [(*): 1];
      IF n MOD 2 = 1 THEN CAUSE odd; FI;
      RETURN INT (h(n + 1));
   END work;

   impossible: PROC ();
      DCL v vast;
      v(total) := 1;
   END impossible;

   DO FOR e IN t; total +:= INT (e); OD;
   WRITETEXT (stdout, "%C %C %C%/", total, cells(10_000).key, cells(1).used);
   total := 0;
   DO FOR i := 1 TO 5000; total +:= steps(i); OD;
   WRITETEXT (stdout, "%C%/", total);
   DO FOR i := 2 TO 316;
      IF i IN sieve THEN
         DO FOR j := i * i BY i TO 100_000; sieve -:= [j]; OD;
      FI;
   OD;
   WRITETEXT (stdout, "%C %C%/", CARD (sieve), MAX (sieve));
   total := 0;
   DO FOR i := 1 TO 8;
      total +:= work (i) ON (odd): total +:= 100; END;
   OD;
   WRITETEXT (stdout, "%C%/", total);
   impossible () ON (SPACEFAIL): WRITETEXT (stdout, "no room%/"); END;
END large;
