-- 5.2.4.7: NULL is the empty reference, procedure and instance value.
emptiness_literal:
MODULE
   SYN nothing = NULL;
   DCL bound REF INT INIT := NULL, free PTR := nothing, part ROW CHARS (4) := NULL;
   DCL action PROC () := NULL, who INSTANCE := NULL, n INT := 0, word CHARS (2) VARYING := "";

   WRITETEXT (stdout, "references: %C %C %C%/", bound = NULL, NULL = free, part = NULL);
   WRITETEXT (stdout, "others: %C %C %C %C%/",
              action = NULL, who = NULL, NULL = nothing, NULL = ->n);
   bound := NULL;
   --! n := NULL; -- an integer mode has no empty value
   --! word := NULL; -- NULL is not the empty string
   --! ASSERT n /= NULL; -- nor can it be compared with an integer
   --! ASSERT bound >= NULL; -- references have no order
   --! n := NUM (NULL); -- NULL is not discrete
   n := bound-> ON (EMPTY): WRITETEXT (stdout, "EMPTY: reference%/"); END;
   word := part-> ON (EMPTY): WRITETEXT (stdout, "EMPTY: row%/"); END;
   action () ON (EMPTY): WRITETEXT (stdout, "EMPTY: procedure%/"); END;
END emptiness_literal;
