-- 10.10.2 and 10.10.4: a module can be checked against a spec alone, but not run without the rest.
-- status: 1
library: SPEC MODULE
   GRANT lookup;
   lookup: PROC (key INT) RETURNS (INT) END;
END library;

spec_without_body:
MODULE
   SEIZE lookup;
   WRITETEXT (stdout, "%C%/", lookup (1));
   --! WRITETEXT (stdout, "%C%/", lookup (TRUE)); -- the call does not suit the spec
END spec_without_body;
