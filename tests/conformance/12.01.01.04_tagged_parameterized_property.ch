-- 12.1.1.4: tags are set wherever a parameterized structure lies, and such a mode cannot be a
-- variant field.
tagged_parameterized_property:
MODULE
   SYNMODE shape = STRUCT (corners INT (0:4), CASE corners OF (0): radius INT ELSE side INT ESAC);
   SYNMODE labelled = STRUCT (CASE OF (TRUE): i INT, (FALSE): ESAC);
   SYNMODE square = shape (4), tiles = ARRAY (1:2) square, floor = STRUCT (n INT, t tiles);
   SYNMODE holder = STRUCT (CASE OF : a shape, : b REF square, : c labelled (TRUE) ESAC);
   --! SYNMODE holder = STRUCT (CASE OF : a square, : b REF square ESAC); -- the mode itself
   --! SYNMODE holder = STRUCT (CASE OF : a tiles, : b REF square ESAC); -- its elements
   --! SYNMODE holder = STRUCT (CASE OF : a floor, : b REF square ESAC); -- the elements of its field
   DCL f floor, heap REF floor := ALLOCATE (floor), h holder := [.b: ->f.t (1)];

   local: PROC () RETURNS (INT);
      DCL rooms ARRAY (1:3) floor;
      RETURN rooms (3).t (2).corners;
   END local;

   WRITETEXT (stdout, "tags: %C %C %C %C%/",
              f.t (2).corners, heap->.t (1).corners, local (), h.b->.corners);
   f := [1, *];
   WRITETEXT (stdout, "an undefined part keeps its tags: %C%/", f.t (2).corners);
END tagged_parameterized_property;
