-- 6.8: RESULT sets what a call delivers, and RETURN ends the call.
result_and_return:
MODULE
   SYNMODE digit = INT (0:9), list = ARRAY (1:3) INT;
   DCL n INT := 12, d digit := 1, fixed READ INT := 4, l list := [1, 2, 3];
   DCL packed ARRAY (1:2) INT PACK := [5, 6], word CHARS (3) := "abc";

   latest: PROC () RETURNS (INT);
      DCL k INT := 1;
      RESULT k;
      --! RESULT TRUE; -- the value does not suit the result spec
      --! RESULT; -- the result is missing
      k := 2;
      RESULT k;
      k := 3;
      WRITETEXT (stdout, "RESULT goes on%/");
      RETURN;
      --! RETURN ON ELSE END; -- a plain RETURN takes no handler
      --! RETURN 'a'; -- the returned value does not suit the result spec
   END latest;

   search: PROC (wanted INT) RETURNS (INT);
      RESULT 0;
      DO FOR i := 1 TO 3;
         BEGIN
            IF l (i) = wanted THEN RETURN i; FI;
         END;
      OD;
   END search;

   plain: PROC ();
      inner: PROC () RETURNS (INT);
         RETURN 7;
      END inner;
      WRITETEXT (stdout, "the closest procedure returns %C%/", inner ());
      RETURN;
      --! RETURN 1; -- the procedure has no result spec
      --! RESULT 1; -- so it cannot set a result either
   END plain;

   reversed: PROC () RETURNS (list);
      RESULT [0, 0, 0];
      RESULT [l (3), l (2), l (1)];
   END reversed;

   clipped: PROC (k INT) RETURNS (digit);
      RESULT k ON (RANGEFAIL): RESULT 9; END;
   END clipped;

   strict: PROC (k INT) RETURNS (CHARS (2)) EXCEPTIONS (RANGEFAIL);
      RETURN word (0 UP k);
   END strict;

   whole: PROC () RETURNS (CHARS (3));
      RETURN word;
      --! RETURN word (0:1); -- the string has another length
   END whole;

   place: PROC () RETURNS (INT LOC);
      RESULT l (1);
      --! RESULT 1; -- LOC needs a location
      --! RESULT d; -- the modes are not read-compatible
      --! RESULT fixed; -- the result would lose READ
      --! RESULT packed (1); -- the location is not referable
      RESULT l (d + 1);
   END place;

   tucked: PROC () RETURNS (INT NONREF LOC);
      RETURN packed (2);
   END tucked;

   front: PROC (k INT) RETURNS (list LOC DYNAMIC);
      RETURN l (1:k);
      --! RETURN word; -- a string is no version of the array mode
   END front;

   silent: PROC () RETURNS (INT);
      IF n = 0 THEN RESULT 1; FI;
   END silent;

   worker: PROCESS ();
      WRITETEXT (stdout, "a process ends without RETURN%/");
      --! RETURN; -- a process is not a procedure
      --! RESULT 1; -- and has no result
   END worker;

   WRITETEXT (stdout, "latest: %C%/", latest ());
   --! RETURN; -- RETURN outside a procedure
   --! RESULT 1; -- RESULT outside a procedure
   WRITETEXT (stdout, "out of a loop: %C %C%/", search (2), search (fixed));
   plain ();
   l := reversed ();
   WRITETEXT (stdout, "onto its own source: %C%C%C%/", l (1), l (2), l (3));
   WRITETEXT (stdout, "checked: %C %C %C %C%/", clipped (fixed), clipped (n), strict (2), whole ());
   strict (3) ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: the result is too long%/"); END;
   place () := 20;
   tucked () + := 1;
   WRITETEXT (stdout, "locations: %C %C %C %C%/", l (1), l (2), packed (2), UPPER (front (2)));
   silent ();
   START worker ();
END result_and_return;
