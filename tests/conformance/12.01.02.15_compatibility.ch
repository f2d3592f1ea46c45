-- 12.1.2.15 and 12.1.2.16: which classes suit a mode, and which suit each other.
compatibility:
MODULE
   NEWMODE metres = INT, handle = REF INT, name = CHARS (2);
   DCL n INT := 1, m metres := 2, fixed READ INT := 3, flag BOOL := TRUE, who name := "ab";
   DCL word CHARS (4) := "cdef", link REF INT, view REF READ INT, h handle, free PTR;
   DCL part ROW CHARS (4), action PROC () := NULL;

   link := *;
   link := NULL;
   --! flag := NULL; -- the null class needs a reference, procedure or instance mode
   h := ->n;
   --! h := ->m; -- the referenced mode is not read-compatible
   --! action := ->n; -- a reference class needs a reference mode
   --! part := ->n; -- a row needs a parameterizable location
   link := ->n;
   --! link := h; -- a value class must have the novelty of the mode
   free := ->m;
   --! free := ->word (0:n); -- a free reference needs a static mode
   view := ->fixed;
   part := ->word (0:n);
   m := NUM (n) + 1;
   --! m := n + 1; -- a value class must be v-equivalent
   --! m := 1.0; -- a derived class must be similar
   WRITETEXT (stdout, "modes and classes: %C %C %C %C%/", h->, free->metres, part->, who);
   WRITETEXT (stdout, "null: %C %C %C %C%/", NULL = NULL, NULL = ->n, action = NULL, h = NULL);
   WRITETEXT (stdout, "two references: %C %C%/", ->n = ->fixed, ->word (0:n) = ->word (1:n + 2));
   WRITETEXT (stdout, "reference and value: %C %C %C %C%/",
              link = ->fixed, ->n = h, free = ->m, part = ->word (0:1));
   WRITETEXT (stdout, "values: %C %C %C %C%/", link = view, m = 2, who = "ab", flag);
   flag := n = fixed;
   --! flag := NULL = 0; -- the null class and an integer
   --! flag := ->n = ->m; -- references to modes that are not equivalent
   --! flag := link = ->m; -- a bound reference to another mode
   --! flag := free = ->word (0:n); -- a free reference and a dynamic mode
   --! flag := part = ->n; -- a row and a mode without parameters
   --! flag := n = ->n; -- a reference class and an integer
   --! flag := link = h; -- value classes with different novelties
   --! flag := link = free; -- a bound and a free reference
   --! flag := who = 1; -- a derived class that is not similar
   WRITETEXT (stdout, "last: %C%/", flag);
END compatibility;
