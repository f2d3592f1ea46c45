-- 5.2.1 and 5.2.2: a location used as a value gives a strong copy of what it holds.
location_contents:
MODULE
   NEWMODE metres = INT;
   DCL n INT := 1, m metres := 2, l, copy ARRAY (1:2) INT := [3, 4];
   DCL word CHARS (4) := "abcd", e EVENT, guarded, other STRUCT (count INT, wake EVENT);
   DCL kept INT INIT := 1;
   --! DCL kept INT INIT := n; -- the contents of a location are not constant

   copy := l;
   l (1) := 30;
   WRITETEXT (stdout, "a copy: %C %C %C%/", copy (1), l (1), kept);
   guarded.count := n;
   --! n := m; -- the contents have the mode of the location
   --! ASSERT (e) = (e); -- an event has no contents
   --! other := guarded; -- nor has a structure with an event in it
   other.count := guarded.count + NUM (m);
   CONTINUE e;
   WRITETEXT (stdout, "a field beside an event: %C%/", other.count);
   WRITETEXT (stdout, "a dynamic class: %C%/", word (n:n + 1) = "bc");
   word := word (0:n) ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: checked at run time%/"); END;
END location_contents;
