-- 12.1.2.10: structures in a spec and in its body must be alike field by field.
records: MODULE SPEC
   GRANT point, item;
   DCL point STRUCT (x, y INT);
   --!~ DCL point STRUCT (x, y, z INT); -- the numbers of fields differ
   --!~ DCL point STRUCT (y, x INT); -- the names differ
   --!~ DCL point STRUCT (x INT, y INT (0:9)); -- the modes differ
   --!~ DCL point STRUCT (x, y INT PACK); -- the layouts differ
   --!~ DCL point STRUCT (x INT, CASE OF : y INT ESAC); -- a fixed field is no alternative field
   DCL item STRUCT (kind, other INT (0:3),
      CASE kind OF
      --!~ CASE other OF -- the tags are different fields
      --!~ CASE OF -- only one has a tag
         (0, 1): count INT,
         --!~ (0): count INT, -- the labels give different values
         --!~ (0, 1): count, more INT, -- the numbers of variant fields differ
         --!~ (0, 1): total INT, -- the names of variant fields differ
         --!~ (0): count INT, (1): more INT, -- the numbers of alternatives differ
         (2): mark CHAR
         --!~ (2): mark BOOL -- the modes of variant fields differ
         ELSE flag BOOL
         --!~ ELSE flag, more BOOL -- the fields after ELSE differ
         --!~ , (3): flag BOOL -- only one has ELSE
      ESAC);
END records;

records: MODULE BODY
   DCL point STRUCT (x INT, y INT) := [1, 2];
   DCL item STRUCT (kind, other INT (0:3),
      CASE kind OF (0:1): count INT, (2): mark CHAR ELSE flag BOOL ESAC) := [2, 0, 'm'];
END records;

alike_fields:
MODULE
   SEIZE point, item;
   WRITETEXT (stdout, "%C %C%/", point.x, item.mark);
END alike_fields;
