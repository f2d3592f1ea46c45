-- The report names each call between the failure and the outermost process.
-- status: 70
unhandled_in_nested_calls:
MODULE
   DCL routes ARRAY (0:3) INT := [10, 11, 12, 13];

   route: PROC (digit INT) RETURNS (INT);
      RETURN routes (digit);
   END route;

   analyse: PROC (number INT) RETURNS (INT);
      first_digit: PROC () RETURNS (INT) INLINE;
         RETURN route (number / 100);
      END first_digit;
      RETURN first_digit ();
   END analyse;

   WRITETEXT (stdout, "route %C%/pending text", analyse (312));
   WRITETEXT (stdout, "route %C%/", analyse (712));
END unhandled_in_nested_calls;
