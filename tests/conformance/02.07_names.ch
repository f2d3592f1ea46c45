-- 2.7: prefixed name strings, their canonical form, and where only a simple name string can stand.
inner:
MODULE
   GRANT level, point PREFIXED plant ! tank;
   DCL level INT := 4;
   NEWMODE point = STRUCT (level INT);
END inner;

names:
MODULE
   SEIZE plant ! tank ! ALL;
   DCL level INT := 1, p plant!tank!point := [2];
   DCL spare INT := 0;
   --! DCL plant ! spare INT := 0; -- a defining occurrence has no prefix
   plant /* delimiters are no part of a name */ !
      tank!level +:= 1;
   WRITETEXT (stdout, "%C %C %C%/", level, plant ! tank ! level, p.level);
   level := spare;
   --! level := tank ! level; -- a part of the prefix makes another name string
   --! level := plant ! tank !; -- a prefix needs a name after it
   --! level := p.plant ! level; -- a field name has no prefix
   --! CAUSE plant ! trouble; -- an exception name has no prefix
END names;
