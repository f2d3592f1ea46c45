<> DIALECT (1984) <>
old: MODULE
   GRANT greeting;
   greeting: PROC () (CHAR (5)); RETURN 'hello'; END greeting;
END old;
