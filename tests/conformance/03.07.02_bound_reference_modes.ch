-- 3.7.1 and 3.7.2: references to locations of one static mode, and their equality.
bound_reference_modes:
MODULE
   SYNMODE link = REF INT;
   --! SYNMODE link = REF 5; -- the referenced mode is not a mode
   DCL a, b INT := 1, digit INT (0:9) := 2, flag BOOL := TRUE, fixed READ INT := 3;
   DCL p, q link, indirect REF link := ->p, view REF READ INT;
   DCL word CHARS (4) := "abcd", two REF CHARS (2), n INT := 2;

   p := ->a;
   --! p := ->flag; -- the location has another mode
   --! p := ->digit; -- a range is not equivalent to its parent
   --! p := ->fixed; -- the reference would lose READ
   --! p := a; -- the contents are not a reference
   q := ->b;
   WRITETEXT (stdout, "equal contents, other locations: %C %C%/", p = q, p-> = q->);
   indirect-> := q;
   WRITETEXT (stdout, "the same location: %C %C %C%/", p = q, p = ->b, p = NULL);
   p, q := NULL;
   WRITETEXT (stdout, "no location: %C%/", p = q);
   view := ->fixed;
   two := ->word (1 UP 2);
   --! two := ->word (1 UP n); -- the mode of the location is dynamic
   WRITETEXT (stdout, "referenced: %C %C %C %C%/", view->, two->, digit + n, flag);
END bound_reference_modes;
