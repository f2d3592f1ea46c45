-- 3.2.1: mode definitions, lists of names, definitions in any order, and recursive modes.
mode_definitions:
MODULE
   NEWMODE apples, pears = INT;
   SYNMODE early = late, late = INT (1:limit);
   --! SYNMODE early = late, late = early; -- two names define each other
   --! SYNMODE early = late, late = late; -- a name defines itself
   --! SYNMODE early = late, late = limit; -- a synonym is not a mode
   --! SYNMODE early = late, late = missing; -- the defining mode is not defined
   --! SYNMODE early = late, late = INT (1:limit), late = INT; -- a name is defined twice
   SYN limit = 4;
   NEWMODE chain = STRUCT (item INT, rest REF chain);
   --! NEWMODE chain = STRUCT (item INT, rest chain); -- the path through a field is not safe
   NEWMODE fork = STRUCT (left, right REF fork);
   --! NEWMODE fork = STRUCT (left REF fork, right ARRAY (1:2) fork); -- one of two paths is not safe
   NEWMODE tree = ARRAY (1:2) ROW tree;
   --! NEWMODE tree = ARRAY (1:2) tree; -- the path through an element is not safe
   NEWMODE state = PROC () RETURNS (state);
   NEWMODE ping = STRUCT (n INT, other pong), pong = STRUCT (back REF ping);
   --! NEWMODE ping = STRUCT (n INT, other pong), pong = STRUCT (back ping); -- a path of two names is not safe
   NEWMODE loop = REF loop;
   --! NEWMODE loop = BUFFER loop; -- a buffer does not make a path safe
   --! NEWMODE loop = POWERSET loop; -- a powerset does not make a path safe
   DCL a apples := 1, p pears := 2, small early := 4;
   DCL tail chain := [2, NULL], head chain := [1, ->tail];
   DCL leaf tree := [NULL, NULL], root tree := [->leaf, NULL];
   DCL now state := tick, rally ping, knot loop;

   tick: PROC () RETURNS (state);
      RETURN tock;
   END tick;

   tock: PROC () RETURNS (state);
      RETURN tick;
   END tock;

   a := a + 1;
   --! a := p; -- each name of a list is a newmode of its own
   WRITETEXT (stdout, "list of names: %C %C%/", a, p);
   WRITETEXT (stdout, "any order: %C %C%/", small, UPPER (early));
   WRITETEXT (stdout, "through a reference: %C %C%/", head.rest->.item, head.rest->.rest = NULL);
   WRITETEXT (stdout, "through a row: %C %C%/", UPPER (root (1)->), root (1)->(2) = NULL);
   now := now ();
   WRITETEXT (stdout, "through a procedure: %C %C%/", now = tock, now () = tick);
   rally := [7, [->rally]];
   WRITETEXT (stdout, "through two names: %C%/", rally.other.back->.other.back->.n);
   WRITETEXT (stdout, "through two paths: %C%/", SIZE (fork));
   knot := ->knot;
   WRITETEXT (stdout, "only a reference: %C%/", knot-> -> = knot);
END mode_definitions;
