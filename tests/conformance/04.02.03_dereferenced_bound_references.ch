-- 4.2.3: the location that a bound reference refers to, with and without a mode name.
dereferenced_bound_references:
MODULE
   SYNMODE fixed = READ INT, cell = STRUCT (item INT, next REF cell);
   DCL n INT := 1, p REF INT := ->n, view REF fixed := ->n, indirect REF REF INT := ->p;
   DCL c cell := [7, NULL];

   where: PROC () RETURNS (REF INT);
      RETURN p;
   END where;

   p-> := 2;
   --! n-> := 2; -- an integer is not a reference
   --! NULL-> := 2; -- the null class is not strong
   --! (->n)-> := 2; -- nor is a reference class
   --! p->BOOL := TRUE; -- the mode name is not that of the referenced location
   --! p->fixed := 2; -- the mode name makes the location read-only
   --! view->INT := 2; -- the mode name would lose READ
   --! view-> := 2; -- the referenced mode is read-only
   --! p->n := 2; -- the name is not a mode
   WRITETEXT (stdout, "plain and named: %C %C %C %C%/", n, p->INT, p->fixed, view->);
   indirect-> -> + := 1;
   where ()-> + := 1;
   WRITETEXT (stdout, "any primitive value: %C %C %C%/", n, (p)->, ->p-> = p);
   p := NULL;
   n := p-> ON (EMPTY): WRITETEXT (stdout, "EMPTY: reading%/"); END;
   p-> := 1 ON (EMPTY): WRITETEXT (stdout, "EMPTY: writing%/"); END;
   n := indirect-> -> ON (EMPTY): WRITETEXT (stdout, "EMPTY: the second step%/"); END;
   n := c.next->.item ON (EMPTY): WRITETEXT (stdout, "EMPTY: a field%/"); END;
   p := ->p-> ON (EMPTY): WRITETEXT (stdout, "EMPTY: taking the reference%/"); END;
END dereferenced_bound_references;
