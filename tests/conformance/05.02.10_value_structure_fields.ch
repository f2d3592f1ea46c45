-- 5.2.10: fields of structure values, and the conditions for reaching a variant field.
value_structure_fields:
MODULE
   SYNMODE point = STRUCT (x, y INT);
   SYNMODE shape = STRUCT (round BOOL, at point,
                           CASE round OF (TRUE): radius INT, (FALSE): side INT ESAC);
   SYN unit shape = [TRUE, [3, 4], 1];
   SYN four = unit.at.y;
   --! SYN four = unit.z; -- there is no such field
   --! SYN four = unit.side; -- the constant has another variant
   --! SYN four = square (4).side; -- the structure is not constant
   --! SYN four = unit.radius.x; -- an integer has no fields
   DCL n INT := 2, disc shape (TRUE) := [TRUE, [0, 0], 5], dynamic ROW shape := ->disc;

   square: PROC (size INT) RETURNS (shape);
      RETURN [FALSE, [size, -size], size];
   END square;

   WRITETEXT (stdout, "fields: %C %C %C %C %C%/",
              four, unit.radius, square (n).at.y, square (7).side, point [n, 8].x);
   n := (dynamic->).radius;
   --! unit.radius := 2; -- a field of a value is not a location
   --! square (1).side := 2; -- nor is a field of a result
   WRITETEXT (stdout, "dynamic: %C%/", n);
   n := square (n).radius ON (TAGFAIL): WRITETEXT (stdout, "TAGFAIL: an absent field%/"); END;
   n := (dynamic->).side ON (TAGFAIL): WRITETEXT (stdout, "TAGFAIL: a dynamic structure%/"); END;
END value_structure_fields;
