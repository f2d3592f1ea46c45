-- The newmodes have other names than in the spec: they are paired by their uses.
units: MODULE
   GRANT height, depth, weight, chain, heavier;
   NEWMODE metres = INT, grams = INT, node = STRUCT (load grams, next REF node);
   DCL height metres := 5, depth metres := 2, weight grams := 30;
   DCL chain REF node := ALLOCATE (node, [40, NULL]);
   heavier: PROC (loads ARRAY (1:2) grams) RETURNS (grams);
      RETURN IF loads (1) > loads (2) THEN loads (1) ELSE loads (2) FI;
   END heavier;
END units;
