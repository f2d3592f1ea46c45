-- 3.2.2: a synmode is another name for its defining mode, with the same novelty, parent mode and
-- component mode.
synmode_definitions:
MODULE
   NEWMODE weight = INT;
   SYNMODE count = INT, tally = count, mass = weight, digit = INT (0:9), figure = digit;
   SYNMODE name = CHARS (6) VARYING, label = name;
   SYNMODE point = STRUCT (x, y INT);
   DCL i INT := 20, t tally, w weight := 3, m mass, f figure := 9;
   DCL l label := "abcd", two CHARS (2);
   DCL p point, q STRUCT (x, y INT) := [1, 2], r REF count := ->i;

   t := i;
   m := w;
   --! m := i; -- the synmode has the novelty of the newmode that it names
   --! t := m; -- and that novelty does not suit a synmode of INT
   WRITETEXT (stdout, "synonymous: %C %C %C%/", t, m, r->);
   i := f + f;
   WRITETEXT (stdout, "parent mode: %C %C %C%/", i, LOWER (figure), UPPER (figure));
   f := i ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: the bounds are inherited%/"); END;
   two := l (1:2);
   WRITETEXT (stdout, "component mode: %C%/", two);
   p := q;
   WRITETEXT (stdout, "structure: %C %C%/", p.x, p.y);
END synmode_definitions;
