-- 7.4.9: sequential and indexed transfers of records of a static mode.
static_records:
MODULE
   NEWMODE day = SET (mon, tue, wed, thu), entry = STRUCT (hours FLOAT, code CHARS (3));
   DCL file ASSOCIATION, digits ACCESS INT (0:9), rota ACCESS (day (mon:wed)) entry, bare ACCESS;
   DCL digit INT (0:9), n INT := 10, e entry, late day := thu, found REF entry;
   DCL frozen READ INT (0:9) := 0, packed STRUCT (d INT (0:9) PACK), next REF INT (0:9);

   READRECORD (digits) ON (NOTCONNECTED): WRITETEXT (stdout, "NOTCONNECTED: READRECORD%/"); END;
   WRITERECORD (digits, 1)
      ON (NOTCONNECTED): WRITETEXT (stdout, "NOTCONNECTED: WRITERECORD%/"); END;
   CREATE (ASSOCIATE (file, "static.dat"));
   CONNECT (digits, file, WRITEONLY);
   WRITERECORD (digits, n - 6);
   --! WRITERECORD (digits, TRUE); -- the value does not suit the record mode
   --! WRITERECORD (digits, 1, 4); -- there is no index mode
   --! WRITERECORD (bare, 4); -- there is no record mode
   --! WRITERECORD (file, 4); -- it needs an access location
   WRITERECORD (digits, n) ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: the value%/"); END;
   WRITERECORD (digits, 2);
   READRECORD (digits) ON (READFAIL): WRITETEXT (stdout, "READFAIL: WRITEONLY%/"); END;
   CONNECT (digits, file, READONLY);
   WRITERECORD (digits, 1) ON (WRITEFAIL): WRITETEXT (stdout, "WRITEFAIL: READONLY%/"); END;
   READRECORD (digits, digit);
   --! READRECORD (digits, n); -- the store location's mode is not equivalent
   --! READRECORD (digits, frozen); -- the store location is read-only
   --! READRECORD (digits, packed.d); -- the store location is not referable
   --! READRECORD (digits, 1, digit); -- there is no index mode
   --! READRECORD (bare); -- there is no record mode
   next := READRECORD (digits);
   WRITETEXT (stdout, "%C %C%/", digit, next->);
   WRITETEXT (stdout, "%C %C%/", READRECORD (digits, digit) = NULL, OUTOFFILE (digits));
   READRECORD (digits) ON (READFAIL): WRITETEXT (stdout, "READFAIL: past the end%/"); END;
   CONNECT (bare, file, WRITEONLY);

   CONNECT (rota, file, READWRITE);
   WRITERECORD (rota, tue, [7.5, "ops"]);
   --! WRITERECORD (rota, e); -- the index is missing
   --! WRITERECORD (rota, 1, e); -- the index does not suit the index mode
   found := READRECORD (rota, tue, e);
   --! found := READRECORD (rota); -- the index is missing
   --! found := READRECORD (rota, 1, e); -- the index does not suit the index mode
   --! e := READRECORD (rota, tue); -- it delivers a reference
   WRITETEXT (stdout, "%C %C %C%/", found = ->e, e.hours, e.code);
   WRITETEXT (stdout, "%C %C%/", READRECORD (rota, wed) = NULL, READRECORD (rota, mon) = NULL);
   READRECORD (rota, wed);
   READRECORD (rota, late)
      ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: the index of READRECORD%/"); END;
   WRITERECORD (rota, late, e)
      ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: the index of WRITERECORD%/"); END;
   found := READRECORD (rota, tue);
   WRITERECORD (rota, mon, entry [1.0, "new"]);
   READRECORD (rota, mon, e);
   WRITETEXT (stdout, "%C %C%/", found->.code, e.code);
END static_records;
