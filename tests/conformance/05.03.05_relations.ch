-- 5.3.5: equality, order, membership and inclusion.
relations:
MODULE
   NEWMODE metres = INT, flag = BOOL;
   SYNMODE numbers = POWERSET INT (1:99), pair = STRUCT (a INT, b CHAR), list = ARRAY (1:3) INT;
   SYNMODE shape = STRUCT (round BOOL, CASE round OF (TRUE): radius INT, (FALSE): ESAC);
   DCL i INT := -1, j INT := 1, m metres := 1, x FLOAT := -0.5, f flag, big ULONG := UPPER (ULONG);
   DCL word CHARS (3) := "abc", p pair := [1, 'a'], l list := [1, 2, 1], link REF INT := ->i;
   DCL s numbers := [1, 70], t numbers := [1, 70, 99], u numbers := [2], other POWERSET CHAR := [];
   DCL disc shape (TRUE) := [TRUE, 1], dot shape (FALSE), a ROW shape := ->disc, b ROW shape := ->dot;

   WRITETEXT (stdout, "less: %C %C %C %C %C %C%/", i = j, i /= j, i < j, i <= j, i > j, i >= j);
   WRITETEXT (stdout, "same: %C %C %C %C %C %C%/", m = 1, m /= 1, m < 1, m <= 1, m > 1, m >= 1);
   WRITETEXT (stdout, "unsigned: %C %C %C%/", big > 1, big >= H'8000_0000_0000_0000, big < 0);
   WRITETEXT (stdout, "floating point: %C %C %C %C%/",
              x < 0.0, x >= -0.5, x = -0.25, x * 0.0 = 0.0);
   WRITETEXT (stdout, "strings: %C %C %C %C %C%/",
              word = "abc", word = "ab", word /= "abcd", word <= "abd", word > "");
   WRITETEXT (stdout, "composite: %C %C %C %C%/",
              p = [1, 'a'], p /= [1, 'b'], l = [1, 2, 3], link = ->i);
   f := i < j;
   --! f := i = m; -- the novelties differ
   --! f := i = x; -- an integer and a floating point value
   --! f := word = 'a'; -- a string and a character
   --! f := i < 'a'; -- an integer and a character
   --! f := p < p; -- structures have no order
   --! f := l >= l; -- nor have arrays
   --! f := link > link; -- nor have references
   --! f := l = l (1:2); -- the numbers of elements differ
   --! f := disc = dot; -- the parameters differ
   WRITETEXT (stdout, "derived result: %C%/", f);
   WRITETEXT (stdout, "membership: %C %C %C %C %C%/",
              j IN s, j + 1 IN s, 70 IN s, i IN s, j + 1000 IN s);
   WRITETEXT (stdout, "subset: %C %C %C %C %C %C%/", s <= t, s < t, s <= s, s < s, u <= t, t <= s);
   WRITETEXT (stdout, "superset: %C %C %C %C %C %C%/",
              t >= s, t > s, t >= t, t > t, t > u, other >= []);
   f := 99 IN t;
   --! f := 1 IN l; -- an array is not a powerset
   --! f := 'a' IN word; -- nor is a string
   --! f := 'a' IN t; -- the value does not suit the member mode
   --! f := m IN t; -- the value has another novelty
   --! f := s IN t; -- a powerset is not a member
   --! f := s <= other; -- the member modes differ
   --! f := 1 <= t; -- inclusion is between powersets
   WRITETEXT (stdout, "dynamic: %C %C %C%/", l (1:j) = l (3:3), a-> = disc, f);
   f := l (1:j) = l
      ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: other numbers of elements%/"); END;
   f := a-> = b-> ON (TAGFAIL): WRITETEXT (stdout, "TAGFAIL: other parameters%/"); END;
END relations;
