-- 3.11.1, 3.11.2: an association location starts empty, and has no value that can be handled.
association_modes:
MODULE
   NEWMODE link = ASSOCIATION;
   DCL first_link, second_link link, several ARRAY (1:2) ASSOCIATION;
   DCL holder STRUCT (count INT, inner ASSOCIATION), pointer REF link := ->first_link;
   SYNMODE test = PROC (link LOC) RETURNS (BOOL);
   --! SYNMODE test = PROC (link IN) RETURNS (BOOL); -- a parameter without a value must be LOC
   DCL lone ASSOCIATION;
   --! DCL lone ASSOCIATION := several (1); -- no expression has a value of this mode

   associated:
   PROC (a link LOC) RETURNS (BOOL);
      RETURN ISASSOCIATED (a);
   END associated;

   fresh:
   PROC ();
      DCL local ASSOCIATION;
      WRITETEXT (stdout, "local: %C%/", ISASSOCIATED (local));
      ASSOCIATE (local, "local.dat");
   END fresh;

   WRITETEXT (stdout, "%C %C %C%/", ISASSOCIATED (lone), ISASSOCIATED (several (2)),
              ISASSOCIATED (holder.inner));
   ASSOCIATE (pointer->, "first.dat");
   --! second_link := first_link; -- an association cannot be assigned
   --! ASSERT first_link = second_link; -- associations cannot be compared
   --! holder := holder; -- nor can a structure that holds one be assigned
   WRITETEXT (stdout, "%C %C%/", associated (first_link), associated (second_link));
   fresh ();
   fresh ();
END association_modes;
