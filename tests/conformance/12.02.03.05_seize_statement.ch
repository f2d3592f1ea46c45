-- 12.2.3.5: SEIZE makes names visible one modulion further in.
supply: MODULE
   GRANT a, b;
   GRANT c, d PREFIXED user;
   GRANT c PREFIXED other;
   DCL a INT := 1, b INT := 2, c INT := 3, d INT := 4, private INT := 0;
   a + := private;
END supply;

listed: MODULE
   SEIZE a, other ! c;
   --! SEIZE a, other ! c, absent; -- the name is not defined
   --! SEIZE a, other ! c, private; -- the name is not granted
   --! SEIZE a, other ! c, d; -- the name has a prefix there
   --! SEIZE a, other ! c, INT; -- a predefined name cannot be seized
   --! SEIZE a, other ! c, own; -- the name comes from this very module
   GRANT own;
   SYN own = 5;
   a + := 10;
   MODULE
      SEIZE a;
      --! SEIZE a, b; -- the module around it has not seized it
      WRITETEXT (stdout, "step by step: %C%/", a);
   END;
   WRITETEXT (stdout, "with its prefix: %C%/", other ! c);
END listed;

user: MODULE
   SEIZE c, d PREFIXED;
   --! SEIZE c, d, a PREFIXED; -- there is no such name with the prefix
   WRITETEXT (stdout, "the module's own prefix: %C %C%/", c, d);
END user;

MODULE
   SEIZE ALL PREFIXED other;
   --! SEIZE ALL PREFIXED other; SEIZE d PREFIXED; -- the module has no name to serve as a prefix
   SEIZE user ! ALL;
   WRITETEXT (stdout, "a family: %C %C%/", c, user ! d);
   --! c := b; -- it is of neither family
END;

MODULE
   SEIZE ALL;
   GRANT mine;
   DCL mine INT := own;
   --! DCL mine INT := own, b INT; -- ALL has brought in that name
   WRITETEXT (stdout, "all: %C %C %C %C%/", a, b, user ! c, mine);
END;
