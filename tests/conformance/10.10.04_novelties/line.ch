line: MODULE
   GRANT span, reach, pause;
   NEWMODE extent = INT, rest = INT;
   DCL span extent := 30, reach extent := 1, pause rest := 4;
END line;
