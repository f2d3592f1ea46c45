-- 5.3.6: sums and differences of numbers, and the difference of powersets.
addition:
MODULE
   NEWMODE metres = INT;
   SYNMODE numbers = POWERSET INT (0:99);
   DCL i INT := 7, top INT := UPPER (INT), bottom INT := LOWER (INT), m metres := 1;
   DCL d INT (0:9) := 9, x FLOAT := 1.5, huge FLOAT := UPPER (FLOAT);
   DCL near FLOAT := 3.0E-308, nearer FLOAT := 2.9E-308;
   DCL s numbers := [1, 2, 70], t numbers := [2, 99], other POWERSET CHAR := [];

   WRITETEXT (stdout, "integers: %C %C %C %C %C%/", i + 3, i - 10, i - -3, d + d, m + 1);
   WRITETEXT (stdout, "at the bounds: %C %C %C%/", top + bottom, top - i + i, -1 - top);
   WRITETEXT (stdout, "floating point: %C %C %C%/", x + 0.25, x - 2.0, near - near = 0.0);
   WRITETEXT (stdout, "powersets: %C %C %C %C%/",
              s - t = [1, 70], t - s = [99], CARD (s - s), CARD (other));
   i := i + d;
   --! i := i + m; -- the novelties differ
   --! x := x + 1; -- a floating point value and an integer
   --! i := i - 0.5; -- an integer and a floating point value
   --! i := 'b' - 'a'; -- characters are not numbers
   --! ASSERT "a" + "b" = "ab"; -- nor are strings
   --! s := s + t; -- powersets have no sum
   --! s := s - 1; -- a member is not a powerset
   --! s := s - other; -- the member modes differ
   --! i := +1; -- there is no monadic plus
   i := top + 1 ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: sum%/"); END;
   i := bottom - 1 ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: difference%/"); END;
   i := 0 - bottom ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: the least value subtracted%/"); END;
   i := top + i - i ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: part of an expression%/"); END;
   i := bottom + (NUM (top) + 1)
      ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: an operand outside the mode%/"); END;
   x := huge + huge ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: floating point sum%/"); END;
   x := -huge - huge
      ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: floating point difference%/"); END;
   x := near - nearer
      ON (UNDERFLOW): WRITETEXT (stdout, "UNDERFLOW: floating point difference%/"); END;
   WRITETEXT (stdout, "unchanged: %C %C%/", i, x);
END addition;
