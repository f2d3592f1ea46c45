-- 5.2.5: tuples for fixed, tagged, tag-less and parameterized structures.
structure_tuples:
MODULE
   SYNMODE digit = INT (0:9), plain = STRUCT (a, b digit, c CHAR, n INT);
   SYNMODE kind = SET (dot, disc, box);
   SYNMODE shape = STRUCT (k kind, CASE k OF (dot): , (disc): radius digit, (box): w, h INT ESAC);
   SYNMODE overlay = STRUCT (id INT, CASE OF (1): x, y INT, (2): c CHAR ELSE on, off BOOL ESAC);
   DCL p plain, s shape, o overlay, circle shape (disc), letter overlay (2);
   DCL big INT := 10, which kind := disc, dynamic ROW shape := ->circle;
   DCL loose ROW overlay := ->letter;
   DCL fixed plain := [1, 2, 'c', 4];
   --! DCL fixed plain := [1, 10, 'c', 4]; -- a constant is outside the mode of its field

   owner: MODULE
      GRANT sealed FORBID (secret), blank;
      NEWMODE sealed = STRUCT (open, secret INT);
      SYN blank sealed = [1, 2];
   END owner;

   p := [big - 1, *, 'x', big];
   --! p := [1, 2, 'x']; -- too few values
   --! p := [1, 2, 'x', 4, 5]; -- too many values
   --! p := [1, 2, 3, 4]; -- a value does not suit its field
   --! p := [*, *, *, *]; -- every value is undefined
   --! p := [(1): 2]; -- case labels belong in an array tuple
   --! ASSERT blank = sealed [1, 2]; -- a field of the mode is invisible
   WRITETEXT (stdout, "unlabelled: %C %C %C %C %C%/", p.a, p.c, p.n, fixed.b, blank.open);
   p := [.n: 1, .b, .a: 5, .c: 'y'];
   --! p := [.b, .a: 5, .c: 'y']; -- a field is left out
   --! p := [.n: 1, .b, .a: 5, .c: 'y', .n: 2]; -- a field is named twice
   --! p := [.n: 1, .b, .a: 5, .c: 'y', .z: 2]; -- there is no such field
   --! p := [.n: 1, .b, .a: 5, .c: 6]; -- a value does not suit its field
   --! p := [.n, .b, .a: 5, .c: 'y']; -- the fields of a list are not equivalent
   --! p := [.n: *, .b, .a: *, .c: *]; -- every value is undefined
   --! p := [1, 2, .c: 'y', .n: 4]; -- labelled and unlabelled values are mixed
   WRITETEXT (stdout, "labelled: %C %C %C %C%/", p.a, p.b, p.c, p.n);
   s := [box, big, 2];
   --! s := [which, 1]; -- the value of a tag must be literal
   --! s := [*, 1]; -- and cannot be undefined
   --! s := [box, 1]; -- too few values for the variant
   --! s := [dot, 1]; -- too many values for the variant
   --! s := [disc, 'a']; -- a value does not suit its variant field
   WRITETEXT (stdout, "tagged: %C %C %C%/", s.k, s.w, s.h);
   s := [.radius: 3, .k: disc];
   --! s := [.radius: 3, .k: which]; -- the value of a tag must be literal
   --! s := [.radius: 3]; -- the tag is left out
   --! s := [.k: box, .w: 1]; -- a field of the variant is left out
   --! s := [.k: disc, .radius: 3, .w: 1]; -- a field is in another variant
   --! s := [.k: disc, .radius: TRUE]; -- a value does not suit its variant field
   WRITETEXT (stdout, "tagged and labelled: %C %C %C%/", s.k, s.radius, which);
   o := [.id: 1, .x, .y: 2];
   --! o := [1, 2, 3]; -- a tag-less structure needs field names
   --! o := [.x, .y: 2]; -- a fixed field is left out
   --! o := [.id: 1, .x: 2]; -- part of a variant is left out
   --! o := [.id: 1, .on: TRUE]; -- part of the fields after ELSE is left out
   --! o := [.id: 1, .x, .y: 2, .c: 'a']; -- the fields are in two variants
   --! o := [.id: 1, .c: 'a', .c: 'b']; -- a field is named twice
   --! o := [.id: 1, .c: 2]; -- a value does not suit its field
   WRITETEXT (stdout, "tag-less: %C %C%/", o.id, o.y);
   circle := [disc, 4];
   --! circle := [box, 1, 2]; -- the tag differs from the parameter
   --! circle := [.k: dot]; -- also when labelled
   letter := [.id: 5, .c: 'z'];
   --! letter := [5, 'z']; -- a tag-less parameterized structure needs field names
   --! letter := [.id: 5, .x, .y: 1]; -- the fields are not in the chosen variant
   WRITETEXT (stdout, "parameterized: %C %C%/", circle.radius, letter.c);
   dynamic-> := [disc, 6];
   loose-> := [.id: 7, .c: 'q'];
   WRITETEXT (stdout, "dynamic: %C %C%/", circle.radius, letter.c);
   dynamic-> := [box, 1, 2] ON (TAGFAIL): WRITETEXT (stdout, "TAGFAIL: another tag%/"); END;
   loose-> := [.id: 7, .x, .y: 1]
      ON (TAGFAIL): WRITETEXT (stdout, "TAGFAIL: another variant%/"); END;
   p := [big, 1, 'a', 1] ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: a fixed field%/"); END;
   s := [.k: disc, .radius: big]
      ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: a variant field%/"); END;
END structure_tuples;
