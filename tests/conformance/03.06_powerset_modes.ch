-- 3.6: powersets of each kind of discrete mode, small and large.
powerset_modes:
MODULE
   SYNMODE colour = SET (red, green, blue), code = SET (low = 3, high = 70);
   SYNMODE colours = POWERSET colour;
   SYNMODE truths = POWERSET BOOL;
   --! SYNMODE truths = POWERSET FLOAT; -- the member mode is not discrete
   --! SYNMODE truths = POWERSET CHARS (1); -- nor is a string mode
   --! SYNMODE truths = POWERSET colours; -- nor is a powerset mode
   DCL c colours := [red, blue], t truths := NOT truths [], letters POWERSET CHAR := ['a':'z'];
   DCL around POWERSET INT (-100:100) := [-100, 0, 100], codes POWERSET code := [high];
   DCL far POWERSET INT (1000:1008) := [1008];
   --! DCL far POWERSET LONG; -- the member mode has too many values

   WRITETEXT (stdout, "set members: %C %C %C %C%/", CARD (c), green IN c, MIN (c), MAX (c));
   WRITETEXT (stdout, "truth values: %C%/", CARD (t));
   WRITETEXT (stdout, "characters: %C %C %C%/", CARD (letters), CARD (NOT letters), MAX (letters));
   WRITETEXT (stdout, "negative members: %C %C %C%/",
              MIN (around), MAX (around), CARD (NOT around));
   WRITETEXT (stdout, "numbered members: %C %C%/", low IN codes, MIN (codes));
   WRITETEXT (stdout, "offset members: %C %C%/", MIN (far), MAX (NOT far));
   WRITETEXT (stdout, "sizes: %C %C %C %C%/", SIZE (c), SIZE (far), SIZE (letters), SIZE (around));
   c := [];
   --! c := letters; -- the member modes differ
   --! c := red; -- a member is not a powerset
   WRITETEXT (stdout, "empty: %C%/", CARD (c));
   BEGIN
      SYNMODE code_set = POWERSET code;
      DCL few POWERSET INT (5:7) := [6], many POWERSET INT (0:64) := [64];
      WRITETEXT (stdout, "no stray members: %C %C %C%/",
                 NOT few = [5, 7], CARD (NOT many), NOT (NOT many) = many);
      WRITETEXT (stdout, "numbered range: %C %C %C%/",
                 low IN NOT codes, high IN NOT codes, code_set [low, high] > codes);
   END;
END powerset_modes;
