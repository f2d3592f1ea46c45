-- 3.7.4: rows refer to strings, arrays and parameterized structures, and carry their parameters.
row_modes:
MODULE
   SYNMODE list = ARRAY (1:5) INT;
   SYNMODE shape = STRUCT (round BOOL, CASE round OF (TRUE): radius INT, (FALSE): w, h INT ESAC);
   SYNMODE overlay = STRUCT (CASE OF : i INT, : c CHAR ESAC);
   SYNMODE piece = ROW CHARS (6);
   --! SYNMODE piece = ROW INT; -- the origin is not a string, array or variant structure mode
   --! SYNMODE piece = ROW STRUCT (a INT); -- a fixed structure has no parameters
   --! SYNMODE piece = ROW overlay; -- a tag-less structure without labels is not parameterizable
   DCL s piece, a ROW list, v ROW shape, bits ROW BOOLS (16);
   DCL three CHARS (3) := "abc", long CHARS (9) := "rstuvwxyz", n INT := 7;
   DCL zero_based ARRAY (0:2) INT := [7, 8, 9], big ARRAY (1:6) INT := [(*): 0];
   DCL box shape (FALSE) := [FALSE, 4, 5], any shape := [TRUE, 1], o overlay := [.i: 1];
   DCL mask BOOLS (5) := B'10011';

   s := ->three;
   --! s := ->long; -- the string is longer than the origin mode
   --! s := ->mask; -- the string has other elements
   WRITETEXT (stdout, "string: %C %C %C%/", LENGTH (s->), s->, s = ->three);
   s := ->long (1 UP n - 1);
   WRITETEXT (stdout, "longest string: %C%/", s->);
   s := ->long (0 UP n) ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: string too long%/"); END;
   a := ->zero_based;
   --! a := ->big; -- the array is longer than the origin mode
   WRITETEXT (stdout, "array: %C %C %C%/", LOWER (a->), UPPER (a->), a->(1));
   a := ->big (1:n - 1) ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: array too long%/"); END;
   v := ->box;
   --! v := ->any; -- the structure is not parameterized
   WRITETEXT (stdout, "structure: %C %C %C %C%/", v->.round, v->.h, any.radius, o.i);
   bits := ->mask;
   WRITETEXT (stdout, "bits: %C%/", bits->);
   s := NULL;
   WRITETEXT (stdout, "no location: %C %C%/", s = NULL, a = NULL);
END row_modes;
