-- Seizes and releases the time slots of a switch, kept in powersets.
powersets: MODULE
   SYNMODE slot = INT (0:255), slots = POWERSET slot;
   DCL free ARRAY (0:15) slots, common slots, chosen slot, seed INT := 1, total INT := 0, a, b INT;

   free := [(*): slots [0:255]];
   DO FOR pass := 1 TO 40_000_000;
      seed := (seed * 1103 + 12_345) MOD 1_000_003;
      a := seed MOD 16;
      b := seed / 16 MOD 16;
      common := free (a) AND free (b);
      IF common /= slots [] THEN
         chosen := MIN (common);
         free (a) -:= [chosen];
         free (b) -:= [chosen];
         total +:= chosen;
      FI;
      chosen := seed / 256 MOD 256;
      IF NOT (chosen IN free (a)) THEN free (a) OR:= [chosen]; FI;
      IF pass MOD 64 = 0 THEN
         DO FOR s IN free (b);
            total +:= s;
         OD;
         total := (total + CARD (free (a))) MOD 1_000_003;
      FI;
   OD;
   WRITETEXT (stdout, "%C%/", total);
END powersets;
