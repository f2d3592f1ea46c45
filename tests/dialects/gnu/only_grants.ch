-- options: --dialect gnu
-- targets: host
-- There is nothing to run.
shared: MODULE
   SYN most = 4;
   NEWMODE secret = STRUCT (key INT);
   GRANT most, secret FORBID ALL;
END shared;
