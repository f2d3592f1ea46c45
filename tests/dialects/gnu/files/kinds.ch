kinds: MODULE
   NEWMODE kind = SET (analogue, digital);
   GRANT ALL;
END kinds;
