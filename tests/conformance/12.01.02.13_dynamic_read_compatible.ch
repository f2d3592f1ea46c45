-- 12.1.2.13: a parameterizable mode matches a location if some parameters make the two agree.
dynamic_read_compatible:
MODULE
   SYNMODE line = CHARS (4), list = ARRAY (1:3) INT;
   SYNMODE shape = STRUCT (t BOOL, CASE t OF (TRUE): i INT ELSE ESAC);
   NEWMODE novel = CHARS (4);
   DCL short CHARS (2) := "ab", long CHARS (6) := "cdefgh", fixed READ CHARS (2) := "ij";
   DCL strange novel := "klmn", name CHARS (3) VARYING := "op", n INT := 4;
   DCL few ARRAY (8:9) INT := [1, 2], many ARRAY (1:5) INT := [(*): 3], flags ARRAY (1:2) BOOL := [(*): TRUE];
   DCL disc shape (TRUE) := [TRUE, 4], any shape := [TRUE, 5];
   DCL s ROW line, view ROW READ line, a ROW list, v ROW shape, varying ROW CHARS (8) VARYING;

   s := ->short;
   --! s := ->long; -- the string is too long
   --! s := ->fixed; -- READ is dropped
   --! s := ->strange; -- the novelty differs
   --! s := ->name; -- only one is varying
   view := ->fixed;
   varying := ->name;
   WRITETEXT (stdout, "strings: %C %C %C %C%/", s->, view->, varying->, strange);
   varying-> := long (0 UP n)
      ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: the row keeps the greatest length%/"); END;
   a := ->few;
   --! a := ->many; -- the array is too long
   --! a := ->flags; -- the elements differ
   v := ->disc;
   --! v := ->any; -- the structure is not parameterized
   WRITETEXT (stdout, "arrays and structures: %C %C %C %C %C%/",
              UPPER (a->), a->(1), v->.i, any.i, flags (1));
   WRITETEXT (stdout, "comparison needs only equivalence: %C %C%/", s = ->fixed, view = ->fixed);
   s := ->long (0 UP n);
   s := ->long (0:n) ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: a dynamic string%/"); END;
   a := ->many (1:n) ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: a dynamic array%/"); END;
END dynamic_read_compatible;
