-- An exception in a started process ends the program; the starter's handler does not apply.
-- status: 70
unhandled_in_a_process:
MODULE
   SIGNAL never;
   DCL divide PROC (INT) RETURNS (INT) := share;

   share: PROC (parts INT) RETURNS (INT);
      RETURN 60 / parts;
   END share;

   worker: PROCESS (parts INT);
      WRITETEXT (stdout, "%C%/", divide (parts));
   END worker;

   BEGIN
      DO FOR parts := 2 DOWN TO -1; START worker (parts); OD;
      RECEIVE (never);
   END ON ELSE WRITETEXT (stdout, "not reached%/"); END;
END unhandled_in_a_process;
