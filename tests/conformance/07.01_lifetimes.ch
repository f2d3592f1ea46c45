-- 7.1, 7.4.1: the three states, and what the end of a location's lifetime does to them.
lifetimes:
MODULE
   DCL file ASSOCIATION, numbers ACCESS INT, n INT;
   DCL loose STRUCT (a ASSOCIATION NOPACK, b BOOL);
   --!~ DCL loose STRUCT (a ASSOCIATION PACK, b BOOL); -- an io location must be referable

   local_access:
   PROC (value INT) EXCEPTIONS (abandoned);
      DCL inner ARRAY (1:2) STRUCT (spare INT, a ACCESS INT);
      CONNECT (inner (2).a, file, WRITEONLY, LAST);
      WRITERECORD (inner (2).a, value);
      IF value = 2 THEN CAUSE abandoned; FI;
   END local_access;

   local_association:
   PROC ();
      DCL inner ASSOCIATION;
      CONNECT (numbers, ASSOCIATE (inner, "numbers.dat"), WRITEONLY, LAST);
      WRITERECORD (numbers, 3);
   END local_association;

   ASSERT NOT ISASSOCIATED (loose.a);
   CREATE (ASSOCIATE (file, "numbers.dat"));
   local_access (1);
   CONNECT (numbers, file, READONLY, SAME)
      ON (CONNECTFAIL): WRITETEXT (stdout, "CONNECTFAIL: the access ended with its procedure%/"); END;
   local_access (2) ON (abandoned): WRITETEXT (stdout, "abandoned: after writing%/"); END;
   CONNECT (numbers, file, READONLY, SAME)
      ON (CONNECTFAIL): WRITETEXT (stdout, "CONNECTFAIL: also after an exception%/"); END;
   local_association ();
   WRITERECORD (numbers, 4)
      ON (NOTCONNECTED): WRITETEXT (stdout, "NOTCONNECTED: the association ended with its procedure%/"); END;
   CONNECT (numbers, file, READONLY);
   DO WHILE READRECORD (numbers, n) /= NULL;
      WRITETEXT (stdout, "%C2", n);
   OD;
   WRITETEXT (stdout, "%/");
END lifetimes;
