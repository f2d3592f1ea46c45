quoted: SPEC MODULE
   SEIZE scale;
   GRANT greeting;
   DCL greeting CHARS (5);
END quoted;
