-- 12.1.1.2: the modes that can take parameters are strings, arrays and labelled variant
-- structures.
parameterizable_modes:
MODULE
   SYNMODE line = CHARS (4), list = ARRAY (1:4) INT;
   SYNMODE tagged = STRUCT (t BOOL, CASE t OF (TRUE): i INT, (FALSE): ESAC);
   SYNMODE labelled = STRUCT (CASE OF (TRUE): i INT, (FALSE): ESAC);
   SYNMODE overlay = STRUCT (CASE OF : i INT, : c CHAR ESAC), plain = STRUCT (i INT);
   DCL s line (2) := "ab", l list (1) := [1], t tagged (TRUE) := [TRUE, 2];
   DCL u labelled (TRUE) := [.i: 3], o overlay := [.i: 4], p plain := [5];
   DCL any_line line LOC DYNAMIC := s, any_list list LOC DYNAMIC := l;
   DCL any_tagged tagged LOC DYNAMIC := t;
   DCL any_labelled labelled LOC DYNAMIC := u;
   --! DCL any_labelled overlay LOC DYNAMIC := o; -- the variants have no labels
   --! DCL any_labelled plain LOC DYNAMIC := p; -- the structure has no variants

   WRITETEXT (stdout, "parameterized: %C %C %C %C%/",
              any_line, UPPER (any_list), any_tagged.i, any_labelled.i);
   WRITETEXT (stdout, "not parameterized: %C %C%/", o.i, p.i);
END parameterizable_modes;
