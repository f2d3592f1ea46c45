-- 4.2.1 and 4.2.2: the four kinds of name that denote a location.
access_names:
MODULE
   SYNMODE shape = STRUCT (round BOOL, CASE round OF (TRUE): radius INT, (FALSE): side INT ESAC);
   SYN three = 3;
   DCL n INT := 1, alias INT LOC := n, l ARRAY (1:3) INT := [1, 2, 3], s shape := [TRUE, 5];
   DCL flags ARRAY (1:2) BOOL PACK := [FALSE, FALSE], tight STRUCT (on BOOL PACK) := [FALSE];
   DCL p REF INT;

   bump: PROC (copy INT, place INT LOC);
      copy + := 1;
      place + := copy;
   END bump;

   alias := three;
   --! three := 3; -- a synonym is not a location
   --! bump := NULL; -- nor is a procedure
   --! shape := s; -- nor is a mode
   --! unknown := 3; -- the name is not declared
   bump (n, l (1));
   WRITETEXT (stdout, "declared and formal names: %C %C%/", n, l (1));
   DO FOR each IN l;
      each * := 2;
      p := ->each;
   OD;
   WRITETEXT (stdout, "enumeration name: %C %C %C%/", l (1), l (2), p = ->l (3));
   DO FOR each IN flags;
      each := TRUE;
      --! ASSERT ->each /= NULL; -- a packed element is not referable under this name either
   OD;
   DO WITH tight;
      on := flags (2);
      --! ASSERT ->on /= NULL; -- nor is a packed field
   OD;
   DO WITH s;
      radius := 6;
      p := ->radius;
      WRITETEXT (stdout, "do-with name: %C %C%/", p->, tight.on);
      side := 1 ON (TAGFAIL): WRITETEXT (stdout, "TAGFAIL: an absent field%/"); END;
      s := [FALSE, 7];
      WRITETEXT (stdout, "the tag is read at each access: %C%/", side);
      n := radius ON (TAGFAIL): WRITETEXT (stdout, "TAGFAIL: a field that has gone%/"); END;
   OD;
END access_names;
