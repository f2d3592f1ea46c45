-- 3.11.3: record modes, index modes and their bounds.
access_modes:
MODULE
   NEWMODE day = SET (mon, tue, wed), coded = SET (low = 1, mid = 3, high = 7);
   SYNMODE tagged = STRUCT (t BOOL, CASE t OF (TRUE): i INT, (FALSE): c CHAR ESAC),
           tagless = STRUCT (CASE OF (TRUE): i INT, (FALSE): c CHAR ESAC),
           list = ARRAY (1:4) INT, word = CHARS (8);
   DCL bare ACCESS, numbers ACCESS INT;
   DCL by_day ACCESS (day) INT;
   --! DCL by_day ACCESS (coded) INT; -- the index mode is a numbered set mode
   --! DCL by_day ACCESS (coded (low:mid)) INT; -- the index mode is a numbered range mode
   --! DCL by_day ACCESS (FLOAT) INT; -- the index mode is not discrete
   DCL by_range ACCESS (-2:5) word;
   --! DCL by_range ACCESS (5:-2) word; -- the lower bound is above the upper bound
   SYNMODE window = ACCESS (1:9) INT;
   --!~ SYNMODE window = ACCESS (1:UPPER (window)) INT; -- a bound depends on itself
   SYNMODE structures = ACCESS tagless;
   --! SYNMODE structures = ACCESS EVENT; -- the record mode has the non-value property
   --! SYNMODE structures = ACCESS STRUCT (a ASSOCIATION); -- so has this one
   SYNMODE variants = ACCESS tagged DYNAMIC;
   --! SYNMODE variants = ACCESS tagless DYNAMIC; -- a dynamic record mode needs tags
   --! SYNMODE variants = ACCESS INT DYNAMIC; -- a dynamic record mode must be parameterizable
   DCL lists ACCESS list DYNAMIC, words ACCESS word DYNAMIC, same ACCESS INT;
   DCL s structures, v variants;

   WRITETEXT (stdout, "%C %C%/", LOWER (by_day), UPPER (by_day));
   WRITETEXT (stdout, "%C %C %C%/", LOWER (by_range), UPPER (by_range), UPPER (window));
   ASSERT GETASSOCIATION (numbers) = NULL;
   --! ASSERT UPPER (numbers) > 0; -- without an index mode there are no bounds
   --! same := numbers; -- an access cannot be assigned
   WRITETEXT (stdout, "%6C5%/", GETASSOCIATION (bare) = NULL, GETASSOCIATION (lists) = NULL,
              GETASSOCIATION (words) = NULL, GETASSOCIATION (same) = NULL,
              GETASSOCIATION (s) = NULL, GETASSOCIATION (v) = NULL);
END access_modes;
