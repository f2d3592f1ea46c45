-- options: --dialect gnu
-- status: 70
<> OPTIMIZE <>
directives: MODULE
   <> ALL_STATIC_ON <>
   next: PROC (reset BOOL) RETURNS (INT);
      DCL count INT;
      IF reset THEN count := 0; FI;
      count +:= 1;
      RETURN count;
   END next;
   <> ALL_STATIC_OFF <>
   next (TRUE);
   next (FALSE);
   WRITETEXT (stdout, "%C%/", next (FALSE));

   DCL digit INT (0:9), wide INT := 12, cell REF INT := -> wide;
   <> RANGE_OFF <>
   <> EMPTY_OFF <>
   digit := cell->;
   <> EMPTY_ON <>
   <> RANGE_ON <>
   WRITETEXT (stdout, "unchecked%/");
   digit := wide;
END directives;
