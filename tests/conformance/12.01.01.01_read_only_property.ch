-- 12.1.1.1: READ anywhere inside an array or structure protects the whole, but not across a
-- reference.
read_only_property:
MODULE
   SYNMODE entry = STRUCT (key READ INT, value INT), table = ARRAY (1:2) entry;
   SYNMODE shape = STRUCT (round BOOL, CASE round OF (TRUE): radius INT, (FALSE): ESAC);
   SYNMODE sealed = STRUCT (round READ BOOL, CASE round OF (TRUE): radius INT, (FALSE): ESAC);
   DCL e entry := [1, 2], deep STRUCT (t table) := [[[3, 4], [5, 6]]];
   DCL fixed ARRAY (1:2) READ INT := [7, 8];
   --! DCL fixed ARRAY (1:2) READ INT; -- read-only elements need a value
   DCL disc shape (TRUE);
   DCL coin sealed (TRUE) := [TRUE, 2];
   --! DCL coin sealed (TRUE); -- an explicitly read-only tag counts
   DCL view REF READ INT, s sealed := [TRUE, 9];

   e.value := 20;
   --! e := [1, 20]; -- a field is read-only
   --! fixed := [0, 0]; -- the elements are read-only
   --! deep.t (1:1) := deep.t (2:2); -- a field of the elements is read-only
   --! deep := deep; -- the property reaches through every level
   deep.t (2).value := 60;
   WRITETEXT (stdout, "other components can change: %C %C %C %C%/",
              e.value, deep.t (2).value, s.radius, coin.radius);
   disc := [TRUE, 1];
   view := ->fixed (2);
   WRITETEXT (stdout, "neither a tag nor a referenced mode counts: %C %C%/", disc.radius, view->);
END read_only_property;
