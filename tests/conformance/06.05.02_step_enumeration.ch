-- 6.5.2: counting from a start value to an end value.
step_enumeration:
MODULE
   SYNMODE day = SET (mon, tue, wed, thu, fri), code = SET (low = 1, high = 5);
   NEWMODE metres = INT;
   DCL i INT := 3, last INT := 3, stride INT := 2, far metres := 2, first day := tue;
   DCL level code := low, wide LONG := 4, p REF INT := ->last;

   DO FOR k := 1 TO 4; WRITETEXT (stdout, "%C ", k); OD;
   --! DO FOR k := 1 TO 4; k := 2; OD; -- the counter is a value
   --! DO FOR k := 1 TO 4; p := ->k; OD; -- so nothing can refer to it
   --! DO FOR k := 1 TO 4; OD; last := k; -- the counter is local to the loop
   --! DO FOR k := 1 TO 4, k := 1 TO 2; OD; -- two counters have one name
   --! DO FOR k := 1.0 TO 4.0; OD; -- the bounds are not discrete
   --! DO FOR k := 1 TO 'z'; OD; -- the bounds do not agree
   --! DO FOR k := last TO far; OD; -- their novelties differ
   --! DO FOR k := last TO wide; OD; -- INT and LONG do not mix
   --! DO FOR k := 1 BY far TO last; OD; -- the step does not agree with the end
   --! DO FOR k := 'a' BY 2 TO 'z'; OD; -- only integers take a step
   --! DO FOR k := 'a' BY 'b' TO 'z'; OD; -- the step is not an integer
   --! DO FOR k := 1 BY 0.5 TO 4; OD; -- nor is a floating point step
   --! DO FOR k := level TO level; OD; -- a numbered set cannot be counted through
   --! DO FOR k := -1 TO 18_446_744_073_709_551_615; OD; -- no integer mode holds both bounds
   --! DO FOR k := 4 DOWN BY 2 TO 1; OD; -- BY comes before DOWN
   --! DO FOR k := 1; OD; -- the end value is missing
   WRITETEXT (stdout, "up%/");
   DO FOR k := 2 DOWN TO -2; WRITETEXT (stdout, "%C ", k); OD;
   WRITETEXT (stdout, "down%/");
   DO FOR k := 1 BY 3 TO 9; WRITETEXT (stdout, "%C ", k); OD;
   DO FOR k := 10 BY 5 DOWN TO 0; WRITETEXT (stdout, "%C ", k); OD;
   WRITETEXT (stdout, "by steps%/");
   DO FOR k := last TO 2; WRITETEXT (stdout, "%C ", k); OD;
   DO FOR k := last DOWN TO 4; WRITETEXT (stdout, "%C ", k); OD;
   DO FOR k := last TO last; WRITETEXT (stdout, "%C ", k); OD;
   WRITETEXT (stdout, "none, none and one%/");
   DO FOR k := 0 BY stride TO last + 1;
      last := 100;
      stride := 1;
      WRITETEXT (stdout, "%C ", k);
   OD;
   WRITETEXT (stdout, "the control is evaluated once%/");
   DO FOR c := 'x' TO 'z'; WRITETEXT (stdout, "%C ", c); OD;
   DO FOR d := first DOWN TO mon; WRITETEXT (stdout, "%C ", d); OD;
   DO FOR b := FALSE TO TRUE; WRITETEXT (stdout, "%C ", b); OD;
   DO FOR m := 1 TO far; WRITETEXT (stdout, "%C ", m + far); OD;
   --! DO FOR m := 1 TO far; last := m; OD; -- the counter has the novelty of its bounds
   DO FOR w := wide TO 4; WRITETEXT (stdout, "%C ", w); OD;
   WRITETEXT (stdout, "other modes%/");
   DO FOR a := 1 TO 9, b := 'c' DOWN TO 'a', d IN day;
      WRITETEXT (stdout, "%C%C%C ", a, b, d);
   OD;
   WRITETEXT (stdout, "the shortest ends all%/");
   DO FOR i := 1 TO 2;
      DO FOR j := i TO 2; WRITETEXT (stdout, "%C%C ", i, j); OD;
   OD;
   WRITETEXT (stdout, "the outer i is still %C%/", i);
   DO FOR bad := -1 TO 0;
      stride := bad;
      DO FOR k := 5 BY stride TO 1; WRITETEXT (stdout, "%C", k); OD
         ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: step %C%/", stride); END;
   OD;
   ASSERT level = low AND p-> = 100;
END step_enumeration;
