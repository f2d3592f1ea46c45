-- 3.13.4: structures whose fields are always present, and their equality.
fixed_structure_modes:
MODULE
   SYNMODE point = STRUCT (x, y INT);
   SYNMODE entry = STRUCT (mark CHAR, at point, name CHARS (5) VARYING, x BOOL);
   SYNMODE padded = STRUCT (a CHAR, b INT, c CHAR);
   --! SYNMODE padded = STRUCT (a CHAR, b INT, a CHAR); -- two fields have one name
   --! SYNMODE padded = STRUCT (a, a CHAR, b INT); -- also within a list
   --! SYNMODE padded = STRUCT (); -- a structure needs a field
   --! SYNMODE padded = STRUCT (a, b, c); -- a field needs a mode
   DCL e entry := ['m', [1, 2], "abcde", TRUE], f entry;
   DCL zero STRUCT (v FLOAT) := [0.0], negated STRUCT (v FLOAT);

   WRITETEXT (stdout, "fields: %C %C %C %C %C%/", e.mark, e.at.x, e.at.y, e.name, e.x);
   WRITETEXT (stdout, "sizes: %C %C%/", SIZE (point), SIZE (padded));
   f := e;
   f.at.y := 3;
   WRITETEXT (stdout, "a copy is separate: %C %C%/", e = f, e.at.y);
   e.name := "ab";
   f := ['m', [1, 2], "abxyz", TRUE];
   f.name := "ab";
   WRITETEXT (stdout, "only the actual length is compared: %C%/", e = f);
   negated.v := -zero.v;
   WRITETEXT (stdout, "fields are compared by value: %C%/", zero = negated);
END fixed_structure_modes;
