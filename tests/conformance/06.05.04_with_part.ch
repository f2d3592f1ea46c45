-- 6.5.4: DO WITH makes the fields of structures into names.
with_part:
MODULE
   SYNMODE point = STRUCT (x, y INT), box = STRUCT (corner point, depth INT);
   SYNMODE shape = STRUCT (round BOOL, CASE round OF (TRUE): radius INT, (FALSE): side INT ESAC);
   DCL points ARRAY (1:2) point := [[1, 2], [3, 4]], b box := [[5, 6], 7], i INT := 1;
   DCL x BOOL := TRUE, fixed READ point := [8, 9], p REF INT, link REF point := NULL;
   DCL flags STRUCT (busy, barred BOOL PACK) := [FALSE, FALSE], disc shape := [TRUE, 2];

   first: PROC () RETURNS (point);
      RETURN points (1);
   END first;

   DO WITH points (i);
      i := 2;
      x + := 10;
      p := ->y;
   OD;
   WRITETEXT (stdout, "found once: %C %C %C %C%/", points (1).x, points (2).x, p->, x);
   --! DO WITH i; OD; -- an integer has no fields
   --! DO WITH points; OD; -- nor has an array
   --! DO WITH link; OD; -- nor has a reference
   --! DO WITH point; OD; -- a mode is not a structure
   --! DO WITH [1, 2]; OD; -- the tuple has no mode
   --! DO WITH points (1), fixed; OD; -- both bring in x and y
   --! DO WITH fixed; x := 1; OD; -- the fields are read-only
   --! DO WITH first (); x := 1; OD; -- the fields of a value are values
   --! DO WITH first (); p := ->x; OD; -- so nothing can refer to them
   --! DO WITH flags; ASSERT ->busy /= NULL; OD; -- a packed field is not referable
   --! DO WITH b; i := y; OD; -- the fields of an inner structure are not brought in
   --! DO WITH b; OD; i := depth; -- the names end with the action
   DO WITH b, flags;
      DO WITH corner;
         depth := x + y;
         barred := TRUE;
      OD;
   OD;
   WRITETEXT (stdout, "several and nested: %C %C %C%/", b.depth, flags.busy, flags.barred);
   DO WITH fixed;
      DO WITH points (2); WRITETEXT (stdout, "the inner hides the outer: %C", x); OD;
      WRITETEXT (stdout, " %C%/", x);
   OD;
   DO WITH first ();
      points (1).y := 0;
      WRITETEXT (stdout, "a value is copied: %C%/", y);
   OD;
   DO WITH point [20, 30]; WRITETEXT (stdout, "a tuple: %C%/", x + y); OD;
   DO WITH disc; WRITETEXT (stdout, "a variant: %C %C%/", round, radius); OD;
   DO WITH link->; x := 0; OD ON (EMPTY): WRITETEXT (stdout, "EMPTY: no structure%/"); END;
END with_part;
