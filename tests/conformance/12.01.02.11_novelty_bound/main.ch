-- 12.1.2.11: each newmode of a spec stands for one real newmode, and the reverse.
units: SPEC MODULE
   GRANT height, depth, weight, chain, heavier;
   NEWMODE distance = INT, mass = INT, extra = INT, cell = STRUCT (load mass, next REF cell);
   DCL height distance;
   --!~ DCL height INT; -- the real mode has a novelty
   DCL depth distance;
   --!~ DCL depth extra; -- two newmodes here stand for one real one
   DCL weight mass;
   --!~ DCL weight distance; -- one newmode here stands for two real ones
   DCL chain REF cell;
   heavier: PROC (loads ARRAY (1:2) mass) RETURNS (mass) END;
   --!~ heavier: PROC (loads ARRAY (1:2) distance) RETURNS (mass) END; -- also within a parameter
   --!~ heavier: PROC (loads ARRAY (1:2) mass) RETURNS (extra) END; -- and in a result
END units;
units: REMOTE "units.ch";

novelty_bound:
MODULE
   SEIZE height, depth, weight, chain, heavier;
   height + := depth;
   --! height := weight; -- the real novelties differ
   WRITETEXT (stdout, "%C %C%/", height, heavier ([weight, chain->.load]));
END novelty_bound;
