-- 5.3.4: AND and ANDIF on truth values, bit strings and powersets.
conjunction:
MODULE
   NEWMODE flag = BOOL;
   SYNMODE numbers = POWERSET INT (0:99);
   DCL yes BOOL := TRUE, no BOOL := FALSE, f flag := TRUE, n INT := 0, p REF INT := NULL;
   DCL a BOOLS (4) := B'0011', long BOOLS (70) := (35) B'10', some BOOLS (8) VARYING := B'0101';
   DCL s numbers := [1, 2, 70], t numbers := [2, 70, 99], other POWERSET CHAR := [];

   WRITETEXT (stdout, "AND: %C %C %C %C%/", no AND no, no AND yes, yes AND no, yes AND yes);
   WRITETEXT (stdout, "ANDIF: %C %C %C%/", yes ANDIF no, yes ANDIF yes, p /= NULL ANDIF p-> = 1);
   no := yes ANDIF p-> = 1 ON (EMPTY): WRITETEXT (stdout, "EMPTY: ANDIF goes on after TRUE%/"); END;
   WRITETEXT (stdout, "bits: %C %C %C%/",
              a AND some, a AND long (n + 62 UP 4), (long AND NOT long) = (70) B'0');
   WRITETEXT (stdout, "powersets: %C %C %C%/",
              (s AND t) = [2, 70], CARD (s AND NOT s), CARD (other));
   WRITETEXT (stdout, "constants: %C %C %C%/",
              TRUE AND FALSE, B'01' AND B'11', MIN (numbers [1:5] AND numbers [4:9]));
   f := f AND FALSE;
   --! f := f AND yes; -- the novelties differ
   --! n := n AND 1; -- integers have no AND
   --! a := a AND yes; -- a bit string and a truth value do not mix
   --! a := a AND B'01'; -- the lengths differ
   --! s := s AND other; -- the member modes differ
   --! a := a ANDIF a; -- ANDIF is not for bit strings
   --! s := s ANDIF t; -- nor for powersets
   WRITETEXT (stdout, "newmode: %C%/", f);
   some := B'01';
   some := a AND some ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: a varying length%/"); END;
   some := a AND long (0:n)
      ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: a dynamic length%/"); END;
END conjunction;
