-- 5.2.3: the five kinds of name that denote a value and not a location.
value_names:
MODULE
   SYNMODE shape = STRUCT (round BOOL, CASE round OF (TRUE): radius INT, (FALSE): side INT ESAC);
   NEWMODE unary = PROC (INT) RETURNS (INT);
   SYN three = 3, unknown = *;
   DCL n INT := unknown, mail BUFFER INT, s shape := [TRUE, 5], f unary INIT := twice;

   twice: PROC (i INT) RETURNS (INT);
      RETURN 2 * i;
   END twice;

   n := three;
   --! n := (unknown); -- an undefined synonym is not a value name
   --! ASSERT ->three /= NULL; -- a synonym has no location
   DO FOR i := 1 TO three;
      BEGIN
         DCL copy INT := i;
         --! DCL copy INT INIT := i; -- a loop counter is not constant
         n + := copy;
         --! i := copy; -- a loop counter is not a location
      END;
   OD;
   WRITETEXT (stdout, "synonym and counter: %C%/", n);
   DO WITH (s);
      s := [FALSE, 6];
      --! radius := 6; -- a field of a value is not a location
      WRITETEXT (stdout, "do-with name: %C %C%/", round, radius);
      n := side ON (TAGFAIL): WRITETEXT (stdout, "TAGFAIL: an absent field%/"); END;
   OD;
   SEND mail (7);
   RECEIVE CASE
      (mail IN got):
         n := got;
         --! got := 0; -- a received value is not a location
   ESAC;
   WRITETEXT (stdout, "received and procedure names: %C %C %C%/", n, f (n), f = twice);
   BEGIN
      inner: PROC (i INT) RETURNS (INT);
         RETURN i;
      END inner;
      n := inner (1);
      --! f := inner; -- a procedure inside a block is not general
   END;
END value_names;
