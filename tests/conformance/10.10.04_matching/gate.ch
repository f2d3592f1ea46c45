gate: REGION
   GRANT pass;
   pass: PROC () RETURNS (INT) SIMPLE;
      RETURN 7;
   END pass;
END gate;
