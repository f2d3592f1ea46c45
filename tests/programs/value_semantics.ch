-- Composite values are passed by address, and must still behave as copies.
copies: MODULE
   SYNMODE trio = ARRAY (1:3) INT, pair = STRUCT (a trio, n INT);
   DCL shared trio := [1, 2, 3], other trio, p pair, hook REF trio := ->other;
   DCL text_ CHARS (10) VARYING := "old";
   SYN letters = "abc";

   bump: PROC () RETURNS (INT);
      shared(1) +:= 10;
      text_ := "new";
      RETURN 2;
   END bump;

   by_name: PROC (t trio) RETURNS (INT);
      shared(1) := 50;
      RETURN t(1);
   END by_name;

   by_reference: PROC (t trio) RETURNS (INT);
      hook->(1) := 60;
      RETURN t(1);
   END by_reference;

   by_alias: PROC (t trio, u trio LOC) RETURNS (INT);
      u(1) := 70;
      RETURN t(1);
   END by_alias;

   spoil: PROC (t trio) RETURNS (INT);
      DO FOR e IN t; e := 0; OD;
      RETURN t(2);
   END spoil;

   first: PROC (t trio, ignored INT) RETURNS (INT);
      RETURN t(1);
   END first;

   current: PROC () RETURNS (trio);
      bump ();
      RETURN shared;
   END current;

   in_and_out: PROC (t trio, u trio INOUT);
      u(1) := 9;
      u(2) := t(1);
   END in_and_out;

   peek: PROC (t trio INOUT) RETURNS (INT);
      t(1) := 80;
      RETURN shared(1);
   END peek;

   give_up: PROC (t trio INOUT, n INT OUT) EXCEPTIONS (refused);
      t(1), n := 90;
      CAUSE refused;
   END give_up;

   too_big: PROC (n INT OUT);
      n := 11;
   END too_big;

   locals: PROC ();
      DCL mine trio := [1, 2, 3], n INT := 4, digit INT (0:9) := 5, p pair;
      inner: PROC (t trio) RETURNS (INT);
         p.a(1) := 99;
         RETURN t(1);
      END inner;
      in_and_out (mine, mine);
      WRITETEXT (stdout, "in and out %C %C%/", mine(1), mine(2));
      give_up (mine, n) ON (refused): WRITETEXT (stdout, "kept %C %C%/", mine(1), n); END;
      too_big (digit) ON (RANGEFAIL): WRITETEXT (stdout, "kept %C%/", digit); END;
      p := [mine, 0];
      WRITETEXT (stdout, "captured %C%/", inner (p.a));
   END locals;

   WRITETEXT (stdout, "by name %C%/", by_name (shared));
   other := [4, 5, 6];
   WRITETEXT (stdout, "by reference %C%/", by_reference (other));
   WRITETEXT (stdout, "by alias %C%/", by_alias (other, other));
   WRITETEXT (stdout, "own copy %C %C%/", spoil (shared), shared(2));
   WRITETEXT (stdout, "later argument %C%/", first (shared, bump ()));
   p := [shared, bump ()];
   WRITETEXT (stdout, "later field %C%/", p.a(1));
   WRITETEXT (stdout, "later operand %C%/", shared = current ());
   text_ := "old";
   text_ := text_ // letters(bump ());
   WRITETEXT (stdout, "later part %C%/", text_);
   shared(1) := 1;
   WRITETEXT (stdout, "copy in %C", peek (shared));
   WRITETEXT (stdout, ", copy out %C%/", shared(1));
   locals ();
END copies;
