-- 10.4: passing by value copies in and out, and passing by location does not copy.
parameter_passing:
MODULE
   SYNMODE list = ARRAY (1:3) INT, mixed = STRUCT (flag BOOL, x FLOAT, word CHARS (3));
   DCL n INT := 1, l list := [1, 2, 3], i INT := 1, m mixed := [TRUE, 0.5, "abc"];

   by_value: PROC (k INT IN, items list);
      DCL p REF INT := ->k;
      l (1) := 10;
      p-> + := 1;
      items (2) := 20;
      WRITETEXT (stdout, "IN: %C %C %C, outside %C %C%/", k, items (1), items (2), n, l (2));
   END by_value;

   in_and_out: PROC (k INT INOUT);
      k + := 1;
      WRITETEXT (stdout, "INOUT: %C, outside %C", k, n);
   END in_and_out;

   by_location: PROC (a, b INT LOC);
      a + := 1;
      WRITETEXT (stdout, "LOC: %C, outside %C, same %C%/", b, n, ->a = ->n);
   END by_location;

   out_only: PROC (k INT OUT, fixed READ INT);
      i := 3;
      k := fixed;
      --! fixed := k; -- the parameter is read-only
      RETURN;
   END out_only;

   swap: PROC (a, b list INOUT);
      DCL kept list := a;
      a := b;
      b := kept;
   END swap;

   many: PROC (a BYTE, b FLOAT, c LONG, d CHAR, e SHORT_FLOAT, f mixed, g, h, j, k, o INT, q BOOL)
      RETURNS (mixed);
      WRITETEXT (stdout, "%C %C %C %C %C %C %5(%C%) %C%/", a, b, c, d, e, f.word, g, h, j, k, o, q);
      RETURN [q, b + f.x, "xyz"];
   END many;

   by_value (n, l);
   in_and_out (n);
   WRITETEXT (stdout, ", afterwards %C%/", n);
   by_location (n, n);
   out_only (l (i), 7);
   WRITETEXT (stdout, "OUT goes to the location found at the call: %C %C%/", l (1), l (3));
   BEGIN
      DCL other list := [4, 5, 6];
      swap (l, other);
      WRITETEXT (stdout, "swapped: %C %C%/", l (1), other (1));
   END;
   m := many (-1, 1.25, 5_000_000_000, 'd', 0.25, m, 1, 2, 3, 4, 5, FALSE);
   WRITETEXT (stdout, "%C %C %C%/", m.flag, m.x, m.word);
END parameter_passing;
