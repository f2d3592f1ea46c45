-- A value is complete before any of it is stored, even where it reads its own target.
overlap: MODULE
   SYNMODE point = STRUCT (x, y INT), line = STRUCT (a, b point), row5 = ARRAY (1:5) INT;
   DCL p point := [1, 2], l line := [[1, 2], [3, 4]], r row5 := [1, 2, 3, 4, 5];
   DCL s CHARS (40) VARYING := "abc", t CHARS (4) := "wxyz", two INT := 2;

   show: PROC (r row5);
      WRITETEXT (stdout, "%C %C %C %C %C%/", r(1), r(2), r(3), r(4), r(5));
   END show;

   flipped: PROC (q point) RETURNS (point);
      RESULT [q.y, 0];
      RESULT [q.y, q.x];
   END flipped;

   prepend: PROC (to_ CHARS (40) VARYING LOC, from CHARS (40) VARYING LOC);
      to_ := "<" // from // ">";
   END prepend;

   locally: PROC ();
      DCL q point := [5, 6], other point;
      q := flipped (q);
      other := flipped (q);
      WRITETEXT (stdout, "%C %C %C %C%/", q.x, q.y, other.x, other.y);
   END locally;

   p := [p.y, p.x];
   WRITETEXT (stdout, "%C %C%/", p.x, p.y);
   l := [l.b, [l.a.y, l.a.x]];
   WRITETEXT (stdout, "%C %C %C %C%/", l.a.x, l.a.y, l.b.x, l.b.y);
   p := flipped (p);
   WRITETEXT (stdout, "%C %C%/", p.x, p.y);
   locally ();

   r(2:5) := r(1:4);
   show (r);
   r(1 UP two + 1) := r(3 UP two + 1);
   show (r);
   r(1:2), r(2:3) := r(2:3);
   show (r);
   r := [(1): r(5), (ELSE): r(1)];
   show (r);

   s := t // s;
   WRITETEXT (stdout, "%C%/", s);
   s := s(4 UP 3) // s(0 UP two) // s;
   WRITETEXT (stdout, "%C%/", s);
   s := s(3:4);
   s //:= s;
   WRITETEXT (stdout, "%C%/", s);
   prepend (s, s);
   WRITETEXT (stdout, "%C%/", s);
   t := t(3) // t(0:2);
   t(1:3) := t(0:2);
   WRITETEXT (stdout, "%C%/", t);
END overlap;
