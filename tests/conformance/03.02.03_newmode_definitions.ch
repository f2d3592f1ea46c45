-- 3.2.3: a newmode has a novelty of its own, which its virtual parent mode and component mode
-- share.
newmode_definitions:
MODULE
   NEWMODE weight = INT, load = weight, floor = INT (1:8), name = CHARS (6) VARYING;
   NEWMODE share = FLOAT (0.0:1.0), point = STRUCT (x, y INT);
   DCL i INT := 2, w weight := 3, l load := 4, f floor := 8, low floor (1:2) := 2;
   DCL n name := "abcd", plain CHARS (2) := "xy", s share := 0.75, x FLOAT := 0.5;
   DCL p point := [1, 2], q STRUCT (x, y INT) := [3, 4];

   w := weight (i) + 1;
   --! w := i; -- a newmode differs from its defining mode
   --! i := w; -- in both directions
   --! l := w; -- a newmode of a newmode is new again
   --! w := w + i; -- operands must agree in novelty
   --! p := q; -- a structure newmode differs from its defining mode
   WRITETEXT (stdout, "novelty: %C %C %C%/", w, l + 1, p.x + q.x);
   f := low;
   --! f := i; -- the virtual parent of a range has the novelty of the newmode
   --! i := low; -- so has a range of the newmode
   --! s := x; -- and so has the virtual parent of a floating point range
   WRITETEXT (stdout, "virtual parent: %C %C %C %C%/", f, f * 100, s + s, x);
   f := f * 100 ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: outside the newmode%/"); END;
   n := n (1:2);
   --! plain := n (1:2); -- the virtual component mode has the novelty of the newmode
   --! n := plain; -- a string without that novelty does not suit
   WRITETEXT (stdout, "virtual component: %C %C%/", n, plain);
END newmode_definitions;
