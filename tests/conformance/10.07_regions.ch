-- 10.7: a region hides its locations behind the procedures that it grants.
stock:
REGION
   GRANT take, unit, portion;
   SYN portion = 3;
   NEWMODE unit = INT;
   DCL left unit := 10;
   take: PROC () RETURNS (unit);
      left - := portion;
      RETURN left;
   END take;
END stock;
--! END other; -- the closing name differs

regions:
MODULE
   SEIZE take, unit, portion, stock;
   DCL seen unit := take ();

   REGION
      SEIZE take, unit;
      GRANT take_two;
      take_two: PROC () RETURNS (unit);
         take ();
         RETURN take ();
      END take_two;
   END;
   --! END nameless; -- a closing name without a label

   report: PROC ();
      WRITETEXT (stdout, "%C, then %C, by %C%/", seen, take_two (), portion);
      --! REGION END; -- a region inside a procedure
      --! MODULE REGION END; END; -- even with a module between
   END report;

   report ();
   --! BEGIN REGION END; END; -- a region inside a block
   --! seen := left; -- the region does not grant it
   --! GOTO stock; -- a region name is not a label
END regions;
--! END regions; lonely: REGION BODY END lonely; -- a body without its spec
