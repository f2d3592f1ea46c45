CONTEXT FOR
REGION
   GRANT turn;
   DCL state BOOL := FALSE;
   turn: PROC () RETURNS (BOOL);
      state := NOT state;
      RETURN state;
   END turn;
END;
