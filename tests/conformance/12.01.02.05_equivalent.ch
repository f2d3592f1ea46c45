-- 12.1.2.5 and 12.1.2.6: equivalence adds bounds and lengths to compatibility, and l-equivalence
-- adds READ.
equivalent:
MODULE
   SYNMODE entry = STRUCT (key READ INT), shape = STRUCT (t BOOL, CASE t OF (TRUE): i READ INT ELSE ESAC);
   SYNMODE open_shape = STRUCT (t BOOL, CASE t OF (TRUE): i INT ELSE ESAC);
   DCL digit INT (0:9) := 1, share FLOAT (0.0:1.0) := 0.5, word CHARS (2) := "ab";
   DCL name CHARS (4) VARYING := "cd";
   DCL digit2 RANGE (0:9) LOC := digit;
   --! DCL digit2 INT (0:8) LOC := digit; -- the upper bounds differ
   --! DCL digit2 INT (1:9) LOC := digit; -- the lower bounds differ
   --! DCL digit2 INT LOC := digit; -- only one is a range
   DCL share2 FLOAT (0.0:1.0) LOC := share;
   --! DCL share2 FLOAT (0.0:2.0) LOC := share; -- the bounds differ
   --! DCL share2 FLOAT LOC := share; -- only one is a range
   --! DCL share2 RANGE (0.0:1.0, 9) LOC := share; -- the precisions differ
   DCL word2 CHARS (1 + 1) LOC := word;
   --! DCL word2 CHARS (3) LOC := word; -- the lengths differ
   --! DCL word2 CHARS (2) VARYING LOC := word; -- only one is varying
   DCL name2 CHARS (4) VARYING LOC := name;
   --! DCL name2 CHARS (5) VARYING LOC := name; -- the greatest lengths differ
   DCL a PROC (READ INT) := NULL, b PROC (REF READ INT) := NULL, c PROC (ROW READ CHARS (2)) := NULL;
   DCL d PROC (ARRAY (1:2) READ INT) := NULL, e PROC (entry) := NULL, f PROC (shape (TRUE)) := NULL;
   DCL a2 PROC (READ INT) := a;
   --! DCL a2 PROC (INT) := a; -- only one parameter is read-only
   DCL b2 PROC (REF READ INT) := b;
   --! DCL b2 PROC (REF INT) := b; -- only one referenced mode is
   DCL c2 PROC (ROW READ CHARS (2)) := c;
   --! DCL c2 PROC (ROW CHARS (2)) := c; -- only one origin mode is
   DCL d2 PROC (ARRAY (0:1) READ INT) := d;
   --! DCL d2 PROC (ARRAY (0:1) INT) := d; -- only one element mode is
   DCL e2 PROC (STRUCT (id READ INT)) := e;
   --! DCL e2 PROC (STRUCT (id INT)) := e; -- only one field is
   DCL f2 PROC (shape (TRUE)) := f;
   --! DCL f2 PROC (open_shape (TRUE)) := f; -- only one field of the origin is

   WRITETEXT (stdout, "equivalent: %C %C %C %C %C%/",
              digit2, share2, word2, name2, SIZE (open_shape));
   WRITETEXT (stdout, "l-equivalent: %C %C %C %C %C %C%/",
              a2 = NULL, b2 = NULL, c2 = NULL, d2 = NULL, e2 = NULL, f2 = NULL);
END equivalent;
