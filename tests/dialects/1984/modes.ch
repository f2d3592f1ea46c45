-- options: --dialect 1984 -D second_word=1
-- V.1 to V.10, V.12 and V.31.
<> FREE (STEP, ROW) <>
modes: MODULE
   /* V.1 */
   DCL STEP, ROW INT := 2;
   WRITETEXT (stdout, 'free %C%/', STEP * ROW);

   /* V.2 */
   DCL whole BIN := -70000, nibble BIN (4) := 15;
   WRITETEXT (stdout, 'bin %C %C%/', whole, nibble);

   /* V.3 */
   NEWMODE gear = SET (low, *, *, middle, *, high);
   WRITETEXT (stdout, 'holes %C %C %C:', NUM (high), SUCC (low), PRED (high));
   DO FOR g IN gear; WRITETEXT (stdout, ' %C', g); OD;
   DO FOR g DOWN IN gear; WRITETEXT (stdout, ' %C', g); OD;
   DO FOR g := middle TO high; WRITETEXT (stdout, ' %C', g); OD;
   DCL top gear := high;
   top := SUCC (top) ON (OVERFLOW): WRITETEXT (stdout, ' end%/'); END;

   /* V.4 */
   SYNMODE mapping = PROC (INT) (INT);
   double: PROC (n INT) (INT) GENERAL; RETURN 2 * n; END double;
   DCL f mapping := double;
   WRITETEXT (stdout, 'result %C%/', f (21));

   /* V.5, V.10 */
   DCL word CHAR (4) := 'it''s', flags BIT (3) := B'101';
   DCL letter CHAR := C'41', one CHAR (1) := 'x';
   letter := one;
   WRITETEXT (stdout, 'strings %C %C %C %C%/', word, flags, letter // C'4243', '^' // (2) '-');

   /* V.6 */
   DCL line (1:3) INT := [4, 5, 6], square (1:2) (1:2) BOOL, both (1:2, 1:2) CHAR;
   square (1) (2) := TRUE;
   both (2, 1) := 'q';
   WRITETEXT (stdout, 'arrays %C %C %C%/', line (2), square (1, 2), both (2) (1));

   /* V.7 */
   SYNMODE call_record = 1,
      2 number INT,
      2 legs (1:2),
         3 trunk INT,
         3 busy BOOL,
      2 charged BOOL;
   DCL c call_record := [7, [[1, TRUE], [2, FALSE]], TRUE];
   DCL 1 point, 2 x, y INT;
   point := [3, 4];
   WRITETEXT (stdout, 'levels %C %C %C%/', c.legs (2).trunk, c.charged, point.y);

   /* V.8 */
   SYNMODE mapped = STRUCT (first INT (0:255) POS (0, 0:7), next INT (0:255) POS (second_word, 0:7));
   DCL m mapped := [1, 2];
   WRITETEXT (stdout, 'map %C%/', m.next);

   /* V.9, V.12 */
   DCL p PTR, cell INT BASED (p), pair STRUCT (a, b INT) BASED;
   DCL two pair := [8, 9];
   p := ADDR (line (1));
   cell + := 10;
   p := ADDR (two.b);
   WRITETEXT (stdout, 'based %C %C%/', line (1), cell);

   /* V.31, and the words that later editions reserve */
   names: PROC ();
      DCL MOD, THIS, TEXT, AFTER, TASK INT := 3;
      WRITETEXT (stdout, 'names %C%/', MOD + THIS + TEXT + AFTER + TASK);
   END names;
   names ();
   WRITETEXT (stdout, 'operators %C %C %C%/', 7 MOD 4, NOT (TRUE AND FALSE), whole--70001);
END modes;
