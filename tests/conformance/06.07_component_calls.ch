-- 6.7, 12.1.2.17: calls of component procedures, and objects as parameters.
calls:
MODULE
   SYNMODE coder = MODULE SPEC
      GRANT code, split, sum;
      code: PROC (n INT (0:9)) RETURNS (INT) EXCEPTIONS (refused) END code;
      split: PROC (n INT INOUT, rest INT OUT, calls INT LOC) END split;
      sum: PROC (n INT) RETURNS (INT) END sum;
   END coder;
   SYNMODE coder = MODULE BODY
      code: PROC (n INT (0:9)) RETURNS (INT) EXCEPTIONS (refused); RETURN n; END code;
      split: PROC (n INT INOUT, rest INT OUT, calls INT LOC); rest := n MOD 10; n / := 10; calls + := 1; END split;
      sum: PROC (n INT) RETURNS (INT); RETURN IF n = 0 THEN 0 ELSE code (n) + sum (n - 1) FI; END sum;
   END coder;

   SYNMODE squarer = MODULE SPEC BASED_ON coder
      GRANT code;
      code: PROC (n INT (0:9)) RETURNS (INT) EXCEPTIONS (refused) REIMPLEMENT END code;
   END squarer;
   SYNMODE squarer = MODULE BODY BASED_ON coder
      code: PROC (n INT (0:9)) RETURNS (INT) EXCEPTIONS (refused) REIMPLEMENT;
         IF n = 9 THEN CAUSE refused; FI;
         RETURN n * n;
      END code;
   END squarer;

   DCL plain coder, square squarer, r REF coder := ->square, narrow REF squarer := ->square;
   DCL n INT := 47, rest INT, count INT := 0, general_one PROC (INT) RETURNS (INT);

   by_location: PROC (c coder LOC) RETURNS (INT); DCL same coder LOC := c; RETURN c.code (3) + same.code (2); END;
   only_squarer: PROC (s squarer LOC) RETURNS (INT); RETURN s.code (2); END only_squarer;
   by_reference: PROC (c REF coder) RETURNS (INT); RETURN c->.code (4); END by_reference;
   redirect: PROC (c REF coder INOUT); c := ->plain; END redirect;
   keep: PROC (s REF squarer INOUT); WRITETEXT (stdout, "kept%/"); END keep;
   overwrite: PROC (c REF coder LOC); c := ->plain; END overwrite;
   chosen: PROC () RETURNS (REF coder); count + := 1; RETURN r; END chosen;

   WRITETEXT (stdout, "%C %C%/", by_location (plain), by_location (square));
   WRITETEXT (stdout, "%C %C %C%/", by_reference (->plain), by_reference (narrow), only_squarer (square));
   WRITETEXT (stdout, "%C %C%/", plain.sum (3), chosen ()->.sum (3));
   r->.split (n, rest, count);
   --! r->.split (n, rest); -- too few arguments
   --! r->.split (n, 1, count); -- OUT needs a location
   --! n := r->.code (TRUE); -- an argument of the wrong mode
   --! n := r->.split (n, rest, count); -- no result
   --! split (n, rest, count); -- no object to apply it to
   --! n.split (n, rest, count); -- not an object
   --! general_one := plain.sum; -- a component procedure is not a value
   --! n := only_squarer (plain); -- a base for a LOC parameter of its successor
   --! overwrite (narrow); -- a LOC parameter needs the same reference mode
   WRITETEXT (stdout, "%C %C %C%/", n, rest, count);

   n := r->.code (9) ON (refused): WRITETEXT (stdout, "refused%/"); END;
   n := r->.code (n + 6) ON (RANGEFAIL): WRITETEXT (stdout, "out of range%/"); END;
   redirect (narrow) ON (RANGEFAIL): WRITETEXT (stdout, "not a squarer%/"); END;
   keep (r);
   overwrite (r);
   keep (r) ON (RANGEFAIL): WRITETEXT (stdout, "not passed%/"); END;
   WRITETEXT (stdout, "%C %C%/", r->.code (5), narrow->.code (5));
   r := NULL;
   n := r->.sum (0) ON (EMPTY): WRITETEXT (stdout, "EMPTY%/"); END;
END calls;
