<> USE_SEIZE_FILE "kinds.grt" <>
ports: MODULE
   SEIZE ALL;
   GRANT open_port;
   open_port: PROC (k kind); WRITETEXT (stdout, "%C%/", k); END;
   WRITETEXT (stdout, "ports%/");
END ports;
