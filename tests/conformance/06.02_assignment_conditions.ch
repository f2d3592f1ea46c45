-- 6.2: the conditions of assignment that are checked at run time.
assignment_conditions:
MODULE
   SYNMODE day = SET (mon, tue, wed, thu, fri, sat, sun), list = ARRAY (1:5) INT;
   SYNMODE shape = STRUCT (round BOOL, CASE round OF (TRUE): radius INT, (FALSE): side INT ESAC);
   DCL n INT, digit, other INT (0:9), today day := sat, working day (mon:fri);
   DCL mark CHAR := '@', capital CHAR ('A':'Z'), x FLOAT := 1.25, share FLOAT (0.0:1.0);
   DCL long_text CHARS (8) VARYING := "abcde", short_text CHARS (4) VARYING, word CHARS (4);
   DCL l list := [1, 2, 3, 4, 5], pair ARRAY (1:2) INT;
   DCL disc shape (TRUE) := [TRUE, 3], square shape (FALSE) := [FALSE, 4];
   DCL from ROW shape := ->square, onto ROW shape := ->disc;

   DO FOR i := -1 TO 10;
      n := i;
      digit := n ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: %C is no digit%/", n); END;
   OD;
   digit, other := n ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: multiple%/"); END;
   digit, other := n - 1;
   working := today ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: set range%/"); END;
   working := PRED (today);
   capital := mark ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: character range%/"); END;
   capital := SUCC (mark);
   share := x ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: floating point range%/"); END;
   share := x - 0.75;
   WRITETEXT (stdout, "%C %C %C %C %C%/", digit, other, working, capital, share);

   short_text := long_text ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: varying%/"); END;
   word := long_text ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: too long%/"); END;
   long_text := "abc";
   word := long_text ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: too short%/"); END;
   long_text // := "d";
   word := long_text;
   short_text := long_text;
   n := 2;
   word (0 UP n) := "xyz" ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: string slice%/"); END;
   word (0 UP n) := "xy";
   WRITETEXT (stdout, "%C %C%/", word, short_text);

   pair := l (n:5) ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: dynamic value%/"); END;
   pair := l (n + 2:5);
   l (n:5) := pair ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: dynamic location%/"); END;
   l (1:n) := pair;
   WRITETEXT (stdout, "%C %C %C%/", l (1), l (2), l (3));

   onto-> := from-> ON (TAGFAIL): WRITETEXT (stdout, "TAGFAIL: both dynamic%/"); END;
   disc := from-> ON (TAGFAIL): WRITETEXT (stdout, "TAGFAIL: dynamic value%/"); END;
   --! disc := square; -- the parameters are known to differ
   square := [FALSE, 5];
   WRITETEXT (stdout, "%C %C%/", disc.radius, from->.side);
END assignment_conditions;
