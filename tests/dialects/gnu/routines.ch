-- options: --dialect gnu
-- The further built-in routines, BASED, conversions and varying strings.
routines: MODULE
   DCL row_ ARRAY (1:3) LONG := [10, 20, 30], r REF LONG := ADDR (row_ (1));
   r := SUCC (SUCC (r));
   WRITETEXT (stdout, "%C %C%/", r->, PRED (r)->);

   DCL p PTR := ADDR (row_), head LONG BASED (p);
   head := 11;
   SYNMODE description = STRUCT (p PTR, l ULONG), three = CHARS (3);
   p := DESCR (row_);
   WRITETEXT (stdout, "%C %C%/", p->description.l, p->description.p->LONG);
   p := ADDR ("abc");
   WRITETEXT (stdout, "%C%/", p->three);

   IF ALLOCATE_MEMORY (r, 8) = 0 THEN r-> := 5; FI;
   WRITETEXT (stdout, "%C", r->);
   RETURN_MEMORY (r);
   ALLOCATE_GLOBAL_MEMORY (p, 16);
   WRITETEXT (stdout, " %C%/", p /= NULL);

   SYNMODE halves = ARRAY (0:1) UBYTE;
   DCL word UINT := H'0101;
   halves (word) (0) := 2;
   halves (word) (1) := 2;
   WRITETEXT (stdout, "%H %C %C%/", word, CHAR (65), INT ('B'));

   DCL s CHARS (12) VARYING := "telephone", t CHARS (20) VARYING, n INT;
   LENGTH (s) := 4;
   WRITETEXT (t, "%C %C", 17, s);
   WRITETEXT (stdout, "%C|%C|%C%/", s, t, LENGTH (t));
   READTEXT (t, "%C %C", n, s);
   WRITETEXT (stdout, "%C %C%/", n + 1, s // "x");
   LENGTH (s) := n ON (RANGEFAIL): WRITETEXT (stdout, "rangefail%/"); END;

   DCL file ASSOCIATION, records ACCESS CHARS (12) VARYING DYNAMIC;
   ASSOCIATE (file, "records", "VARIABLE");
   CREATE (file);
   CONNECT (records, file, WRITEONLY);
   WRITERECORD (records, s);
   CONNECT (records, file, READONLY, FIRST);
   DCL back CHARS (12) VARYING;
   READRECORD (records, back);
   WRITETEXT (stdout, "%C%/", back);
END routines;
