-- 10.3: a begin-end block has its own names and locations.
begin_end_blocks:
MODULE
   DCL n INT := 1, total INT := 0;

   BEGIN END;
   --! BEGIN n := 2; DCL late INT; END; -- declarations come before the actions
   --! BEGIN SEIZE n; END; -- a block has no visibility statements
   --! BEGIN DCL k INT := 1; GRANT k; END; -- of either kind
   --! BEGIN DCL k INT := 1; END; n := k; -- the name ends with the block
   --! BEGIN DCL k INT := 1, k BOOL := TRUE; END; -- one name twice
   BEGIN
      DCL row_of_cells cells := [(*): twice (factor)];
      SYNMODE cells = ARRAY (1:factor) INT;
      SYN factor = 3;
      twice: PROC (k INT) RETURNS (INT);
         RETURN 2 * k * n;
      END twice;
      BEGIN
         DCL n INT := 10;
         DO FOR each IN row_of_cells; total + := each + n; OD;
         WRITETEXT (stdout, "inner %C, the procedure sees the outer: %C%/", n, twice (1));
      END;
      WRITETEXT (stdout, "outer %C, total %C%/", n, total);
   END;
END begin_end_blocks;
