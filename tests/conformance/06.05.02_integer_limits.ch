-- 6.5.2: a loop that reaches the end of its integer mode stops there, without OVERFLOW.
integer_limits:
MODULE
   DCL b BYTE := UPPER (BYTE), ub UBYTE := UPPER (UBYTE);
   DCL s SHORT := UPPER (SHORT), us USHORT := UPPER (USHORT);
   DCL i INT := UPPER (INT), ui UINT := UPPER (UINT);
   DCL l LONG := UPPER (LONG), ul ULONG := UPPER (ULONG), count INT := 0;

   DO FOR k := b - 1 TO b; WRITETEXT (stdout, " %C", k); OD;
   DO FOR k := -b DOWN TO -b - 1; WRITETEXT (stdout, " %C", k); OD;
   DO FOR k := -b - 1 BY b TO b; WRITETEXT (stdout, " %C", k); OD;
   WRITETEXT (stdout, " BYTE%/");
   DO FOR k := ub - 1 TO ub; WRITETEXT (stdout, " %C", k); OD;
   DO FOR k := ub BY 100 DOWN TO 0; WRITETEXT (stdout, " %C", k); OD;
   WRITETEXT (stdout, " UBYTE%/");
   DO FOR k := s - 3 BY 2 TO s; WRITETEXT (stdout, " %C", k); OD;
   DO FOR k := -s DOWN TO -s - 1; WRITETEXT (stdout, " %C", k); OD;
   WRITETEXT (stdout, " SHORT%/");
   DO FOR k := 0 BY us TO us; WRITETEXT (stdout, " %C", k); OD;
   WRITETEXT (stdout, " USHORT%/");
   DO FOR k := i - 1 TO i; WRITETEXT (stdout, " %C", k); OD;
   DO FOR k := -i DOWN TO -i - 1; WRITETEXT (stdout, " %C", k); OD;
   WRITETEXT (stdout, " INT%/");
   DO FOR k := -i - 1 BY i TO i; WRITETEXT (stdout, " %C", k); OD;
   WRITETEXT (stdout, " INT by its greatest step%/");
   DO FOR k := ui - 1 TO ui; WRITETEXT (stdout, " %C", k); OD;
   DO FOR k := ui - ui + 1 DOWN TO 0; WRITETEXT (stdout, " %C", k); OD;
   WRITETEXT (stdout, " UINT%/");
   DO FOR k := l - 1 TO l; WRITETEXT (stdout, " %C", k); OD;
   DO FOR k := -l DOWN TO -l - 1; WRITETEXT (stdout, " %C", k); OD;
   WRITETEXT (stdout, " LONG%/");
   DO FOR k := -l - 1 BY l TO l; WRITETEXT (stdout, " %C", k); OD;
   DO FOR k := l BY l DOWN TO -l - 1; WRITETEXT (stdout, " %C", k); OD;
   WRITETEXT (stdout, " LONG by its greatest step%/");
   DO FOR k := ul - 1 TO ul; WRITETEXT (stdout, " %C", k); OD;
   DO FOR k := ul / 2 TO ul / 2 + 1; WRITETEXT (stdout, " %C", k); OD;
   WRITETEXT (stdout, " ULONG%/");
   DO FOR k := 0 BY ul TO ul; WRITETEXT (stdout, " %C", k); OD;
   DO FOR k := ul BY ul - 1 DOWN TO 0; WRITETEXT (stdout, " %C", k); OD;
   WRITETEXT (stdout, " ULONG by its greatest steps%/");
   DO FOR k := 18_446_744_073_709_551_614 TO 18_446_744_073_709_551_615;
      WRITETEXT (stdout, " %C", k);
   OD;
   WRITETEXT (stdout, " literals%/");
   DO FOR k IN BYTE; count + := NUM (k); OD;
   DO FOR k DOWN IN UBYTE; count + := NUM (k); OD;
   WRITETEXT (stdout, " %C from both byte modes%/", count);
END integer_limits;
