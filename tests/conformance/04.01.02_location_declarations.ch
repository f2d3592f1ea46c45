-- 4.1.1 and 4.1.2: declarations with reach-bound, lifetime-bound and no initialization.
location_declarations:
MODULE
   SYNMODE digit = INT (0:9), pair = STRUCT (a, b INT);
   SYNMODE shape = STRUCT (round BOOL, CASE round OF (TRUE): radius INT, (FALSE): ESAC);
   DCL calls INT INIT := 0, big INT := 12;
   DCL a, b INT := next (), c INT := a + 10;
   DCL d digit := 9;
   --! DCL d digit := 10; -- the value is outside the mode
   --! DCL d digit INIT := 10; -- also for a lifetime-bound initialization
   --! DCL d digit := TRUE; -- the value is not compatible
   --! DCL d digit INIT := 'a'; -- nor is this constant
   --! DCL d digit INIT := big; -- a lifetime-bound value must be constant
   --! DCL d digit INIT := next (); -- a call is not constant
   --! DCL d digit INIT := 9 ON (RANGEFAIL): END; -- a lifetime-bound initialization has no handler
   --! DCL d digit, d digit; -- the name is declared twice
   --! DCL d big; -- a location is not a mode
   --! DCL d := 9; -- the mode is missing
   DCL fixed READ INT := big;
   --! DCL fixed READ INT; -- a read-only location needs a value
   DCL partly STRUCT (k READ INT, v INT) INIT := [1, 2];
   --! DCL partly STRUCT (k READ INT, v INT); -- so does one with a read-only field
   DCL e EVENT;
   --! DCL e EVENT := *; -- a non-value mode has no reach-bound initialization
   DCL mail ARRAY (1:2) BUFFER INT INIT := *, disc shape (TRUE) := *;
   DCL early INT := late.b, late pair INIT := [3, 4], home REF INT INIT := ->big;

   next: PROC () RETURNS (INT);
      calls + := 1;
      RETURN calls;
   END next;

   visit: PROC () RETURNS (INT);
      DCL kept INT STATIC INIT := 0, fresh INT INIT := 100, again INT STATIC := 1000;
      kept + := 1;
      fresh + := 10;
      again + := 1000;
      RETURN kept + fresh + again;
   END visit;

   WRITETEXT (stdout, "one value for a list: %C %C %C %C%/", a, b, c, calls);
   a := 5;
   WRITETEXT (stdout, "separate locations: %C %C%/", a, b);
   WRITETEXT (stdout, "values: %C %C %C %C %C%/", d, fixed, partly.k, disc.round, home->);
   WRITETEXT (stdout, "lifetime-bound comes first: %C%/", early);
   WRITETEXT (stdout, "first visit: %C%/", visit ());
   WRITETEXT (stdout, "second visit: %C%/", visit ());
   DO FOR i := 1 TO 2;
      again: MODULE
         DCL once INT INIT := 0, each INT := 0;
         once + := 1;
         each + := 1;
         WRITETEXT (stdout, "module entered: %C %C%/", once, each);
      END again;
   OD;
   CONTINUE e;
   RECEIVE CASE
      (mail (2) IN stray): a := stray;
      ELSE WRITETEXT (stdout, "the buffer starts empty%/");
   ESAC;
   BEGIN
      DCL small digit := big ON (RANGEFAIL): small := 0; END;
      WRITETEXT (stdout, "own handler: %C%/", small);
   END;
   BEGIN
      DCL short CHARS (2) VARYING := "abc" (0 UP big - 9);
      WRITETEXT (stdout, "not reached %C%/", short);
   END ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: handler of the block%/"); END;
END location_declarations;
