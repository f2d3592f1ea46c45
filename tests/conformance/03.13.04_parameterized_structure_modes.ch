-- 3.13.4: structures whose variants are fixed by literal parameters.
parameterized_structure_modes:
MODULE
   SYNMODE kind = SET (dot, disc, box);
   SYNMODE shape = STRUCT (k kind, CASE k OF (dot): , (disc): radius INT, (box): w, h INT ESAC);
   SYNMODE twice = STRUCT (a BOOL, n INT (1:3), CASE n, a OF (1), (TRUE): i INT ELSE c CHAR ESAC);
   SYNMODE labelled = STRUCT (CASE OF (TRUE): i INT, (FALSE): c CHAR ESAC);
   SYNMODE overlay = STRUCT (CASE OF : i INT, : c CHAR ESAC), plain = STRUCT (i INT);
   SYNMODE circle = shape (disc);
   SYNMODE first = twice (TRUE, 1);
   --! SYNMODE first = twice (TRUE); -- too few parameters
   --! SYNMODE first = twice (TRUE, 1, 1); -- too many parameters
   --! SYNMODE first = twice (1, 1); -- the parameters follow the order of the fields
   --! SYNMODE first = twice (TRUE, 4); -- the parameter is outside the tag's mode
   --! SYNMODE first = twice (TRUE, n); -- a parameter must be literal
   --! SYNMODE first = overlay (TRUE); -- the origin has no labels
   --! SYNMODE first = plain (1); -- the origin has no variants
   --! SYNMODE first = circle (disc); -- the origin is already parameterized
   DCL c circle, b shape (box), f first, letter labelled (FALSE), n INT := 4;
   DCL many ARRAY (1:3) circle, holder STRUCT (p plain, inner shape (box));

   WRITETEXT (stdout, "tags are set: %C %C %C %C %C %C%/",
              c.k, b.k, f.a, f.n, many (3).k, holder.inner.k);
   c.radius := n;
   --! c.w := n; -- the field is not in the chosen variant
   --! c.k := disc; -- the tag is read-only
   --! c := b; -- the parameters differ
   --! letter.i := n; -- the field is not in the chosen tag-less variant
   many (2) := c;
   letter.c := 'q';
   f.i := 6;
   WRITETEXT (stdout, "fields: %C %C %C%/", many (2).radius, letter.c, f.i);
   b := [box, 1, 2];
   b := *;
   WRITETEXT (stdout, "the undefined value keeps the tag: %C%/", b.k);
   WRITETEXT (stdout, "sizes: %C %C%/", SIZE (circle) = SIZE (shape), SIZE (overlay));
END parameterized_structure_modes;
