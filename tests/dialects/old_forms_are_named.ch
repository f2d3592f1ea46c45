-- The default dialect rejects each old form, and says which dialect has it.
forms: MODULE
   SIGNAL ping;
   DCL n INT := 0, p PTR := NULL, box BUFFER (1) INT, i INSTANCE, s CHARS (4) VARYING;
   work: PROCESS (); END work;
   act: PROC (); END act;
   tools: MODULE
      SYN hammer = 1;
      GRANT hammer;
      --! GRANT hammer PERVASIVE;
   END tools;
   user: MODULE
      SEIZE hammer;
      --! SEIZE tools ALL;
   END user;
   SYNMODE m = INT;
   --! <> FREE (STEP) <>
   --! SYNMODE m = BIN;
   --! SYNMODE m = SET (a, *, b);
   --! SYNMODE m = SET (a, b = 4);
   --! SYNMODE m = PROC () (INT);
   --! SYNMODE m = PROC (INT r1);
   --! SYNMODE m = CHAR (4);
   --! SYNMODE m = BIT (4);
   --! SYNMODE m = (1:4) INT;
   --! SYNMODE m = LONG_REAL;
   --! DCL 1 point, 2 x, y INT;
   --! DCL cell INT BASED (p);
   --! DCL _hidden INT;
   --! again: PROC () RECURSIVE; END again;
   --! two: PROC (); n := 1; one: ENTRY; END two;
   --! far: MODULE REMOTE "far.ch";
   --! <> USE_SEIZE_FILE "far.grt" <>
   --! #define MOST 4
   act ();
   --! s := 'text';
   --! s := C'4142';
   --! n := RECEIVE box;
   --! p := ADDR (n);
   --! n = 1;
   --! DO FOR k IN RANGE (1:3); OD;
   --! CALL act ();
   --! START work () SET i;
   --! START work (1);
   --! SEND ping;
   --! SEND ping WITH 1 TO i;
   --! LENGTH (s) := 1;
   --! n := QUEUE_LENGTH (box);
   GRANT ALL;
END forms;
