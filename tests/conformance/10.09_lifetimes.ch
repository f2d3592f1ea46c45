-- 10.9: how long locations live, and which are static, so that a reference to one is constant.
lifetimes:
MODULE
   SYNMODE pair = STRUCT (a, b INT), word = CHARS (2), two = ARRAY (1:2) INT;
   SIGNAL ticket = (INT);
   DCL cells ARRAY (1:4) INT := [1, 2, 3, 4], p pair := [5, 6], letters CHARS (4) := "abcd";
   DCL n INT := 2, link REF pair := ->p, parent INSTANCE := THIS;
   SYN to_name REF INT = ->n, to_field REF INT = ->p.b, to_element REF INT = ->cells (3);
   SYN to_slice REF two = ->cells (2 UP 2), to_letters REF word = ->letters (1:2);
   SYN to_first REF INT = ->cells (1);
   --! SYN to_first REF INT = ->cells (n); -- the index is not constant
   --! SYN to_first REF INT = ->link->.a; -- a dereferenced location is not static
   --! SYN to_first REF INT = ->cells (n UP 2) (1); -- the slice does not begin at a constant

   next_ticket: PROC () RETURNS (INT);
      DCL issued INT STATIC INIT := 0, fresh INT INIT := 0;
      SYN where REF INT = ->issued;
      --! SYN where REF INT = ->fresh; -- a local location is not static
      where-> + := 1;
      fresh + := 1;
      RETURN issued * 10 + fresh;
   END next_ticket;

   -- The one location is set again by each call, the inner ones too.
   deepest: PROC (depth INT) RETURNS (INT);
      DCL seen INT STATIC := depth;
      IF depth < 3 THEN deepest (depth + 1); FI;
      RETURN seen;
   END deepest;

   customer: PROCESS ();
      DCL visits INT STATIC INIT := 0;
      visits + := 1;
      SEND ticket (visits) TO parent;
   END customer;

   fill: PROC (target REF INT);
      target-> := 8;
   END fill;

   WRITETEXT (stdout, "static: %C %C %C %C %C %C%/",
              to_name->, to_field->, to_element->, to_slice->(1), to_letters->, to_first->);
   WRITETEXT (stdout, "STATIC in a procedure: %C %C %C%/",
              next_ticket (), next_ticket (), deepest (1));
   DO FOR i := 1 TO 2;
      START customer ();
      RECEIVE CASE
         (ticket IN visits): WRITETEXT (stdout, "STATIC in a process: %C%/", visits);
      ESAC;
   OD;
   BEGIN
      DCL local INT := link->.a;
      fill (->local);
      WRITETEXT (stdout, "a block's location lives through its calls: %C%/", local);
   END;
   DO FOR i := 1 TO 2;
      BEGIN
         DCL queue BUFFER (1) INT;
         SEND queue (i);
         WRITETEXT (stdout, "a new buffer is empty: %C%/", i);
      END;
   OD;
END lifetimes;
