-- Huge temporaries, addresses that are not aligned, and aliases that are short or unbound.
unusual: MODULE
   SYNMODE big = ARRAY (1:4_200_000) INT, box = STRUCT (contents big, extra INT);
   SYNMODE step_ = PROC (INT) RETURNS (INT);
   SYNMODE askew = STRUCT (flag BOOL POS (0, 0, 1), link PTR POS (0, 1), weight FLOAT POS (2, 3));
   DCL two INT := 2, kept big, total INT := 0, flags BOOLS (5) := B'10110', view ROW BOOLS (100);
   DCL steps ARRAY (1:2) step_ INIT := [light, heavy], a askew INIT := [TRUE, ->two, 1.5];

   light: PROC (i INT) RETURNS (INT) GENERAL;
      RETURN i + 1;
   END light;

   heavy: PROC (i INT) RETURNS (INT) GENERAL;
      DCL own big;
      own(i) := i;
      RETURN own(i);
   END heavy;

   filled: PROC () RETURNS (box);
      RETURN [[(*): 3], 4];
   END filled;

   WRITETEXT (stdout, "%C %C%/", steps(1)(1), steps(two)(7));
   DO FOR i := 1 TO 18;
      DO WITH filled ();
         IF i MOD 2 = 0 THEN GOTO next; FI;
         total +:= contents(i) + extra;
      OD;
      next: ;
   OD;
   kept := IF two = 2 THEN filled ().contents ELSE kept FI;
   WRITETEXT (stdout, "%C %C%/", total, kept(9));
   WRITETEXT (stdout, "%C %C%/", a.link->INT, a.weight = 1.5);
   view := ->flags;
   view-> := NOT view->;
   WRITETEXT (stdout, "%C %C%/", flags, LENGTH (view->));

   GOTO inside;
   skipped: MODULE
      SEIZE two;
      GRANT inside;
      DCL alias INT LOC := two;
      inside: alias := 1 ON (EMPTY): WRITETEXT (stdout, "unbound%/"); END;
   END skipped;
END unusual;
