-- 3.13.4: tagged and tag-less variant structures.
variant_structure_modes:
MODULE
   SYNMODE kind = SET (dot, disc, box, blob);
   SYNMODE shape = STRUCT (k kind,
                           CASE k OF (dot): , (disc): radius INT, (box): w, h INT
                           ELSE outline CHARS (3) ESAC,
                           ink CHAR);
   SYNMODE twice = STRUCT (a BOOL, n INT (1:3),
                           CASE a, n OF (TRUE), (*): yes INT,
                                        (FALSE), (1): one CHAR,
                                        (FALSE), (2:3): many BOOL ESAC,
                           CASE n OF (1, 3): odd INT, (ELSE): even INT ESAC);
   SYNMODE tagged = STRUCT (t BOOL, CASE t OF (TRUE): i INT, (FALSE): c CHAR ESAC);
   --! SYNMODE tagged = STRUCT (t BOOL, CASE t OF (TRUE): i INT, (FALSE): i CHAR ESAC); -- two variants share a field name
   --! SYNMODE tagged = STRUCT (t BOOL, CASE t OF (TRUE): t INT, (FALSE): ESAC); -- a variant field repeats a fixed one
   --! SYNMODE tagged = STRUCT (t BOOL, CASE u OF (TRUE): i INT, (FALSE): ESAC); -- the tag is not a field
   --! SYNMODE tagged = STRUCT (CASE t OF (TRUE): i INT, (FALSE): ESAC, t BOOL); -- the tag comes after its variants
   --! SYNMODE tagged = STRUCT (t BOOL, CASE t OF (TRUE): u BOOL ELSE ESAC, CASE u OF (TRUE): i INT ELSE ESAC); -- the tag is a variant field
   --! SYNMODE tagged = STRUCT (t FLOAT, CASE t OF (*): i INT ESAC); -- the tag is not discrete
   --! SYNMODE tagged = STRUCT (t BOOL, CASE t OF (TRUE): e EVENT, (FALSE): ESAC); -- a variant field has no values
   --! SYNMODE tagged = STRUCT (t BOOL, CASE t OF (TRUE): s shape (dot), (FALSE): ESAC); -- a variant field is tagged and parameterized
   --! SYNMODE tagged = STRUCT (t BOOL, CASE t OF (*): i INT ESAC, CASE OF (TRUE): c CHAR ELSE ESAC); -- tagged and tag-less are mixed
   --! SYNMODE tagged = STRUCT (t BOOL, CASE t OF : i INT, : c CHAR ESAC); -- tagged variants need labels
   --! SYNMODE tagged = STRUCT (t BOOL, CASE t OF (TRUE): i INT ESAC); -- no variant is chosen by FALSE
   --! SYNMODE tagged = STRUCT (t BOOL, CASE t OF (TRUE): i INT, (BOOL): c CHAR ESAC); -- two variants are chosen by TRUE
   --! SYNMODE tagged = STRUCT (t BOOL, CASE t OF (1): i INT ELSE ESAC); -- the label does not suit the tag
   --! SYNMODE tagged = STRUCT (t INT (1:2), CASE t OF (3): i INT ELSE ESAC); -- the label is outside the tag's mode
   --! SYNMODE tagged = STRUCT (t BOOL, CASE t OF (TRUE), (TRUE): i INT ELSE ESAC); -- more label lists than tags
   SYNMODE labelled = STRUCT (CASE OF (TRUE): i INT, (FALSE): c CHAR ESAC);
   --! SYNMODE labelled = STRUCT (CASE OF (TRUE): i INT, : c CHAR ESAC); -- only some variants have labels
   --! SYNMODE labelled = STRUCT (CASE OF (BOOL): i INT ESAC, CASE OF : c CHAR ESAC); -- only some alternative fields have labels
   --! SYNMODE labelled = STRUCT (CASE OF (*): i INT ESAC); -- the labels have no class
   --! SYNMODE labelled = STRUCT (CASE OF (TRUE): i INT, (1): c CHAR ELSE ESAC); -- the labels are not compatible
   --! SYNMODE labelled = STRUCT (CASE OF (TRUE): i INT ESAC); -- the labels leave out FALSE
   SYNMODE overlay = STRUCT (CASE OF : i INT, : c CHARS (8) ESAC);
   DCL s shape := [box, 2, 3, 'k'], other shape, t twice := [FALSE, 2, TRUE, 8];
   DCL o overlay := [.c: "12345678"], n INT := 0;

   WRITETEXT (stdout, "the largest variant: %C %C %C%/",
              SIZE (tagged), SIZE (labelled), SIZE (overlay));
   WRITETEXT (stdout, "box: %C %C %C %C%/", s.k, s.w, s.h, s.ink);
   n := s.radius ON (TAGFAIL): WRITETEXT (stdout, "TAGFAIL: a box has no radius%/"); END;
   s := [blob, "abc", 'm'];
   WRITETEXT (stdout, "ELSE: %C %C%/", s.outline, s.ink);
   other := [box, 8, 9, 'z'];
   other := [disc, 1, 'z'];
   s := [disc, 1, 'z'];
   WRITETEXT (stdout, "absent fields are not compared: %C%/", s = other);
   other.radius := 2;
   WRITETEXT (stdout, "present fields are: %C %C%/", s = other, s = shape [dot, 'z']);
   WRITETEXT (stdout, "two tags: %C %C%/", t.many, t.even);
   n := t.yes ON (TAGFAIL): WRITETEXT (stdout, "TAGFAIL: the first alternative field%/"); END;
   n := t.odd ON (TAGFAIL): WRITETEXT (stdout, "TAGFAIL: the second alternative field%/"); END;
   o.i := 5;
   WRITETEXT (stdout, "tag-less: %C %C%/", o.i, n);
END variant_structure_modes;
