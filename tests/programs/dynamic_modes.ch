-- Locations whose length or parameters are known only at run time.
dynamics: MODULE
   SYNMODE list = ARRAY (1:2000) INT, text_ = CHARS (10_000);
   SYNMODE shape = STRUCT (round BOOL, CASE round OF (TRUE): radius INT, (FALSE): w, h INT ESAC);
   DCL r ROW list, s ROW text_, v ROW shape, four INT := 4, yes BOOL := TRUE;
   DCL circle shape (TRUE), box shape (FALSE), three list (3) := [1, 2, 3];

   sum: PROC (l list LOC DYNAMIC) RETURNS (INT);
      DCL total INT := 0;
      DO FOR e IN l; total +:= e; OD;
      RETURN total;
   END sum;

   length_of: PROC (t text_ LOC DYNAMIC) RETURNS (INT);
      RETURN LENGTH (t);
   END length_of;

   r := ALLOCATE (list (four), [(1): 10, (ELSE): 1]);
   WRITETEXT (stdout, "%C %C %C%/", UPPER (r->), sum (r->), sum (r->(2:four)));
   r-> := three ON (RANGEFAIL): WRITETEXT (stdout, "extents differ%/"); END;
   r->(2:four) := IF yes THEN three ELSE [(*): 0] FI;
   WRITETEXT (stdout, "%C %C%/", sum (r->), r->(2:four) = three);
   TERMINATE (r);

   s := ALLOCATE (text_ (four), "abcd");
   DO FOR i := 1 TO 20_000;
      ASSERT length_of (s-> // s->(0 UP i MOD 4)) = 4 + i MOD 4;
   OD;
   WRITETEXT (stdout, "%C%/", s-> // s-> = "abcdabcd");

   WRITETEXT (stdout, "%C %C%/", circle.round, box.round);
   circle.radius := 5;
   box := [FALSE, 2, 3];
   v := ALLOCATE (shape (yes));
   v-> := circle;
   v-> := box ON (TAGFAIL): WRITETEXT (stdout, "parameters differ%/"); END;
   four := v->.w ON (TAGFAIL): WRITETEXT (stdout, "no such field%/"); END;
   WRITETEXT (stdout, "%C %C%/", v->.radius, v-> = circle);
END dynamics;
