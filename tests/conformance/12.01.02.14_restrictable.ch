-- 12.1.1.3 and 12.1.2.14: a value that holds references may be stored where they allow less, never
-- more.
restrictable:
MODULE
   SYNMODE open = STRUCT (p REF INT), shut = STRUCT (p REF READ INT);
   DCL n INT := 1, word CHARS (2) := "ab";
   DCL link REF INT := ->n, view REF READ INT;
   DCL part ROW CHARS (2) := ->word, seen ROW READ CHARS (2);
   DCL o open := [->n], s shut, links ARRAY (1:1) open := [o], views ARRAY (1:1) shut;
   DCL deep REF REF INT := ->link, deep_view REF READ REF INT, deeper REF REF READ INT := ->view;
   DCL fixed STRUCT (k READ INT) := [2], loose STRUCT (k INT);

   view := link;
   --! link := view; -- a bound reference would lose READ
   seen := part;
   --! part := seen; -- a row would lose READ
   s := o;
   --! o := s; -- a field would lose READ
   views := links;
   --! links := views; -- a field of an element would lose READ
   deep_view := deep;
   --! deeper := deep; -- READ cannot be added two references away
   WRITETEXT (stdout, "restricted: %C %C %C %C %C %C%/",
              view->, seen->, s.p->, views (1).p->, deep_view-> ->, deeper-> ->);
   loose := fixed;
   WRITETEXT (stdout, "a copy without references may drop READ: %C%/", loose.k);
END restrictable;
