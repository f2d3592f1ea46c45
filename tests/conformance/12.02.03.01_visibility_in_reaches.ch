-- 12.2.3 and 12.2.3.1: blocks inherit names, and modules see only the predefined ones.
visibility_in_reaches:
MODULE
   DCL outer INT := 1;

   show: PROC ();
      BEGIN
         DO WRITETEXT (stdout, "inherited through three blocks: %C%/", outer); OD;
      END;
   END show;

   show ();
   BEGIN
      DCL before INT := outer;
      SYN outer = 2;
      WRITETEXT (stdout, "a definition hides in its whole block: %C%/", before);
      --! outer := 3; -- the synonym hides the location
   END;
   BEGIN
      MODULE
         GRANT outer;
         DCL outer CHAR := 'g';
      END;
      WRITETEXT (stdout, "so does a granted name: %C%/", outer);
   END;
   BEGIN
      SYNMODE INT = CHAR;
      DCL c INT := 'c';
      --! DCL c INT := 1; -- the predefined name is hidden
      WRITETEXT (stdout, "a predefined name can be hidden: %C%/", c);
      MODULE
         DCL n INT := 4;
         WRITETEXT (stdout, "and comes back in a module: %C%/", n);
         --! n := outer; -- a module inherits nothing
         --! BEGIN show (); END; -- and so a block in it does not either
      END;
      MODULE
         SEIZE INT, outer;
         DCL n INT := 'd';
         WRITETEXT (stdout, "unless it is seized: %C %C%/", n, outer);
      END;
   END;
END visibility_in_reaches;
