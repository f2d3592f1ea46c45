CONTEXT
   SYN limit = 3;
   --! SYN limit = 3; GRANT limit; -- the outermost context has no visibility statements
   --! SYN limit = 3; SEIZE ALL; -- of either kind
FOR
CONTEXT
   SEIZE limit;
   --!~ SEIZE limit PREFIXED; -- a context has no name to serve as a prefix
   DCL calls INT;
   --! DCL calls INT; calls := 1; -- a context holds no actions
FOR
meter: MODULE
   SEIZE ALL;
   GRANT clip;
   clip: PROC (k INT) RETURNS (INT);
      calls + := 1;
      RETURN IF k > limit THEN limit ELSE k FI;
      --! RETURN IF turn () THEN k ELSE limit FI; -- ALL takes only what the context describes
   END clip;
END meter;
