-- 5.2.5: powerset tuples of members and ranges, constant and computed.
powerset_tuples:
MODULE
   SYNMODE numbers = POWERSET INT (1:100);
   DCL s numbers, low INT := 62, high INT := 67;
   DCL fixed numbers := [1, 100];
   --! DCL fixed numbers := [0, 100]; -- a constant member is outside the member mode
   --! DCL fixed numbers := [1:101]; -- so is the end of a range

   show: PROC (of numbers);
      WRITETEXT (stdout, "[");
      DO FOR each IN of;
         WRITETEXT (stdout, " %C", each);
      OD;
      WRITETEXT (stdout, " ]%/");
   END show;

   show ([]);
   show (fixed);
   show ([7, 3:5, 4, 7, 9:8]);
   show ([low:high, 2, high + 33]);
   show ([high:low, low:low]);
   s := [1:high + 33];
   --! s := ['a']; -- the member does not suit the member mode
   --! s := [1:'z']; -- nor does the end of the range
   --! s := [*]; -- a member cannot be undefined
   --! s := [(1, 3): 2]; -- a powerset tuple has no labels
   --! s := [.a: 2]; -- nor field names
   WRITETEXT (stdout, "full: %C%/", CARD (s));
   s := [MIN (s), MAX (s)];
   WRITETEXT (stdout, "the old value is used: %C%/", s = fixed);
   s := [low + high] ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: a member%/"); END;
   s := [low:high + 34] ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: the end of a range%/"); END;
   s := [low - 62:high]
      ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: the start of a range%/"); END;
END powerset_tuples;
