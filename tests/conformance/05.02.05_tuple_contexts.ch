-- 5.2.5: every place where a tuple may go without its mode name.
tuple_contexts:
MODULE
   SYNMODE pair = STRUCT (a, b INT), two = ARRAY (1:2) pair, digits = POWERSET INT (0:9);
   SIGNAL post = (pair);
   SYN unit pair = [1, 1];
   SYN named = pair (: 2, 3 :);
   --! SYN named = [2, 3]; -- a synonym without a mode gives no context
   --! SYN named = INT [2, 3]; -- the mode has no tuples
   --! SYN named = unit [2, 3]; -- the name is not a mode
   DCL p pair := [4, 5], q pair INIT := (: 6, 7 :), both two, mail BUFFER pair, n INT := 1;
   DCL outer STRUCT (inner pair, set digits), heap REF pair;

   sum: PROC (of pair) RETURNS (INT);
      RETURN of.a + of.b;
   END sum;

   swapped: PROC (of pair) RETURNS (pair);
      RESULT [0, 0];
      RETURN [of.b, of.a];
   END swapped;

   last: PROC (of two LOC DYNAMIC) RETURNS (INT);
      RETURN of (UPPER (of)).b;
   END last;

   echo: PROCESS (first pair);
      RECEIVE CASE
         (post IN second): SEND mail ([first.a, second.b]);
      ESAC;
   END echo;

   WRITETEXT (stdout, "definitions: %C %C %C %C%/", sum (unit), sum (named), sum (p), sum (q));
   p := [p.b, p.a];
   --! p, q := [1, 2]; -- a multiple assignment gives no context
   --! n := [1, 2].a; -- nor does a field selection
   --! n := CARD ([1, 2]); -- nor does a built-in routine
   --! ASSERT [1, 2] = [1, 2]; -- neither operand is strong
   --! n := last ([[1, 2], [3, 4]]); -- a DYNAMIC parameter gives no context
   --! n := [1]; -- the mode of the location has no tuples
   WRITETEXT (stdout, "the old values are used: %C %C%/", p.a, p.b);
   WRITETEXT (stdout, "operands: %C %C%/", p = [5, 4], [5, 5] = p);
   WRITETEXT (stdout, "parameter and result: %C %C%/", sum ([n, 9]), swapped ([1, 2]).a);
   both := [[1, 2], [.b: 4, .a: 3]];
   both := [both (2), both (1)];
   outer := [.inner: [8, 9], .set: [n]];
   WRITETEXT (stdout, "nested: %C %C %C %C%/",
              both (1).a, last (both), outer.inner.b, MIN (outer.set));
   BEGIN
      DCL partner INSTANCE := START echo ([10, 11]);
      SEND post ([12, 13]) TO partner;
   END;
   RECEIVE (mail IN p);
   WRITETEXT (stdout, "start and send: %C %C%/", p.a, p.b);
   heap := ALLOCATE (pair, [14, 15]);
   WRITETEXT (stdout, "allocated: %C%/", heap->.b);
   heap := GETSTACK (pair, [16, n]);
   WRITETEXT (stdout, "on the stack: %C%/", heap->.a);
END tuple_contexts;
