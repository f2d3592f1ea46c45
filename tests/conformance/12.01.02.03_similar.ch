-- 12.1.2.1 to 12.1.2.4: modes written apart are compatible when they are similar and have one
-- novelty.
similar:
MODULE
   SYNMODE light = SET (red, green), copy = SET (red, green), swapped = SET (green, red);
   SYNMODE longer = SET (red, green, blue), numbered = SET (red = 0, green = 1);
   SYNMODE reordered = SET (green = 1, red = 0);
   SYNMODE chain = STRUCT (n INT, next REF chain);
   SYNMODE twin = STRUCT (m INT, rest REF STRUCT (k INT, more REF twin));
   SYNMODE rogue = STRUCT (m INT, rest REF STRUCT (k BOOL, more REF rogue));
   NEWMODE novel = STRUCT (n INT, next REF chain);
   SYNMODE shape = STRUCT (t BOOL, CASE t OF (TRUE): i INT, (FALSE): ESAC);
   DCL l light := green, n numbered := green, digit INT (0:9) := 9, word CHARS (2) := "ab";
   DCL digits POWERSET INT (0:9) := [3], c chain := [1, NULL], list ARRAY (1:2) INT := [4, 5];
   DCL link REF INT := ->list (2), part ROW CHARS (4) := ->word, disc shape (TRUE) := [TRUE, 6];
   DCL wake EVENT (2), mail BUFFER (2) INT, file ACCESS (1:9) INT, page TEXT (20);

   DCL l2 copy := l;
   --! DCL l2 swapped := l; -- the elements have other numbers
   --! DCL l2 longer := l; -- there are more elements
   --! DCL l2 numbered := l; -- only one set is numbered
   DCL n2 reordered := n;
   DCL digit2 INT (5:20) := digit;
   --! DCL digit2 CHAR ('0':'9') := digit; -- the parent modes are not similar
   DCL word2 CHARS (9) VARYING := word;
   --! DCL word2 BOOLS (9) VARYING := word; -- the elements differ
   DCL digits2 POWERSET RANGE (0:9) := digits;
   --! DCL digits2 POWERSET INT (0:10) := digits; -- the member modes are not equivalent
   DCL link2 REF INT := link;
   --! DCL link2 REF INT (0:9) := link; -- the referenced modes are not equivalent
   DCL part2 ROW CHARS (4) := part;
   --! DCL part2 ROW CHARS (5) := part; -- the origin modes are not equivalent
   DCL list2 ARRAY (7:8) INT := list;
   --! DCL list2 ARRAY (7:9) INT := list; -- the numbers of elements differ
   --! DCL list2 ARRAY (7:8) INT (0:9) := list; -- the element modes are not equivalent
   --! DCL list2 ARRAY (7:8) INT PACK := list; -- the layouts differ
   --! DCL list2 ARRAY (LONG (7:8)) INT := list; -- the index modes differ in novelty
   DCL c2 twin := c;
   --! DCL c2 rogue := c; -- the recursive modes differ at the second step
   --! DCL c2 STRUCT (m INT) := c; -- the numbers of fields differ
   --! DCL c2 novel := c; -- the modes are similar but differ in novelty
   DCL disc2 shape (TRUE) := disc;
   --! DCL disc2 shape (FALSE) := disc; -- the parameters differ
   DCL f PROC (INT, CHAR LOC) RETURNS (INT) EXCEPTIONS (bad) := work;
   --! DCL f PROC (INT) RETURNS (INT) EXCEPTIONS (bad) := work; -- the numbers of parameters differ
   --! DCL f PROC (INT, CHAR INOUT) RETURNS (INT) EXCEPTIONS (bad) := work; -- an attribute differs
   --! DCL f PROC (INT (0:9), CHAR LOC) RETURNS (INT) EXCEPTIONS (bad) := work; -- a parameter mode differs
   --! DCL f PROC (INT, CHAR LOC) EXCEPTIONS (bad) := work; -- only one has a result
   --! DCL f PROC (INT, CHAR LOC) RETURNS (BOOL) EXCEPTIONS (bad) := work; -- the result modes differ
   --! DCL f PROC (INT, CHAR LOC) RETURNS (INT LOC) EXCEPTIONS (bad) := work; -- the result attributes differ
   --! DCL f PROC (INT, CHAR LOC) RETURNS (INT) := work; -- only one has exceptions
   --! DCL f PROC (INT, CHAR LOC) RETURNS (INT) EXCEPTIONS (worse) := work; -- the exceptions differ
   DCL wake2 REF EVENT (2) := ->wake;
   --! DCL wake2 REF EVENT (3) := ->wake; -- the event lengths differ
   --! DCL wake2 REF EVENT := ->wake; -- only one event has a length
   DCL mail2 REF BUFFER (2) INT := ->mail;
   --! DCL mail2 REF BUFFER (3) INT := ->mail; -- the buffer lengths differ
   --! DCL mail2 REF BUFFER INT := ->mail; -- only one buffer has a length
   --! DCL mail2 REF BUFFER (2) READ INT := ->mail; -- the element modes are not l-equivalent
   DCL file2 REF ACCESS (1:9) := ->file;
   --! DCL file2 REF ACCESS INT := ->file; -- only one access mode has an index
   --! DCL file2 REF ACCESS (1:8) INT := ->file; -- the index modes are not equivalent
   --! DCL file2 REF ACCESS (1:9) BOOL := ->file; -- the record modes differ
   DCL page2 REF TEXT (20) := ->page;
   --! DCL page2 REF TEXT (21) := ->page; -- the text lengths differ
   --! DCL page2 REF TEXT (20) DYNAMIC := ->page; -- the access modes differ
   --! DCL page2 REF WTEXT (20) := ->page; -- the record modes differ

   work: PROC (i INT, letter CHAR LOC) RETURNS (INT) EXCEPTIONS (bad);
      IF i < 0 THEN CAUSE bad; FI;
      RETURN i + NUM (letter);
   END work;

   WRITETEXT (stdout, "discrete: %C %C %C %C%/", l2, n2, digit2, MIN (digits2));
   WRITETEXT (stdout, "composite: %C %C %C %C%/", word2, list2 (8), SIZE (c2) = SIZE (c), disc2.t);
   WRITETEXT (stdout, "references: %C %C %C%/", link2->, part2->, f /= NULL);
   WRITETEXT (stdout, "without values: %C %C %C %C%/",
              wake2 /= NULL, mail2 /= NULL, file2 /= NULL, page2 /= NULL);
   WRITETEXT (stdout, "others: %C %C %C%/",
              NUM (swapped.red), NUM (longer.blue), SIZE (rogue) = SIZE (novel));
END similar;
