-- 12.2.3.4: GRANT makes names visible one reach further out.
grant_statement:
MODULE
   SYN given = 1;

   plain: MODULE
      SEIZE given;
      GRANT a, passed_on;
      --! GRANT a, passed_on, absent; -- the name is not defined
      --! GRANT a, passed_on, given; -- the name came from the reach that it would go to
      --! GRANT a, passed_on, INT; -- a predefined name cannot be granted
      --! GRANT a, passed_on, kept; -- the inner module does not grant it
      --! GRANT a, passed_on, x; -- a field name cannot be granted
      DCL a INT := given, point STRUCT (x INT) := [0];
      MODULE
         GRANT passed_on, stays;
         SYN passed_on = 2, stays = kept - 1, kept = 4;
      END;
      a + := stays + point.x;
   END plain;

   everything: MODULE
      SEIZE given;
      GRANT ALL;
      SYN b = given + 4;
      triple: PROC (k INT) RETURNS (INT);
         RETURN 3 * k;
      END triple;
   END everything;

   named: MODULE
      GRANT c PREFIXED;
      GRANT c, d PREFIXED far ! away;
      SYN c = 6, d = 7;
   END named;

   MODULE
      GRANT inner ! ALL;
      --! GRANT inner ! ALL; GRANT e PREFIXED; -- the module has no name to serve as a prefix
      SYN e = 8;
      inner: MODULE
         GRANT ALL PREFIXED;
         SEIZE e;
         SYN f = e;
      END inner;
   END;

   guarded: MODULE
      SEIZE foreign;
      GRANT token FORBID (serial), sealed FORBID ALL;
      GRANT open;
      --! GRANT open FORBID ALL; -- a synmode cannot forbid its fields
      --! GRANT open, number FORBID ALL; -- the newmode is not a structure
      --! GRANT open, spare FORBID (absent); -- there is no such field
      --! GRANT open, spare FORBID (x, x); -- a field is named twice
      --! GRANT open, nested FORBID ALL; -- the newmode is defined in another reach
      --! GRANT open, unit FORBID ALL; -- a synonym is not a newmode
      NEWMODE token = STRUCT (serial, value INT), sealed = STRUCT (x INT);
      NEWMODE number = INT, spare = STRUCT (x number);
      SYNMODE open = STRUCT (x ARRAY (0:unit) spare);
      SYN unit = foreign;
      MODULE
         GRANT nested;
         NEWMODE nested = STRUCT (x INT);
      END;
   END guarded;

   sharing: MODULE
      GRANT confidence TO friend;
      --! GRANT confidence TO friend, nobody; -- the friend is not defined
      SYN confidence = 9;
   END sharing;

   friend: MODULE
      SEIZE confidence;
      WRITETEXT (stdout, "to a friend: %C%/", confidence);
   END friend;

   stranger: MODULE
      GRANT foreign;
      --! GRANT foreign; SEIZE confidence; -- the name is granted only to another module
      SYN foreign = 0;
   END stranger;

   WRITETEXT (stdout, "%C %C %C %C %C %C%/", a, passed_on, triple (b), named ! c, far ! away ! d, inner ! f);
   --! a := stays; -- a name goes out by one reach only
   --! a := c; -- it is granted only with a prefix
   --! a := e; -- it lacks the prefix in front of ALL
END grant_statement;
