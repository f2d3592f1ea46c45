-- 6.5.1 and 6.5.3: DO without control, DO WHILE, and FOR combined with WHILE.
do_action:
MODULE
   DCL n INT := 0, tests INT := 0, at_one STRUCT (x INT) := [1];

   more: PROC (limit INT) RETURNS (BOOL);
      tests + := 1;
      RETURN n < limit;
   END more;

   DO n + := at_one.x; OD;
   --! DO DCL k INT; OD; -- the body holds actions only
   --! DO WHILE n < 3 FOR i := 1 TO 2; OD; -- FOR comes before WHILE
   --! DO WITH at_one WHILE n < 3; OD; -- WITH stands alone
   --! DO FOR EVER WITH at_one; OD; -- also after FOR
   DO OD;
   WRITETEXT (stdout, "once: %C%/", n);
   DO WHILE more (4); n + := 1; OD;
   --! DO WHILE n; OD; -- the condition is not boolean
   --! DO WHILE; OD; -- the condition is missing
   WRITETEXT (stdout, "while: %C after %C tests%/", n, tests);
   DO WHILE more (0); WRITETEXT (stdout, "not reached%/"); OD;
   tests := 0;
   DO FOR i := 1 TO 3 WHILE more (9); WRITETEXT (stdout, "%C ", i); OD;
   --! DO FOR i := 1 TO 3 WHILE i; OD; -- the condition after FOR is not boolean
   WRITETEXT (stdout, "FOR ends it after %C tests%/", tests);
   DO FOR i := 1 TO 9 WHILE i * i < 10; WRITETEXT (stdout, "%C ", i); OD;
   WRITETEXT (stdout, "WHILE sees the counter%/");
   DO FOR EVER WHILE n > 0; n - := 1; OD;
   --! DO FOR EVER, i := 1 TO 2; OD; -- EVER is not one of several iterations
   endless: DO FOR EVER;
      n + := 1;
      IF n = 100 THEN EXIT endless; FI;
   OD endless;
   WRITETEXT (stdout, "for ever: %C%/", n);
   n := 2;
   DO WHILE 6 / n > 0; n - := 1; OD
      ON (OVERFLOW): WRITETEXT (stdout, "the handler ends the loop at %C%/", n); END;
END do_action;
