-- 6.20.3: UPPER, LOWER and LENGTH.
bounds_and_length:
MODULE
   SYNMODE day = SET (mon, tue, wed), rota = ARRAY (day) INT, list = ARRAY (-2:5) INT;
   SYNMODE line = CHARS (8), digit = INT (0:9), share = FLOAT (0.25:0.75);
   SYNMODE table = ACCESS (digit) INT, stream = ACCESS INT;
   SYNMODE page = TEXT (30) digit, tape = TEXT (12);
   SYNMODE bell = EVENT (3), queue = BUFFER (4) INT, point = STRUCT (x, y INT);
   DCL duty rota := [1, 2, 3], l list := [(*): 0], letters line := "abcdefgh", d digit := 4;
   DCL typed CHARS (6) VARYING := "ab", part share := 0.5, n INT := 2, p point := [0, 0];
   DCL records table, feed stream, sheet page, roll tape, door bell, orders queue;
   DCL copy ARRAY (LOWER (l):UPPER (list)) CHARS (LENGTH (letters) + LENGTH (orders));
   --! DCL copy ARRAY (LOWER (l):UPPER (l (0:n))) line; -- the bound of a dynamic array is not literal
   --! DCL copy ARRAY (1:2) CHARS (LENGTH (letters (0:n))); -- nor is the length of a dynamic string

   all_duties: PROC () RETURNS (rota);
      RETURN duty;
   END all_duties;

   WRITETEXT (stdout, "arrays: %C %C %C %C%/", LOWER (duty), UPPER (rota), LOWER (list), UPPER (all_duties ()));
   --! n := UPPER (duty); -- the result has the index mode
   --! n := UPPER (p); -- a structure has no bounds
   --! n := LOWER (point); -- nor has its mode
   --! n := UPPER (door); -- nor has an event
   --! n := UPPER (5); -- a discrete expression must be strong
   --! part := LOWER (0.5); -- so must a floating point expression
   --! n := UPPER (feed); -- the access location has no index
   --! n := LOWER (stream); -- the access mode has no index
   --! n := UPPER (roll); -- the text location has no index
   --! n := LOWER (tape); -- the text mode has no index
   --! n := UPPER (l, 1); -- there is one argument
   WRITETEXT (stdout, "slices: %C %C%/", LOWER (l (1 UP n)), UPPER (l (1 UP n)));
   WRITETEXT (stdout, "strings: %C %C %C %C%/",
              LOWER (line), UPPER (letters), UPPER ("abc"), UPPER (letters (1 UP n)));
   WRITETEXT (stdout, "discrete: %C %C %C %C%/",
              LOWER (day), UPPER (d), UPPER (BOOL), UPPER (d + 1));
   WRITETEXT (stdout, "floating point: %C %C%/", LOWER (share), UPPER (part));
   WRITETEXT (stdout, "files: %C %C %C %C%/",
              LOWER (table), UPPER (records), LOWER (sheet), UPPER (page));
   WRITETEXT (stdout, "literal: %C %C %C%/", LOWER (copy), UPPER (copy), LENGTH (copy (0)));

   WRITETEXT (stdout, "LENGTH of strings: %C %C %C %C %C%/",
              LENGTH (line), LENGTH (typed), LENGTH (typed // letters), LENGTH (""),
              LENGTH (B'101'));
   WRITETEXT (stdout, "LENGTH of the rest: %C %C %C %C %C%/",
              LENGTH (bell), LENGTH (door), LENGTH (queue), LENGTH (orders), LENGTH (tape));
   n := LENGTH (typed);
   --! n := LENGTH (l); -- an array has no length
   --! n := LENGTH (list); -- nor has its mode
   --! n := LENGTH (n); -- nor has an integer
   --! n := LENGTH (records); -- nor has an access
   WRITETEXT (roll, "abc");
   WRITETEXT (stdout, "LENGTH of a text: %C%/", LENGTH (roll));
   ASSERT p.x = 0 AND SIZE (feed) > 0;
END bounds_and_length;
