-- 12.1.2.12: another name for a location may add READ, except behind a reference, and may never
-- drop it.
read_compatible:
MODULE
   SYNMODE shape = STRUCT (t BOOL, CASE t OF (TRUE): i INT ELSE ESAC);
   SYNMODE sealed = STRUCT (t BOOL, CASE t OF (TRUE): i READ INT ELSE ESAC);
   DCL n INT := 1, fixed READ INT := 2, link REF INT := ->n, view REF READ INT := ->fixed;
   DCL word CHARS (2) := "ab", part ROW CHARS (2) := ->word;
   DCL list ARRAY (1:2) INT := [3, 4], table ARRAY (1:2) READ INT := [5, 6];
   DCL entry STRUCT (key READ INT, value INT) := [7, 8];
   DCL disc shape (TRUE) := [TRUE, 9], coin sealed (TRUE) := [TRUE, 10];

   DCL n2 READ INT LOC := n;
   --! DCL n2 INT LOC := fixed; -- READ is dropped
   DCL link2 READ REF INT LOC := link;
   --! DCL link2 REF READ INT LOC := link; -- READ is added behind a reference
   --! DCL link2 REF INT LOC := view; -- READ is dropped behind a reference
   DCL part2 READ ROW CHARS (2) LOC := part;
   --! DCL part2 ROW READ CHARS (2) LOC := part; -- READ is added behind a row
   DCL list2 ARRAY (1:2) READ INT LOC := list;
   --! DCL list2 ARRAY (1:2) INT LOC := table; -- READ is dropped from the elements
   DCL table2 READ ARRAY (1:2) INT LOC := table;
   DCL entry2 STRUCT (key, value READ INT) LOC := entry;
   --! DCL entry2 STRUCT (key INT, value READ INT) LOC := entry; -- READ is dropped from a field
   DCL disc2 sealed (TRUE) LOC := disc;
   --! DCL disc2 shape (TRUE) LOC := coin; -- READ is dropped from a field of the origin

   n := 11;
   WRITETEXT (stdout, "scalars: %C %C %C %C%/", n2, link2->, view->, part2->);
   WRITETEXT (stdout, "composite: %C %C %C %C %C%/",
              list2 (2), table2 (1), entry2.value, disc2.i, coin.i);
END read_compatible;
