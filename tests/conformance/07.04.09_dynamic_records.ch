-- 7.4.9: records whose length, upper bound or tags vary.
dynamic_records:
MODULE
   SYNMODE word = CHARS (6), list = ARRAY (1:4) INT, mask = BOOLS (12), note = CHARS (6) VARYING;
   NEWMODE shape = STRUCT (round BOOL, CASE round OF (TRUE): radius INT, (FALSE): w, h INT ESAC);
   SYNMODE circle = shape (TRUE), box = shape (FALSE);
   DCL file ASSOCIATION, words ACCESS word DYNAMIC, notes ACCESS (1:3) note;
   DCL lists ACCESS list DYNAMIC, masks ACCESS mask DYNAMIC, shapes ACCESS shape DYNAMIC;
   DCL long CHARS (9) VARYING := "seventh", two CHARS (2), three word (3), v note, n INT := 2;
   DCL numbers list := [5, 6, 7, 8], pair list (2), bits mask := B'1011_0000_1110';
   DCL some_word ROW word, some_list ROW list, some_shape ROW shape, c circle := [TRUE, 3];
   DCL some_note REF note, some_mask ROW mask;

   CREATE (ASSOCIATE (file, "dynamic.dat"));
   CONNECT (words, file, WRITEONLY);
   WRITERECORD (words, "abc");
   --! WRITERECORD (words, B'101'); -- no version of the record mode suits the value
   WRITERECORD (words, long) ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: too long%/"); END;
   WRITERECORD (words, "");
   WRITERECORD (words, long (n UP n + 3));
   CONNECT (words, file, READONLY);
   READRECORD (words, two)
      ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: a store location of another length%/"); END;
   READRECORD (words, three);
   --! READRECORD (words, n); -- the store location is no version of the record mode
   some_word := READRECORD (words);
   WRITETEXT (stdout, "%C %C %C%/", three, some_word = NULL, LENGTH (some_word->));
   some_word := READRECORD (words);
   WRITETEXT (stdout, "%C%/", some_word->);

   CONNECT (notes, file, READWRITE);
   WRITERECORD (notes, 2, "middle");
   WRITERECORD (notes, 1, long (0 UP n));
   WRITERECORD (notes, 1, long)
      ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: too long for a varying record%/"); END;
   DO FOR i := 1 TO 3;
      READRECORD (notes, i, v);
      some_note := READRECORD (notes, i);
      WRITETEXT (stdout, "%C/%C;", v, LENGTH (some_note->));
   OD;
   WRITETEXT (stdout, "%/");

   CONNECT (lists, file, WRITEONLY);
   WRITERECORD (lists, numbers (n:n + 1));
   WRITERECORD (lists, numbers);
   CONNECT (lists, file, READONLY);
   READRECORD (lists, pair);
   READRECORD (lists, pair)
      ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: a store location with another upper bound%/"); END;
   some_list := READRECORD (lists);
   WRITETEXT (stdout, "%2C2 %2C2%/", pair (1), pair (2), UPPER (some_list->), some_list->(4));

   CONNECT (masks, file, WRITEONLY);
   WRITERECORD (masks, bits (n:10));
   CONNECT (masks, file, READONLY);
   some_mask := READRECORD (masks);
   WRITETEXT (stdout, "%C%/", some_mask->);

   CONNECT (shapes, file, WRITEONLY);
   WRITERECORD (shapes, box [FALSE, 4, 5]);
   WRITERECORD (shapes, c);
   c.radius := 0;
   CONNECT (shapes, file, READONLY);
   some_shape := READRECORD (shapes);
   WRITETEXT (stdout, "%C %C", some_shape->.round, some_shape->.h);
   READRECORD (shapes, c);
   WRITETEXT (stdout, " %C%/", c.radius);
   CONNECT (shapes, file, READONLY);
   READRECORD (shapes, c)
      ON (TAGFAIL): WRITETEXT (stdout, "TAGFAIL: a store location with other tags%/"); END;
END dynamic_records;
