-- 6.2: single and multiple assignment.
assignment:
MODULE
   NEWMODE metres = INT, point = STRUCT (x, y INT);
   SYNMODE list = ARRAY (1:4) INT, sealed = STRUCT (key READ INT, count INT);
   SYN limit = 7;
   DCL a, b, c INT, digit INT (0:9), far metres, flag BOOL, fixed READ INT := 1;
   DCL p, q point, l list := [1, 2, 3, 4], m list, entry sealed := [1, 2];
   DCL word CHARS (4), short, spare CHARS (6) VARYING, wide LONG;
   DCL bell, gong EVENT, pair STRUCT (arrival EVENT, count INT), calls INT := 0;

   next: PROC () RETURNS (INT);
      calls + := 1;
      RETURN calls * 10;
   END next;

   a := fixed;
   --! fixed := 2; -- the location is read-only
   --! entry := [3, 4]; -- a field is read-only, so the whole has the read-only property
   --! bell := gong; -- an event has the non-value property
   --! pair := pair; -- a field has the non-value property
   --! limit := 8; -- a synonym is not a location
   --! next := next; -- a procedure name is not a location
   --! a + 1 := 2; -- an expression is not a location
   --! (a) := 2; -- nor is a location in parentheses
   --! next () := 2; -- nor is a value procedure call
   --! a := TRUE; -- the class is not compatible with the mode
   --! a := 1.0; -- a floating point value is not an integer
   --! a := far; -- the novelties differ
   --! wide := a; -- LONG is a newmode
   --! a := list; -- a mode is not a value
   --! a = 1; -- the assignment symbol is :=
   a, b, c := next ();
   --! a, flag := 1; -- the modes of the locations are not equivalent
   --! a, digit := 1; -- a range is not equivalent to its parent
   --! a, far := 1; -- nor is a newmode
   --! a, fixed := 1; -- the second location is read-only
   --! a, b := 1, 2; -- there is one value
   --! a, b + := 1; -- an assigning operator takes one location
   WRITETEXT (stdout, "one evaluation: %C %C %C %C%/", a, b, c, calls);
   digit := 9;
   far := 12;
   flag := a = b;
   wide := 5_000_000_000;
   WRITETEXT (stdout, "discrete: %C %C %C %C%/", digit, far, flag, wide);
   p, q := point [1, 2];
   --! p, q := [1, 2]; -- only a single assignment gives a tuple its mode
   p := [p.y, p.x];
   WRITETEXT (stdout, "a tuple may read its target: %C %C %C %C%/", p.x, p.y, q.x, q.y);
   m := l;
   l (1) := 0;
   WRITETEXT (stdout, "arrays are copied: %C %C%/", l (1), m (1));
   m (2:4) := m (1:3);
   --! m (2:4) := m (1:2); -- the numbers of elements differ
   l (1:3) := l (2:4);
   WRITETEXT (stdout, "overlap: %4(%C%) %4(%C%)%/", m (1), m (2), m (3), m (4),
              l (1), l (2), l (3), l (4));
   word := "ring";
   --! word := "rings"; -- too long for a fixed string
   --! word := "rin"; -- too short for a fixed string
   short, spare := "ab";
   --! short, spare := "ringing"; -- too long for a varying string
   word := word (2:3) // word (0:1);
   WRITETEXT (stdout, "strings: %C %C %C%/", word, short, LENGTH (spare));
   entry.count := 5;
   --! entry.key := 5; -- the field is read-only
   pair.count := entry.key + entry.count + limit;
   CONTINUE bell;
   CONTINUE gong;
   c := *;
   --! c := * + 1; -- the undefined value is not an operand
   WRITETEXT (stdout, "fields beside restricted ones: %C%/", pair.count);
END assignment;
