-- 4.2.14: SELF is the object to which a procedure is applied.
selves:
MODULE
   SYNMODE link = MODULE SPEC
      GRANT id, join, numbered, walk, mark;
      DCL id INT := 0, next REF link := NULL;
      join: PROC (other REF link) END join;
      numbered: PROC (id INT) RETURNS (link LOC) END numbered;
      walk: PROC (origin REF link) END walk;
      mark: PROC () RETURNS (CHAR) END mark;
   END link;
   SYNMODE link = MODULE BODY
      join: PROC (other REF link); next := other; other->.next := ->SELF; END join;
      numbered: PROC (id INT) RETURNS (link LOC); SELF.id := id; RETURN SELF; END numbered;
      walk: PROC (origin REF link);
         show: PROC (); WRITETEXT (stdout, "%C%C%C ", SELF.mark (), mark (), id); END show;
         show ();
         --! SELF.absent (); -- no such component
         --! SELF := next->; -- the mode is not assignable
         IF next /= origin THEN next->.walk (origin); FI;
      END walk;
      mark: PROC () RETURNS (CHAR); RETURN 'l'; END mark;
   END link;

   SYNMODE head = MODULE SPEC BASED_ON link GRANT mark; mark: PROC () RETURNS (CHAR) REIMPLEMENT END; END head;
   SYNMODE head = MODULE BODY BASED_ON link mark: PROC () RETURNS (CHAR) REIMPLEMENT; RETURN 'h'; END; END head;

   DCL h head, l link;
   --! DCL h head, l link; p: PROC (); SELF.walk (NULL); END p; -- SELF in a plain procedure

   h.numbered (1).join (->l.numbered (2));
   h.walk (->h);
   l.walk (->l);
   --! SELF.walk (NULL); -- SELF outside a moreta mode
   WRITETEXT (stdout, "%C%/", h.numbered (3).mark ());
END selves;
