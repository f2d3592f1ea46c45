-- 10.10.2: a module spec or region spec, and the body that goes with it.
shapes: MODULE SPEC
   GRANT area, unit, sides, measured;
   SYN sides = 4;
   --! SYN sides = 4, corners INT =; -- a synonym in a module spec is real, so it needs its value
   NEWMODE unit = INT;
   DCL measured INT;
   area: PROC (side unit) RETURNS (unit) END area;
END shapes;
--! END other; -- the closing name differs

shapes: MODULE BODY
--!~ other: MODULE BODY -- no spec has this name
--!~ shapes: REGION BODY -- the spec is that of a module
   DCL measured INT := 0, hidden INT := sides;
   area: PROC (side unit) RETURNS (unit);
      measured + := hidden / sides;
      RETURN side * side;
   END area;
END;

tickets: REGION SPEC
   GRANT draw PREFIXED;
   SYN first = 100;
   draw: PROC () RETURNS (INT) END;
END tickets;
--! END other; -- the closing name of a region spec differs

tickets: REGION BODY
   DCL issued INT := first;
   draw: PROC () RETURNS (INT);
      issued + := 1;
      RETURN issued;
   END draw;
END tickets;

specs_and_bodies:
MODULE
   SEIZE area, unit, sides, measured, tickets ! draw;
   --! SEIZE area, unit, sides, measured, tickets ! draw, hidden; -- the spec does not grant it
   --! SEIZE area, unit, sides, measured, tickets ! draw; MODULE SPEC END; -- a module spec needs a name
   DCL side unit := sides;

   WRITETEXT (stdout, "%C %C %C%/", area (side), measured, tickets ! draw ());
   --! BEGIN inner: MODULE SPEC END; inner: MODULE BODY END; END; -- a spec inside a block
END specs_and_bodies;
