-- 12.2.1, 12.2.3, 10.1: public, internal and private components.
visibility:
MODULE
   SYN seized = 1, unseized = 2, for_body = 3;

   SYNMODE base = MODULE SPEC
      SEIZE seized;
      GRANT open, seized, sum;
      --! GRANT open, seized, sum, absent; -- no such component
      --! GRANT open, seized, sum, private; -- the specification cannot see the body
      --!~ GRANT open, seized, sum PREFIXED p; -- no prefix in a moreta specification
      --!~ GRANT (-> p) ! ALL; -- nor a renaming
      GRANT confided TO auditor;
      DCL open INT := 10, internal INT := 20, confided INT := 30;
      sum: PROC (other REF base) RETURNS (INT) END sum;
      inner: PROC () RETURNS (INT) END inner;
   END base;
   SYNMODE base = MODULE BODY
      SEIZE for_body;
      private: PROC () RETURNS (INT); RETURN for_body; END private;
      --! private: PROC () RETURNS (INT); RETURN unseized; END private; -- a moreta mode seizes what it uses
      inner: PROC () RETURNS (INT); RETURN seized + private (); END inner;
      sum: PROC (other REF base) RETURNS (INT); RETURN other->.internal + other->.private (); END sum;
   END base;

   SYNMODE derived = MODULE SPEC BASED_ON base GRANT total; total: PROC () RETURNS (INT) END; END derived;
   SYNMODE derived = MODULE BODY BASED_ON base
      total: PROC () RETURNS (INT);
         RETURN open + internal + inner () + seized;
         --! RETURN private (); -- a successor does not see what is private
         --! RETURN SELF.private (); -- even through SELF
         --! RETURN for_body; -- nor what the base's body seizes
      END total;
   END derived;

   -- A successor's reach is nested in its base's, so it may hide an internal name.
   SYNMODE hider = MODULE SPEC BASED_ON base GRANT both; DCL internal INT := 500; both: PROC () RETURNS (INT) END; END;
   SYNMODE hider = MODULE BODY BASED_ON base
      private: PROC () RETURNS (INT); RETURN 7000; END private;
      both: PROC () RETURNS (INT); RETURN internal + base ! internal + private () + inner (); END both;
   END hider;

   DCL b base, d derived, h hider;

   auditor: MODULE
      SEIZE b;
      WRITETEXT (stdout, "%C%/", b.confided);
   END auditor;

   WRITETEXT (stdout, "%C %C %C %C %C%/", d.open, base ! seized, b.sum (->d), d.total (), h.both ());
   --! b.internal := 0; -- an internal location
   --! d.inner (); -- an internal procedure
   --! b.private (); -- a private procedure
   --! b.confided := 0; -- granted to a friend only
   --! b.total (); -- a component of a successor
   --! open := 0; -- a component needs its object
END visibility;
