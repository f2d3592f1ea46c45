-- 4.2.5: a row gives a location whose mode has the parameters that the row carries.
dereferenced_rows:
MODULE
   SYNMODE line = CHARS (8), list = ARRAY (1:5) INT;
   SYNMODE shape = STRUCT (round BOOL, CASE round OF (TRUE): radius INT, (FALSE): side INT ESAC);
   DCL letters line := "abcdefgh", l list := [1, 2, 3, 4, 5], disc shape (TRUE), n INT := 3;
   DCL s ROW line := ->letters (2 UP n), a ROW list := ->l (2:n), v ROW shape := ->disc;
   DCL copy ROW line, view ROW READ line := ->letters;

   s-> := "XYZ";
   --! s->line := "abcdefgh"; -- a row takes no mode name
   --! view-> := "abcdefgh"; -- the origin mode is read-only
   --! s-> := B'101'; -- the location has the elements of the origin mode
   WRITETEXT (stdout, "string: %C %C%/", view->, LENGTH (s->));
   s-> := "XY" ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: another length%/"); END;
   s->(n) := '?' ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: beyond the length%/"); END;
   copy := ->s->;
   WRITETEXT (stdout, "referable: %C %C%/", copy = s, copy->);
   a-> := [20, 30];
   WRITETEXT (stdout, "array: %C %C %C %C %C%/", UPPER (a->), l (1), l (2), l (3), l (4));
   a->(n) := 0 ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: beyond the upper bound%/"); END;
   v->.radius := 9;
   WRITETEXT (stdout, "structure: %C%/", disc.radius);
   v->.side := 1 ON (TAGFAIL): WRITETEXT (stdout, "TAGFAIL: an absent field%/"); END;
   s := NULL;
   a := NULL;
   v := NULL;
   n := LENGTH (s->) ON (EMPTY): WRITETEXT (stdout, "EMPTY: string%/"); END;
   a->(1) := 0 ON (EMPTY): WRITETEXT (stdout, "EMPTY: array%/"); END;
   n := v->.radius ON (EMPTY): WRITETEXT (stdout, "EMPTY: structure%/"); END;
END dereferenced_rows;
