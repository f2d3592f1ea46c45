-- 3.4.4: the values, order and representation of CHAR and WCHAR.
character_modes:
MODULE
   DCL c CHAR := 'A', last CHAR := UPPER (CHAR), w WCHAR := W'A', top WCHAR := UPPER (WCHAR);
   DCL n INT := 0;

   WRITETEXT (stdout, "narrow: %C %C %C%/", NUM (LOWER (CHAR)), NUM (last), SIZE (CHAR));
   WRITETEXT (stdout, "wide: %C %C %C%/", NUM (LOWER (WCHAR)), NUM (top), SIZE (WCHAR));
   WRITETEXT (stdout, "representation: %C %C %C%/", NUM (c), NUM (w), SUCC (c));
   WRITETEXT (stdout, "order: %C %C %C %C%/", '9' < c, c < 'a', c < last, w < top);
   DO FOR each IN CHAR;
      n + := NUM (each);
   OD;
   WRITETEXT (stdout, "sum of all codes: %C%/", n);
   c := SUCC (last)
      ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: after the last narrow character%/"); END;
   w := SUCC (top)
      ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: after the last wide character%/"); END;
   c := 'z';
   --! c := 122; -- an integer is not a character
   --! c := "z"; -- nor is a string of one character
   --! c := c + 1; -- characters have no arithmetic
   WRITETEXT (stdout, "stored: %C%/", c);
END character_modes;
