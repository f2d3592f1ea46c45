-- 10.8: a program is a list of modules and regions, run by the outermost process.
first:
MODULE
   SEIZE later_value, twice;
   GRANT outermost;
   DCL outermost INSTANCE := THIS;
   WRITETEXT (stdout, "first: %C %C%/", later_value, twice (4));
END first;
--! END first; DCL loose INT; -- a declaration outside any module
--! END first; WRITETEXT (stdout, "loose"); -- an action outside any module
--! END first; loose: PROC (); END; -- a procedure outside any module
--! END first; SEIZE twice; -- a visibility statement outside any module
--! END first; first: MODULE END; -- two modules have one name

middle:
REGION
   GRANT twice;
   twice: PROC (k INT) RETURNS (INT);
      RETURN 2 * k;
   END twice;
END middle;

last:
MODULE
   SEIZE outermost;
   GRANT later_value;
   DCL later_value INT INIT := 7;
   WRITETEXT (stdout, "last, in the same process: %C%/", THIS = outermost);
END last;
