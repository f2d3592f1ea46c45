-- options: --dialect gnu
-- Letter case, punctuation and the old forms of strings.
Spelling: module;
   NewMode Colour = Set (Red, GREEN);
   dcl _Shade COLOUR := green, Count Int := 1;
   Twice: Proc (n int) Returns (INT) recursive
      return 2 * N;
   END twice;
   nothing: PROC (); END;
   COUNT + := twice (count);
   CALL nothing ();
   WriteText (StdOut, "%C %C %C%/", _shade, count, True);

   DCL name CHAR (5) := 'ab' // C'43' // (2) 'z', bits BIT (4) := B'1001';
   DCL letter CHAR := "q", one CHARS (1) := 'r', text_ CHARS (9) VARYING := 's';
   text_ := text_ // letter // one // '^(65, 66)^^';
   WRITETEXT (stdout, '%C %C %C^J', name, bits, text_);
   WRITETEXT (stdout, "%C%..%/", name (1:2));

   DCL pair ARRAY (1:2) INT := (: 3, 4 :);
   DO FOR i IN INT (1:2); WRITETEXT (stdout, "%C", pair (i)); OD;
   NEWMODE level = SET (off, dim = 4, bright);
   WRITETEXT (stdout, " %C %C %C%/", NUM (off), NUM (bright), SUCC (off));
END spelling;

MODULE
   DCL other INT;
END;
