-- 10.6: a module is an action that limits visibility but not lifetime.
tally:
MODULE
   GRANT next;
   DCL count INT := 10;
   next: PROC () RETURNS (INT);
      count + := 1;
      RETURN count;
   END next;
   WRITETEXT (stdout, "the first module runs first%/");
END tally;
--! END other; -- the closing name differs

MODULE
   SEIZE next, tally;

   depth_sum: PROC (depth INT) RETURNS (INT);
      private: MODULE
         SEIZE depth;
         GRANT mine;
         DCL mine INT := depth;
      END private;
      RETURN IF depth = 0 THEN 0 ELSE depth_sum (depth - 1) + mine FI;
   END depth_sum;

   WRITETEXT (stdout, "its locations live on: %C %C%/", next (), next ());
   --! count := 0; -- the module does not grant it
   --! tally (); -- a module cannot be called
   --! depth_sum (tally); -- and is not a value
   WRITETEXT (stdout, "in a procedure, once for each call: %C%/", depth_sum (4));
   DO FOR i := 1 TO 2;
      MODULE
         SEIZE i;
         WRITETEXT (stdout, "in a loop: %C%/", i);
      END;
   OD;
   MODULE END;
   --! MODULE END nameless; -- a closing name without a label
   --! lonely: MODULE BODY END lonely; -- a body without its spec
   IF next () = 0 THEN GOTO tally; FI;
END;
