-- options: --dialect gnu
-- Widths, mixed arithmetic, times as numbers, and modes too large to store.
modes: MODULE
   SYNMODE small = RANGE (0:100), part = INT (0:100), name = CHARS (10) VARYING;
   WRITETEXT (stdout, "%C %C %C %C %C %C%/",
      SIZE (BYTE), SIZE (UINT), SIZE (INT), SIZE (ULONG), SIZE (REAL), SIZE (LONG_REAL));
   WRITETEXT (stdout, "%C %C %C%/", SIZE (small), SIZE (part), SIZE (name));
   WRITETEXT (stdout, "%C %C %C%/", UPPER (INT), LOWER (LONG), UPPER (ULONG));

   DCL b UBYTE := 200, i INT := 32767, l LONG := 100000, u ULONG := H'ffffffff;
   l := l + i * b;
   WRITETEXT (stdout, "%C %C %C%/", l, u > i, u - 1);
   i := i + 1 ON (RANGEFAIL): WRITETEXT (stdout, "rangefail%/"); END;
   i := SUCC (i) ON (OVERFLOW): WRITETEXT (stdout, "overflow%/"); END;
   WRITETEXT (stdout, "%C %C %C %H%/", -7 / 2, -7 MOD 3, -7 REM 3, b);

   DCL r REAL := 1.5, d LONG_REAL := 0.1, f FLOAT := 1E2, big DOUBLE := 2.5e300;
   WRITETEXT (stdout, "%C %C %C %C%/", r, d, f, SQRT (r * r) = 1.5);

   DCL stamp STRUCT (at_ TIME, lasts DURATION) := [60, 1500];
   WRITETEXT (stdout, "%C %C%/", stamp.at_ = ABSTIME (1970, 1, 1, 0, 1, 0), stamp.lasts = MILLISECS (1500));
   WRITETEXT (stdout, "%C %C%/", stamp.at_, stamp.lasts);

   NEWMODE everything = POWERSET LONG, cube = ARRAY (INT, INT, INT) LONG, wide = POWERSET INT;
   NEWMODE sparse = SET (first = 1024, last = 4294967295);
   DCL never everything, nor cube, table ARRAY (INT) BYTE, all_ wide := [-32768:32767];
   table (-32768) := 5;
   WRITETEXT (stdout, "%C %C %C %C%/", UPPER (everything), table (LOWER (table)), CARD (all_), NUM (last));

   NEWMODE message = STRUCT (kind LONG, CASE kind OF (1): digits CHARS (2) ELSE other CHAR (0) VARYING ESAC);
   NEWMODE overlay = STRUCT (CASE OF : whole INT, : flag BOOL ESAC);
   DCL m message := [1, "42"], o overlay := [.whole: 7];
   WRITETEXT (stdout, "%C %C%/", m.digits, o.whole);
END modes;
