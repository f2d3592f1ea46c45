-- 4.2.4: a free reference is followed with the mode name that is given.
dereferenced_free_references:
MODULE
   SYNMODE fixed = READ INT, list = ARRAY (1:3) INT, pair = STRUCT (a, b CHAR);
   DCL n INT := 1, l list := [1, 2, 3], s pair := ['a', 'b'], p PTR := ->n, q PTR := ->p;

   p->INT := 2;
   --! p-> := 2; -- the mode name is missing
   --! p->fixed := 2; -- the mode name is read-only
   --! p->n := 2; -- the name is not a mode
   --! NULL->INT := 2; -- the null class is not strong
   --! p->INT := TRUE; -- the location has the named mode
   WRITETEXT (stdout, "integer: %C %C %C %C%/", n, p->fixed, q->PTR->INT, ->p->INT = ->n);
   p := ->l;
   p->list (n) := 20;
   p := ->s;
   p->pair.b := 'z';
   WRITETEXT (stdout, "components: %C %C%/", l (2), s.b);
   p := NULL;
   n := p->INT ON (EMPTY): WRITETEXT (stdout, "EMPTY: reading%/"); END;
   p->pair.a := 'x' ON (EMPTY): WRITETEXT (stdout, "EMPTY: writing%/"); END;
END dereferenced_free_references;
