-- An assignment that causes an exception leaves its target as it was.
failures: MODULE
   SYNMODE digit = INT (0:9), digits = ARRAY (1:3) digit;
   DCL d, e digit := 1, all_ digits := [1, 2, 3], ten INT := 10, zero INT := 0;
   DCL short CHARS (5) VARYING := "abc", fixed CHARS (3) := "xyz", long_ CHARS (9) VARYING := "1234";
   DCL set_ POWERSET INT (1:200) := [1];

   d, e := ten ON (RANGEFAIL): WRITETEXT (stdout, "%C %C%/", d, e); END;
   all_ := [7, 8, ten] ON (RANGEFAIL): WRITETEXT (stdout, "%C %C%/", all_(1), all_(2)); END;
   all_ := [7, ten / zero, 9] ON (OVERFLOW): WRITETEXT (stdout, "%C%/", all_(1)); END;
   short := "q" // long_ // "r" ON (RANGEFAIL): WRITETEXT (stdout, "%C%/", short); END;
   short //:= long_ ON (RANGEFAIL): WRITETEXT (stdout, "%C%/", short); END;
   fixed := long_ ON (RANGEFAIL): WRITETEXT (stdout, "%C%/", fixed); END;
   all_(1:zero + 2) := [4, 5, 6] ON (RANGEFAIL): WRITETEXT (stdout, "%C%/", all_(1)); END;
   set_ OR:= [ten, zero] ON (RANGEFAIL): WRITETEXT (stdout, "%C%/", CARD (set_)); END;
END failures;
