-- 3.14.1 to 3.14.4: strings, arrays and structures whose parameters are known only at run time.
dynamic_modes:
MODULE
   SYNMODE line = CHARS (10), list = ARRAY (3:9) INT, kind = SET (dot, disc, box);
   SYNMODE shape = STRUCT (k kind, CASE k OF (dot): , (disc): radius INT, (box): w, h INT ESAC);
   SYNMODE labelled = STRUCT (CASE OF (TRUE): i INT, (FALSE): c CHAR ESAC);
   DCL n INT := 4, which kind := box, no BOOL := FALSE;
   DCL s ROW line, a ROW list, v, other ROW shape, u ROW labelled;
   DCL fixed line (4) := "abcd";
   --! DCL fixed line (n) := "abcd"; -- a declaration cannot have a dynamic mode

   s := ALLOCATE (line (n), fixed);
   WRITETEXT (stdout, "string: %C %C %C %C %C%/",
              LENGTH (s->), LOWER (s->), UPPER (s->), SIZE (line (n)), s->);
   s-> := "abc" ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: another length%/"); END;
   s := ALLOCATE (line (n + 7))
      ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: longer than the origin%/"); END;
   s := ALLOCATE (line (-n))
      ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: a negative length%/"); END;
   a := GETSTACK (list (n + 1), [30, 40, 50]);
   WRITETEXT (stdout, "array: %C %C %C %C%/",
              LOWER (a->), UPPER (a->), SIZE (list (n + 1)), a->(5));
   a->(n + 2) := 0 ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: beyond the dynamic bound%/"); END;
   a := ALLOCATE (list (n - 2))
      ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: below the origin%/"); END;
   v := ALLOCATE (shape (which));
   v->.w, v->.h := 7;
   --! v->.k := dot; -- the tag of a dynamic structure is read-only
   --! v->.depth := 7; -- the field is not in the origin mode
   WRITETEXT (stdout, "structure: %C %C %C%/", v->.k, v->.w, v->.h);
   v->.radius := 1 ON (TAGFAIL): WRITETEXT (stdout, "TAGFAIL: a field of another variant%/"); END;
   other := ALLOCATE (shape (PRED (which)), [disc, 1]);
   v-> := other-> ON (TAGFAIL): WRITETEXT (stdout, "TAGFAIL: other parameters%/"); END;
   u := ALLOCATE (labelled (no));
   u->.c := 'x';
   WRITETEXT (stdout, "tag-less: %C%/", u->.c);
   u->.i := 1 ON (TAGFAIL): WRITETEXT (stdout, "TAGFAIL: the row remembers the parameters%/"); END;
   BEGIN
      SYNMODE names = ARRAY (1:9) shape (disc), mask = BOOLS (99), name = CHARS (9) VARYING;
      DCL discs ROW names := ALLOCATE (names (n)), bits ROW mask := GETSTACK (mask (n * 20));
      DCL short ROW name := ALLOCATE (name (n), "ab");
      bits-> := (80) B'1';
      bits->(n) := FALSE;
      short-> // := "cd";
      WRITETEXT (stdout, "further origins: %C %C %C %C%/",
                 discs->(n).k, LENGTH (bits->), bits->(2:5), short->);
      short-> // := "e"
         ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: a dynamic varying string is full%/"); END;
      TERMINATE (discs);
   END;
END dynamic_modes;
