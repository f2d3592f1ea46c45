-- 6.2, 12.1.1.5: assignable module modes.
assigning:
MODULE
   SYNMODE point = MODULE SPEC ASSIGNABLE GRANT x, kind; DCL x INT := 1; kind: PROC () RETURNS (CHAR) END; END point;
   SYNMODE point = MODULE BODY ASSIGNABLE kind: PROC () RETURNS (CHAR); RETURN 'p'; END; END point;
   SYNMODE pixel = MODULE SPEC ASSIGNABLE BASED_ON point
      GRANT shade, kind;
      DCL shade INT := 2;
      kind: PROC () RETURNS (CHAR) REIMPLEMENT END;
   END pixel;
   SYNMODE pixel = MODULE BODY ASSIGNABLE BASED_ON point kind: PROC () RETURNS (CHAR) REIMPLEMENT; RETURN 'x'; END; END;
   SYNMODE twin = MODULE SPEC ASSIGNABLE GRANT x; DCL x INT := 1; END; SYNMODE twin = MODULE BODY ASSIGNABLE END;
   SYNMODE fixed = MODULE SPEC NOT_ASSIGNABLE END; SYNMODE fixed = MODULE BODY NOT_ASSIGNABLE END;

   moved: PROC (p point) RETURNS (point); p.x + := 10; RETURN p; END moved;
   swap: PROC (p, q point INOUT); DCL held point := p; p := q; q := held; END swap;
   --! swap: PROC (p, q point INOUT); END; bad: PROC (f fixed); END; -- a value parameter that is not assignable
   --! swap: PROC (p, q point INOUT); END; bad: PROC () RETURNS (fixed); END; -- such a result
   --! swap: PROC (p, q point INOUT); END; SYN bad point = a; -- a synonym of a module mode

   kind_of: PROC (p point LOC) RETURNS (CHAR); RETURN p.kind (); END kind_of;
   copy_out: PROC (from point, p point OUT); ASSERT kind_of (p) = 'p'; p := from; END copy_out;

   DCL a, b, c point, u, v pixel, t twin, f, g fixed, many, more ARRAY (1:2) point, stuck ARRAY (1:2) fixed;
   DCL left, right REF point, narrow REF pixel := ->u, other REF twin := ->t, frozen READ point := a;

   a.x := 5;
   b, c := a;
   --! f := g; -- NOT_ASSIGNABLE
   --! stuck := stuck; -- nor is an array of such objects
   --! ASSERT f = g; -- and they have no values to compare
   --! a := t; -- another mode with the same components
   --! u := a; -- a base into a successor
   --! a, u := v; -- the locations have different modes
   --! narrow-> := a; -- the value is not a successor of the referenced mode
   --! u := left->; -- the referenced mode is not a successor of the location's
   --! left-> := other->; -- the referenced modes are not on the same path
   --! frozen := a; -- read-only
   --! frozen.x := 2; -- and so are its components
   --! a := [1]; -- an object has no tuple
   c := moved (c);
   swap (b, c);
   many (2) := b;
   more := many;
   WRITETEXT (stdout, "%C %C %C, %C %C, %C%/", a.x, b.x, c.x, more (1).x, more (2).x, frozen.x);

   v.shade := 9;
   left := ->u;
   right := ->v;
   left-> := right->;
   WRITETEXT (stdout, "%C %C%/", u.shade, left->.kind ());
   v.shade := 8;
   left-> := v;
   WRITETEXT (stdout, "%C%/", u.shade);
   left-> := a ON (RANGEFAIL): WRITETEXT (stdout, "a point into a pixel%/"); END;
   a := right-> ON (RANGEFAIL): WRITETEXT (stdout, "a pixel into a point%/"); END;
   left := ->a;
   left-> := right-> ON (RANGEFAIL): WRITETEXT (stdout, "through two references%/"); END;
   b := left->;
   WRITETEXT (stdout, "%C %C %C%/", b.x, a.kind (), u.kind ());

   copy_out (a, c);
   copy_out (a, right->) ON (RANGEFAIL): WRITETEXT (stdout, "OUT, "); END;
   swap (a, right->) ON (RANGEFAIL): WRITETEXT (stdout, "INOUT, "); END;
   BEGIN DCL blank pixel := *; WRITETEXT (stdout, "%C %C %C%/", c.x, kind_of (v), kind_of (blank)); END;
END assigning;
