-- options: --dialect 1984
-- V.13 to V.18 and V.21 to V.23.
actions: MODULE
   /* V.13 */
   DCL n INT = 1, same BOOL;
   n + = 2;
   same = n = 3;
   WRITETEXT (stdout, 'equals %C %C%/', n, same);

   /* V.14, V.15 */
   DO FOR k IN INT (1:3);
      CASE k OF RANGE (1:3);
         (1): WRITETEXT (stdout, 'ranges one');
         (2, 3): WRITETEXT (stdout, ' more');
      ESAC;
   OD;
   WRITETEXT (stdout, '%/');

   /* V.16 */
   DCL i INT := 0;
   shown: PROC () (INT); RETURN i; END shown;
   search: DO FOR i := 1 TO 10;
      IF i * i > 30 THEN EXIT search; FI;
   OD search;
   WRITETEXT (stdout, 'counters %C', i);
   DO FOR i := 20 BY 5 TO 100;
      IF i = 35 THEN GOTO found; FI;
   OD;
   found: WRITETEXT (stdout, ' %C', shown ());
   DO FOR i := 1 TO 9;
      ASSERT i < 4;
   OD ON (ASSERTFAIL): WRITETEXT (stdout, ' %C%/', i); END;

   /* V.17, V.18 */
   down: PROC (depth INT); IF depth > 0 THEN CALL down (depth - 1); FI; END down;
   careful: PROC (depth INT) RECURSIVE; IF depth > 0 THEN CALL careful (depth - 1); FI; END careful;
   once: PROC (again BOOL);
      IF again THEN once (FALSE) ON (RECURSEFAIL): WRITETEXT (stdout, 'recursefail'); END; FI;
   END once;
   CALL careful (5);
   CALL down (0);
   CALL down (0);
   CALL once (TRUE);
   CALL once (TRUE);
   WRITETEXT (stdout, '%/');

   /* V.21 */
   n := 0;
   GOTO inside;
   IF n > 100 THEN
      inside: n + := 1;
      GOTO branch;
   FI;
   CASE n OF
      (50): n := -1; branch: n + := 10;
      ELSE n := -2;
   ESAC;
   WRITETEXT (stdout, 'blocks %C%/', n);

   /* V.22 */
   add_three: PROC (value INT) (INT);
      DCL sum INT := 100;
      sum + := 1;
      add_two: ENTRY;
      sum + := 1;
      add_one: ENTRY;
      RETURN sum + value + 1;
   END add_three;
   WRITETEXT (stdout, 'entries %C %C %C%/', add_three (0), add_two (0), add_one (10));

   /* V.23 */
   bump: PROC (cell INT LOC r1, amount INT r2) RETURNS (INT r0);
      cell + := amount;
      RESULT cell;
   END bump;
   WRITETEXT (stdout, 'registers %C%/', bump (n, 4));
END actions;
