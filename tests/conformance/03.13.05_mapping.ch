-- 3.13.5: POS and STEP put components at given bits of 32-bit words.
mapping:
MODULE
   SYNMODE nibble = INT (0:15), octet = INT (0:255), plain = STRUCT (a BOOL);
   SYNMODE header = STRUCT (low nibble POS (0, 0:3), flag BOOL POS (0, 4),
                            middle octet POS (0, 5, 11), top INT (0:65535) POS (0, 16:31));
   SYNMODE digits = ARRAY (0:7) nibble STEP (POS (0, 0:3));
   SYNMODE spaced = ARRAY (0:3) nibble STEP (POS (0, 4, 4), 8);
   SYNMODE words = STRUCT (second INT POS (1), first INT POS (0));
   SYNMODE lone = STRUCT (f nibble POS (0, 28:31));
   SYNMODE spare = STRUCT (f INT POS (2));
   --! SYNMODE spare = STRUCT (second INT POS (1), first INT); -- one field has a position and another none
   --! SYNMODE spare = STRUCT (second INT POS (1), first INT PACK); -- nor does PACK mix with positions
   --! SYNMODE spare = STRUCT (second, first INT POS (0)); -- a list of fields cannot share a position
   --! SYNMODE spare = STRUCT (second INT POS (0), first INT POS (0)); -- the fields overlap
   --! SYNMODE spare = STRUCT (second INT POS (-1), first INT POS (0)); -- the word is negative
   --! SYNMODE spare = STRUCT (second INT POS (n), first INT POS (0)); -- the word must be literal
   --! SYNMODE spare = STRUCT (second INT POS (TRUE), first INT POS (0)); -- the word must be an integer
   --! SYNMODE spare = STRUCT (f nibble POS (0, -1, 4)); -- the start bit is negative
   --! SYNMODE spare = STRUCT (f nibble POS (0, 33, 4)); -- the start bit is beyond the word
   --! SYNMODE spare = STRUCT (f nibble POS (0, 28:33)); -- the end bit is beyond the word
   --! SYNMODE spare = STRUCT (f nibble POS (0, 7:4)); -- the end bit is before the start bit
   --! SYNMODE spare = STRUCT (f nibble POS (0, 0, -4)); -- the length is negative
   --! SYNMODE spare = STRUCT (f nibble POS (0, 0, 3)); -- the length is too small for the values
   --! SYNMODE spare = STRUCT (f nibble POS (0, 0:2)); -- so is the distance to the end bit
   --! SYNMODE spare = STRUCT (f plain POS (0)); -- a structure in a mapped mode must be mapped
   --! SYNMODE spare = STRUCT (f ARRAY (0:1) BOOL NOPACK POS (0)); -- so must an array
   --! SYNMODE spare = STRUCT (f nibble STEP (POS (0))); -- STEP is for elements
   --! SYNMODE spare = ARRAY (0:1) nibble POS (0); -- POS alone is for fields
   --! SYNMODE spare = ARRAY (0:1) nibble STEP (POS (0, 0:3), 3); -- the step is less than the length
   --! SYNMODE spare = ARRAY (0:1) nibble STEP (POS (0, 0:3), -4); -- the step is negative
   --! SYNMODE spare = ARRAY (0:1) nibble STEP (POS (0, 0:3), n); -- the step must be literal
   --! SYNMODE spare = ARRAY (0:1) plain STEP (POS (0), 32); -- the elements of a mapped array must be mapped
   --! SYNMODE spare = STRUCT (CASE OF : a BOOL POS (0, 0), b BOOL POS (0, 0) ESAC); -- fields of one variant overlap
   --! SYNMODE spare = STRUCT (CASE OF : ELSE a BOOL POS (0, 0), b BOOL POS (0, 0) ESAC); -- fields after ELSE overlap
   --! SYNMODE spare = STRUCT (t BOOL POS (0, 0), CASE t OF (*): a BOOL POS (0, 0) ESAC); -- a variant overlaps a fixed field
   --! SYNMODE spare = STRUCT (CASE OF : a BOOL POS (0, 0) ESAC, CASE OF : b BOOL POS (0, 0) ESAC); -- two alternative fields overlap
   SYNMODE either = STRUCT (t BOOL POS (0, 0),
                            CASE t OF (TRUE): a octet POS (0, 8:15),
                                      (FALSE): b nibble POS (0, 8:11) ESAC);
   SYNMODE halves = STRUCT (lo nibble POS (0, 0:3), hi nibble POS (0, 4:7));
   SYNMODE bytes = ARRAY (0:3) halves STEP (POS (0, 0:7));
   SYNMODE straddle = STRUCT (s INT (-128:127) POS (0, 28, 8), year INT (2000:2003) POS (1, 4, 2));
   SYNMODE two = ARRAY (0:1) INT;
   DCL raw UINT := H'8765_0421, both two := [10, 20], n INT := 2;
   DCL h header LOC := header # (raw), d digits LOC := digits # (raw);
   DCL e either := [TRUE, 200], s straddle := [-77, 2003];

   WRITETEXT (stdout, "fields: %C %C %C %C%/", h.low, h.flag, h.middle, h.top);
   h.flag := TRUE;
   --! ASSERT ->h.flag /= NULL; -- a field with a position is not referable
   --! ASSERT ->d (0) /= NULL; -- nor is an element with a step
   WRITETEXT (stdout, "one bit changes: %C%/", raw = H'8765_0431);
   d (n) := 15;
   WRITETEXT (stdout, "steps: %C %C %C %C%/", d (0), d (1), d (7), raw = H'8765_0F31);
   WRITETEXT (stdout, "wider steps: %C %C %C%/",
              spaced # (raw) (0), spaced # (raw) (n), spaced # (raw) (3));
   WRITETEXT (stdout, "nested: %C %C %C%/",
              bytes # (raw) (n).lo, bytes # (raw) (n).hi, lone # (raw).f);
   WRITETEXT (stdout, "whole words: %C %C%/", words # (both).first, words # (both).second);
   WRITETEXT (stdout, "variants share bits: %C%/", e.a);
   WRITETEXT (stdout, "across words: %C %C%/", s.s, s.year);
   WRITETEXT (stdout, "sizes: %C %C%/", SIZE (plain), SIZE (spare));
END mapping;
