-- 5.3.3: OR, ORIF and XOR on truth values, bit strings and powersets.
disjunction:
MODULE
   NEWMODE flag = BOOL;
   SYNMODE numbers = POWERSET INT (0:99);
   DCL yes BOOL := TRUE, no BOOL := FALSE, f flag := TRUE, n INT := 0;
   DCL a BOOLS (4) := B'0011', long BOOLS (70) := (35) B'10', some BOOLS (8) VARYING := B'0101';
   DCL s numbers := [1, 2, 70], t numbers := [2, 99], other POWERSET CHAR := [];

   WRITETEXT (stdout, "OR: %C %C %C %C%/", no OR no, no OR yes, yes OR no, yes OR yes);
   WRITETEXT (stdout, "XOR: %C %C %C %C%/", no XOR no, no XOR yes, yes XOR no, yes XOR yes);
   WRITETEXT (stdout, "ORIF: %C %C %C%/", no ORIF no, no ORIF yes, n = 0 ORIF 1 / n = 1);
   yes := no ORIF 1 / n = 1
      ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: ORIF goes on after FALSE%/"); END;
   WRITETEXT (stdout, "bits: %C %C %C%/",
              a OR B'0101', a XOR some, (long XOR (70) B'1') = (35) B'01');
   WRITETEXT (stdout, "powersets: %C %C %C%/",
              (s OR t) = [1, 2, 70, 99], (s XOR t) = [1, 70, 99], CARD (other));
   WRITETEXT (stdout, "constants: %C %C %C%/",
              FALSE OR TRUE, B'01' XOR B'11', CARD (numbers [1] OR numbers [2]));
   f := f XOR TRUE;
   --! f := f OR yes; -- the novelties differ
   --! n := n OR 1; -- integers have no OR
   --! n := n XOR 1; -- nor XOR
   --! ASSERT ("a" OR "b") = "c"; -- nor have character strings
   --! a := a OR yes; -- a bit string and a truth value do not mix
   --! a := a OR B'01'; -- the lengths differ
   --! a := a XOR long; -- also for XOR
   --! s := s OR other; -- the member modes differ
   --! a := a ORIF a; -- ORIF is not for bit strings
   --! s := s ORIF t; -- nor for powersets
   WRITETEXT (stdout, "newmode: %C%/", f);
   some := B'01';
   some := a OR some ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: a varying length%/"); END;
   some := a XOR long (0:n)
      ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: a dynamic length%/"); END;
END disjunction;
