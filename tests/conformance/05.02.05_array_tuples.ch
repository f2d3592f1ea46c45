-- 5.2.5: unlabelled and labelled array tuples, for static and dynamic modes.
array_tuples:
MODULE
   SYNMODE digit = INT (0:9), list = ARRAY (1:5) digit, middle = INT (2:4);
   DCL l list, n INT := 3, big INT := 10, names ARRAY (BOOL) CHARS (3) VARYING;
   DCL fixed list := [1, 2, 3, 4, 5];
   --! DCL fixed list := [1, 2, 3, 4, 10]; -- a constant is outside the element mode
   --! DCL fixed list := [(*): 10]; -- also under a label

   show: PROC (of list);
      WRITETEXT (stdout, "%C%C%C%C%C%/", of (1), of (2), of (3), of (4), of (5));
   END show;

   show (fixed);
   l := [n, n + 1, 0, n * n, 1];
   --! l := [1, 2, 3, 4]; -- too few values
   --! l := [1, 2, 3, 4, 5, 6]; -- too many values
   --! l := []; -- no values
   --! l := [1, 2, 3, 4, 'a']; -- a value does not suit the element mode
   --! l := [*, *, *, *, *]; -- every value is undefined
   --! l := [1:5]; -- a range belongs in a powerset tuple
   --! l := [.a: 1]; -- a field name belongs in a structure tuple
   show (l);
   l := [l (5), l (4), l (3), l (2), l (1)];
   show (l);
   l := [(5, 1): 7, (2:4): n];
   --! l := [(1): 7, (2:4): n]; -- an index is left out
   --! l := [(1:3): 7, (3:5): n]; -- an index has two values
   --! l := [(0:5): 7]; -- a label is outside the index mode
   --! l := [('a'): 7, (ELSE): 0]; -- a label does not suit the index mode
   --! l := [(n): 7, (ELSE): 0]; -- a label must be literal
   --! l := [(1): 7, (*): 0]; -- the asterisk covers every index again
   --! l := [(1): 7, (ELSE): TRUE]; -- a value does not suit the element mode
   --! l := [(1): 7, 2, 3, 4, 5]; -- labelled and unlabelled values are mixed
   show (l);
   show ([(ELSE): 1, (middle): 2]);
   show ([(*): n]);
   l := [8, *, *, *, 6];
   names := [(TRUE): "yes", (FALSE): "no"];
   WRITETEXT (stdout, "partly defined: %C %C %C %C%/", l (1), l (5), names (FALSE), names (TRUE));
   l (1:n) := [4, 5, 6];
   l (n + 1:5) := [(1): 0, (ELSE): 9];
   show (l);
   l := [1, 2, 3, 4, big] ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: an element%/"); END;
   l := [(*): big] ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: a labelled element%/"); END;
   l (1:n) := [1, 2]
      ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: too few for a dynamic mode%/"); END;
   l (1:n) := [1, 2, 3, 4]
      ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: too many for a dynamic mode%/"); END;
   l (1:n) := [(4): 1, (ELSE): 0]
      ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: a label beyond a dynamic mode%/"); END;
   BEGIN
      DCL huge ARRAY (1:5000) INT := [(1, 5000): n, (ELSE): -1];
      DCL table ARRAY (1:3, 1:2) CHARS (2) VARYING := [(2): ["a", "bc"], (ELSE): [(*): ""]];
      WRITETEXT (stdout, "large: %C %C %C %C%/", huge (1), huge (2), huge (4999), huge (5000));
      huge := [(1): huge (2), (ELSE): huge (1)];
      WRITETEXT (stdout, "the old values are used: %C %C %C%/", huge (1), huge (2), huge (5000));
      WRITETEXT (stdout, "nested labels: %C %C%/", table (2, 2), LENGTH (table (3, 1)));
   END;
END array_tuples;
