-- Two processes take two regions in opposite orders, and the outermost waits for them.
-- status: 71
deadlock_between_regions:
MODULE
   DCL holds_east, holds_west BOOL := FALSE, done EVENT;

   east: REGION
      SEIZE holds_east, holds_west, visit_west;
      GRANT from_east, visit_east;
      from_east: PROC ();
         holds_east := TRUE;
         DO WHILE NOT holds_west; OD;
         visit_west ();
      END from_east;
      visit_east: PROC (); END visit_east;
   END east;

   west: REGION
      SEIZE holds_east, holds_west, visit_east;
      GRANT from_west, visit_west;
      from_west: PROC ();
         holds_west := TRUE;
         DO WHILE NOT holds_east; OD;
         visit_east ();
      END from_west;
      visit_west: PROC (); END visit_west;
   END west;

   traveller: PROCESS (eastern BOOL);
      IF eastern THEN from_east (); ELSE from_west (); FI;
      CONTINUE done;
   END traveller;

   START traveller (TRUE);
   START traveller (FALSE);
   WRITETEXT (stdout, "both are on their way%/");
   DELAY done;
END deadlock_between_regions;
