-- 12.1.2.7 and 12.1.2.8: fields correspond by position, whatever their names, and layouts by what
-- they mean.
equivalent_fields_and_layouts:
MODULE
   SYNMODE n3 = INT (1:3), nibble = INT (0:15);
   DCL plain STRUCT (a, b INT) := [1, 2];
   DCL tagged STRUCT (s, t n3, CASE t OF (1, 2): i INT, (3): ESAC) := [1, 2, 3];
   DCL rest STRUCT (t n3, CASE t OF (1): ELSE i INT ESAC) := [2, 4];
   DCL tight STRUCT (a BOOL PACK) := [TRUE], placed STRUCT (a nibble POS (0, 4:7)) := [5];
   DCL stepped ARRAY (1:2) nibble STEP (POS (0, 0:3)) := [6, 7];

   DCL plain2 STRUCT (x INT NOPACK, y INT) := plain;
   --! DCL plain2 STRUCT (x INT, y UINT) := plain; -- the modes of a field differ
   --! DCL plain2 STRUCT (x INT, y nibble) := plain; -- they are compatible but not equivalent
   --! DCL plain2 STRUCT (x INT, CASE OF : y INT ESAC) := plain; -- a fixed and an alternative field
   DCL tagged2 STRUCT (p, q n3, CASE q OF (1:2): j INT, (3): ESAC) := tagged;
   --! DCL tagged2 STRUCT (p, q n3, CASE p OF (1:2): j INT, (3): ESAC) := tagged; -- the tags do not correspond
   --! DCL tagged2 STRUCT (p, q n3, CASE OF (1:2): j INT, (ELSE): ESAC) := tagged; -- only one has tags
   --! DCL tagged2 STRUCT (p, q n3, CASE q OF (1): j INT, (2:3): ESAC) := tagged; -- the labels differ
   --! DCL tagged2 STRUCT (p, q n3, CASE q OF (3): , (1:2): j INT ESAC) := tagged; -- the order of the variants differs
   --! DCL tagged2 STRUCT (p, q n3, CASE q OF (1:3): j INT ESAC) := tagged; -- the numbers of variants differ
   --! DCL tagged2 STRUCT (p, q n3, CASE q OF (1:2): j, k INT, (3): ESAC) := tagged; -- the numbers of variant fields differ
   --! DCL tagged2 STRUCT (p, q n3, CASE q OF (1:2): j UINT, (3): ESAC) := tagged; -- the modes of a variant field differ
   DCL rest2 STRUCT (q n3, CASE q OF (1): ELSE j INT ESAC) := rest;
   --! DCL rest2 STRUCT (q n3, CASE q OF (1): , (2:3): j INT ESAC) := rest; -- only one has ELSE
   --! DCL rest2 STRUCT (q n3, CASE q OF (1): ELSE j UINT ESAC) := rest; -- the fields after ELSE differ
   DCL tight2 STRUCT (b BOOL PACK) := tight;
   --! DCL tight2 STRUCT (b BOOL NOPACK) := tight; -- only one field is packed
   --! DCL tight2 STRUCT (b BOOL POS (0, 0)) := tight; -- packing is not a position
   DCL placed2 STRUCT (b nibble POS (0, 4, 4)) := placed;
   --! DCL placed2 STRUCT (b nibble POS (1, 4, 4)) := placed; -- the words differ
   --! DCL placed2 STRUCT (b nibble POS (0, 5, 4)) := placed; -- the start bits differ
   --! DCL placed2 STRUCT (b nibble POS (0, 4, 5)) := placed; -- the lengths differ
   DCL stepped2 ARRAY (1:2) nibble STEP (POS (0, 0, 4), 4) := stepped;
   --! DCL stepped2 ARRAY (1:2) nibble STEP (POS (0, 0, 4), 8) := stepped; -- the steps differ
   --! DCL stepped2 ARRAY (1:2) nibble STEP (POS (0, 4, 4), 4) := stepped; -- the positions differ
   --! DCL stepped2 ARRAY (1:2) nibble PACK := stepped; -- packing is not a step

   WRITETEXT (stdout, "fields: %C %C %C%/", plain2.y, tagged2.j, rest2.j);
   WRITETEXT (stdout, "layouts: %C %C %C%/", tight2.b, placed2.b, stepped2 (2));
END equivalent_fields_and_layouts;
