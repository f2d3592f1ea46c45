-- 6.5.2: counting through the values of a mode, or the members of a powerset.
range_and_powerset_enumeration:
MODULE
   SYNMODE day = SET (mon, tue, wed, thu, fri), midweek = day (tue:thu), single = INT (7:7);
   SYNMODE code = SET (low = 1, high = 5), list = ARRAY (1:2) INT;
   SYNMODE days = POWERSET day, numbers = POWERSET INT (-70:200);
   DCL open days := [mon, wed, fri], some numbers := [-70, -7, -6, 0, 57, 58, 200];
   DCL count INT := 0, l list := [1, 2], level code := high;

   DO FOR d IN day; WRITETEXT (stdout, "%C ", d); OD;
   --! DO FOR d IN FLOAT; OD; -- the mode is not discrete
   --! DO FOR d IN list; OD; -- an array mode is not discrete
   --! DO FOR d IN days; OD; -- a powerset mode is not a powerset value
   --! DO FOR d IN code; OD; -- a numbered set cannot be counted through
   --! DO FOR d IN count; OD; -- an integer has no members
   --! DO FOR d IN day; d := mon; OD; -- the counter is a value
   --! DO FOR d IN day; count := d; OD; -- the counter has the mode counted through
   WRITETEXT (stdout, "up%/");
   DO FOR d DOWN IN midweek; WRITETEXT (stdout, "%C ", d); OD;
   DO FOR k IN single; WRITETEXT (stdout, "%C ", k); OD;
   DO FOR b DOWN IN BOOL; WRITETEXT (stdout, "%C ", b); OD;
   DO FOR c IN CHAR; count + := NUM (c); OD;
   WRITETEXT (stdout, "%C%/", count);

   DO FOR d IN open;
      open := [];
      --! d := mon; -- a member is a value
      WRITETEXT (stdout, "%C ", d);
   OD;
   WRITETEXT (stdout, "the powerset is evaluated once%/");
   DO FOR d IN open; WRITETEXT (stdout, "%C ", d); OD;
   DO FOR d DOWN IN open; WRITETEXT (stdout, "%C ", d); OD;
   WRITETEXT (stdout, "empty%/");
   DO FOR d DOWN IN NOT open - days [tue]; WRITETEXT (stdout, "%C ", d); OD;
   WRITETEXT (stdout, "an expression%/");
   DO FOR k IN some; WRITETEXT (stdout, "%C ", k); OD;
   WRITETEXT (stdout, "across words%/");
   DO FOR k DOWN IN some; WRITETEXT (stdout, "%C ", k); OD;
   WRITETEXT (stdout, "and back%/");
   ASSERT l (1) = 1 AND level = high;
END range_and_powerset_enumeration;
