-- 13.1: HALT is the one built-in routine that this implementation adds.
-- status: 3
added_routines:
MODULE
   DCL code BYTE := 3;

   BEGIN
      HALT: PROC (k INT);
         WRITETEXT (stdout, "the name is predefined, not reserved: %C%/", k);
      END HALT;
      HALT (1);
   END;
   MODULE
      SEIZE code;
      HALT (code);
      --! HALT (); -- the status is missing
      --! HALT (1, 2); -- there is one argument
      --! HALT (TRUE); -- the status is not an integer
      --! code := HALT (1); -- HALT delivers nothing
   END;
   WRITETEXT (stdout, "not reached%/");
END added_routines;
