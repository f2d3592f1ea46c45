-- 4.2.10: fields of structure locations, and the conditions for reaching a variant field.
structure_fields:
MODULE
   SYNMODE point = STRUCT (x, y INT);
   SYNMODE shape = STRUCT (corners INT (0:8), on BOOL PACK,
                           CASE corners OF (0): radius INT, (3:4, 6): at ARRAY (1:2) point
                           ELSE name CHARS (2) ESAC);
   DCL s shape := [4, TRUE, [[1, 2], [3, 4]]], p REF INT, n INT := 2;
   DCL disc shape (0), dynamic ROW shape := ->disc;

   s.at (n).y := 40;
   --! s.z := 40; -- there is no such field
   --! s.x := 40; -- the field belongs to an inner structure
   --! n.x := 40; -- an integer has no fields
   --! s.at.x := 40; -- nor has an array
   --! dynamic.radius := 40; -- nor has a row, until it is followed
   --! s.on := 40; -- the field has its own mode
   p := ->s.at (1).x;
   --! ASSERT ->s.on /= NULL; -- a packed field is not referable
   WRITETEXT (stdout, "nested: %C %C %C %C%/", s.at (2).x, s.at (2).y, p->, s.on);
   n := s.radius ON (TAGFAIL): WRITETEXT (stdout, "TAGFAIL: reading%/"); END;
   s.radius := 1 ON (TAGFAIL): WRITETEXT (stdout, "TAGFAIL: writing%/"); END;
   p := ->s.radius ON (TAGFAIL): WRITETEXT (stdout, "TAGFAIL: referring%/"); END;
   s.name := "no" ON (TAGFAIL): WRITETEXT (stdout, "TAGFAIL: a field after ELSE%/"); END;
   s := [5, FALSE, "ok"];
   WRITETEXT (stdout, "ELSE: %C%/", s.name);
   n := s.at (1).x ON (TAGFAIL): WRITETEXT (stdout, "TAGFAIL: between the labels%/"); END;
   dynamic->.radius := 3;
   WRITETEXT (stdout, "dynamic: %C%/", disc.radius);
   dynamic->.name := "no" ON (TAGFAIL): WRITETEXT (stdout, "TAGFAIL: a dynamic structure%/"); END;
END structure_fields;
