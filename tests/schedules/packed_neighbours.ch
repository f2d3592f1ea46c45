-- Each process sets a bit of its own. The bits share a byte, but are different locations.
packed_neighbours: MODULE
   DCL flags BOOLS (4) := B'0000';
   SIGNAL done;

   setter: PROCESS (mine INT, boss INSTANCE);
      flags (mine) := TRUE;
      --? flags OR := IF mine < 2 THEN B'1100' ELSE IF mine = 2 THEN B'0010' ELSE B'0001' FI FI;
      SEND done TO boss;
   END setter;

   DO FOR each := 0 TO 3; START setter (each, THIS); OD;
   DO FOR each := 0 TO 3; RECEIVE (done); OD;
   WRITETEXT (stdout, "B'%C'%/", flags);
END packed_neighbours;
