-- 6.20.3: CARD, MAX and MIN.
powerset_routines:
MODULE
   SYNMODE day = SET (mon, tue, wed), days = POWERSET day, numbers = POWERSET INT (-100:200);
   SYN chosen days = [tue, wed], how_many = CARD (chosen), least = MIN (chosen);
   SYN most = MAX (chosen);
   --! SYN most = MAX (days []); -- a constant empty powerset has no greatest member
   --! SYN most = MIN (days []); -- and no least
   DCL open days := [mon, tue], some numbers := [-100, 27, 28, 200], n INT := 0, today day;
   DCL letters POWERSET CHAR := ['a':'z'], bits BOOLS (2) := B'11';

   WRITETEXT (stdout, "constant: %C %C %C%/", how_many, least, most);
   WRITETEXT (stdout, "small: %C %C %C%/", CARD (open), MIN (open), MAX (open));
   --! n := CARD (n); -- an integer is not a powerset
   --! n := CARD (bits); -- nor is a bit string
   --! n := CARD (days); -- a mode is not a value
   --! n := CARD ([1, 2]); -- the tuple has no mode
   --! n := MAX (n); -- MAX needs a powerset
   --! n := MAX (1, 2); -- and does not compare numbers
   --! today := MIN (day); -- MIN needs a value
   --! n := MIN (open); -- the result has the member mode
   WRITETEXT (stdout, "large: %C %C %C%/", CARD (some), MIN (some), MAX (some));
   some := NOT some;
   WRITETEXT (stdout, "complement: %C %C %C%/", CARD (some), MIN (some), MAX (some));
   WRITETEXT (stdout, "characters: %C %C %C %C%/",
              CARD (letters), MIN (letters), MAX (letters), bits);
   open := [];
   some := [];
   WRITETEXT (stdout, "empty: %C %C%/", CARD (open), CARD (some));
   today := MIN (open) ON (EMPTY): WRITETEXT (stdout, "EMPTY: small MIN%/"); END;
   today := MAX (open) ON (EMPTY): WRITETEXT (stdout, "EMPTY: small MAX%/"); END;
   n := MIN (some) ON (EMPTY): WRITETEXT (stdout, "EMPTY: large MIN%/"); END;
   n := MAX (some) ON (EMPTY): WRITETEXT (stdout, "EMPTY: large MAX%/"); END;
END powerset_routines;
