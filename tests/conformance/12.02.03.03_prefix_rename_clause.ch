-- 12.2.3.2 and 12.2.3.3: GRANT and SEIZE can add, change and remove prefixes.
source: MODULE
   GRANT (-> net) ! width, height;
   GRANT (-> deep ! down) ! depth, (part -> net ! part) ! ALL;
   --! GRANT (-> deep ! down) ! depth, absent, (part -> net ! part) ! ALL; -- the old name is not defined
   SYN width = 1, height = 2, depth = 3;
   MODULE
      GRANT (-> part) ! ALL;
      SYN bolt = 4, nut = 5;
   END;
END source;

prefix_rename_clause:
MODULE
   MODULE
      SEIZE (net ->) ! width;
      --! SEIZE (net ->) ! width, depth; -- that name has another prefix
      --! SEIZE (net ->) ! width; SEIZE (-> net) ! height; -- the old name has no such form
      --! SEIZE (net ->) ! width FORBID ALL; -- FORBID belongs to GRANT
      --! SEIZE (net ->) ! width PREFIXED net; -- a rename clause takes no PREFIXED
      WRITETEXT (stdout, "removed: %C%/", width);
      --! WRITETEXT (stdout, "%C", net ! width); -- only the new name is visible
   END;
   MODULE
      SEIZE (net -> web) ! height, (deep -> ) ! down ! depth;
      WRITETEXT (stdout, "changed: %C %C%/", web ! height, down ! depth);
      --! WRITETEXT (stdout, "%C", height); -- the prefix is part of the name
   END;
   MODULE
      SEIZE (net -> kit) ! part ! ALL, ( -> ) ! net ! width;
      WRITETEXT (stdout, "a family: %C %C %C%/", kit ! part ! bolt, kit!part!nut, net ! width);
      --! WRITETEXT (stdout, "%C", kit ! height); -- it is not of that family
   END;
   SEIZE ALL;
   --! SEIZE ALL; DCL net ! local INT; -- a defining occurrence has no prefix
END prefix_rename_clause;
