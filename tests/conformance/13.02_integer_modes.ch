-- 13.2: the further integer modes, each a newmode with its own bounds and arithmetic.
integer_modes:
MODULE
   DCL b BYTE := 127, ub UBYTE := 255, s SHORT := -32768, us USHORT := 65535, i INT := 1;
   DCL u UINT := UPPER (UINT), l LONG := LOWER (LONG), ul ULONG := UPPER (ULONG);
   DCL small UBYTE (1:255) := 1;
   --! DCL small UBYTE (1:256) := 1; -- the range is outside its parent
   --! DCL small UBYTE := -1; -- the value is outside the mode
   --! DCL small UBYTE := 256; -- so is this one

   WRITETEXT (stdout, "BYTE: %C %C %C %C %C %C%/",
              LOWER (BYTE), b, LOWER (UBYTE), ub, SIZE (b), SIZE (ub));
   WRITETEXT (stdout, "SHORT: %C %C %C %C %C%/",
              s, UPPER (SHORT), UPPER (USHORT), SIZE (s), SIZE (us));
   WRITETEXT (stdout, "UINT: %C %C %C%/", LOWER (UINT), u, SIZE (u));
   WRITETEXT (stdout, "LONG: %C %C %C%/", l, UPPER (LONG), SIZE (l));
   WRITETEXT (stdout, "ULONG: %C %C%/", ul, SIZE (ul));
   WRITETEXT (stdout, "unsigned division: %C %C %C %C%/", u / 2, ul / 2, ul MOD 10, ul REM 7);
   WRITETEXT (stdout, "signed division: %C %C %C%/", l / 3, l REM 3, l MOD 3);
   i := INT (b) + NUM (ub) + INT (small);
   --! i := b; -- BYTE is a newmode
   --! l := i; -- even a wider mode needs a conversion
   --! u := u - i; -- UINT and INT do not mix
   --! ASSERT s < us; -- nor do SHORT and USHORT
   WRITETEXT (stdout, "mixed: %C%/", i);
   b := b + 1 ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: BYTE%/"); END;
   ub := ub * 2 ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: UBYTE%/"); END;
   s := s - 1 ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: SHORT%/"); END;
   us := SUCC (us) ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: USHORT%/"); END;
   u := u * u ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: UINT%/"); END;
   ub := small - 2 ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: below zero%/"); END;
   l := l - 1 ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: LONG difference%/"); END;
   l := l * 2 ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: LONG product%/"); END;
   l := l / LONG (i - 384) ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: LONG quotient%/"); END;
   l := -l ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: LONG sign%/"); END;
   ul := ul + 1 ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: ULONG sum%/"); END;
   ul := ul * 2 ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: ULONG product%/"); END;
   ul := 0 - ul ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: ULONG difference%/"); END;
   l := LONG (ul) ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: ULONG as LONG%/"); END;
   b := NUM (i) ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: a derived value too large%/"); END;
   BEGIN
      DCL minus INT := -1, three ULONG := 3;
      WRITETEXT (stdout, "derived values compare exactly: %C %C%/",
                 NUM (ul) > NUM (minus), NUM (ul) = NUM (minus));
      WRITETEXT (stdout, "unsigned power: %C %C%/", three ** 40, NUM (ul) - 1);
      ul := three ** 41 ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: ULONG power%/"); END;
      l := NUM (ul)
         ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: a derived value too large for LONG%/"); END;
      ul := NUM (minus)
         ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: a negative derived value%/"); END;
   END;
END integer_modes;
