-- 5.2.12: conversions that keep the meaning of a value and may change its bits.
representation_conversions:
MODULE
   SYNMODE colour = SET (red, green, blue), digit = INT (0:9), link = REF INT, wake = EVENT;
   SYNMODE shape = STRUCT (round BOOL, CASE round OF (TRUE): radius INT, (FALSE): side INT ESAC);
   SYNMODE circle = shape (TRUE);
   NEWMODE metres = INT, handle = REF INT;
   SYN letter = CHAR (65);
   --! SYN letter = CHAR (256); -- the constant has no such character
   --! SYN letter = CHAR (n); -- the expression is not constant
   --! SYN letter = CHAR (65, 66); -- a conversion has one operand
   --! SYN letter = wake (65); -- the mode has no values
   DCL n INT := 2, x FLOAT := 2.5, huge FLOAT := 1.0E300, tiny FLOAT := 1.0E-300, e wake;
   DCL c colour, wide LONG := 5_000_000_000, short SHORT_FLOAT, pause DURATION := SECS (3);
   DCL s shape := [TRUE, 7], disc circle, p link := ->n, h handle;

   WRITETEXT (stdout, "discrete: %C %C %C %C %C %C%/",
              letter, colour (n), BOOL (n - 1), INT ('a'), INT (blue), CHAR (W'z'));
   WRITETEXT (stdout, "between integers: %C %C %C %C%/",
              metres (n), LONG (n) + wide, UBYTE (n + 253), digit (n));
   WRITETEXT (stdout, "to the nearest integer: %C %C %C %C %C%/",
              INT (x), INT (x + 1.0), INT (-x), INT (x + 0.1), INT (-x - 0.1));
   WRITETEXT (stdout, "to floating point: %C %C %C%/",
              FLOAT (n) + x, FLOAT (wide) = 5.0E9, FLOAT (SHORT_FLOAT (x)));
   WRITETEXT (stdout, "durations: %C %C%/", INT (pause), DURATION (n * 1000) = SECS (2));
   disc := circle (s);
   --! disc := s; -- the modes are not similar without the conversion
   disc.radius + := 1;
   s := shape (disc);
   WRITETEXT (stdout, "structures: %C %C%/", s.round, s.radius);
   h := handle (p);
   --! n := metres (n); -- the result is strong
   WRITETEXT (stdout, "references: %C %C %C%/", h->, link (NULL) = NULL, PTR (p) = ->n);
   CONTINUE e;
   c := colour (n + 1) ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: no such element%/"); END;
   ASSERT BOOL (n) ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: no such truth value%/"); END;
   ASSERT CHAR (-n) = letter
      ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: no such character%/"); END;
   n := digit (n + 8) ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: outside a range%/"); END;
   n := INT (wide) ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: too wide for INT%/"); END;
   ASSERT ULONG (-wide) > 0
      ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: negative for ULONG%/"); END;
   wide := LONG (huge)
      ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: too large for an integer%/"); END;
   short := SHORT_FLOAT (huge)
      ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: too large for SHORT_FLOAT%/"); END;
   short := SHORT_FLOAT (tiny)
      ON (UNDERFLOW): WRITETEXT (stdout, "UNDERFLOW: too small for SHORT_FLOAT%/"); END;
   pause := DURATION (-n)
      ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: a negative duration%/"); END;
   pause := DAYS (30);
   n := INT (pause) ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: too many milliseconds%/"); END;
   BEGIN
      SYNMODE code = SET (low = 2, high = 9), share = FLOAT (0.0:1.0);
      DCL top ULONG := UPPER (ULONG), edge FLOAT := 2147483647.0, power FLOAT := 2.0 ** 63;
      WRITETEXT (stdout, "unsigned: %C %C %C%/",
                 FLOAT (top) = 2.0 * power, ULONG (power), UINT (edge + 1.0));
      WRITETEXT (stdout, "at the bounds: %C %C %C%/",
                 INT (edge), INT (-edge - 1.0), LONG (-power));
      WRITETEXT (stdout, "a numbered set: %C %C %C%/",
                 code (n), INT (code (n + 7)), share (x / 5.0));
      n := INT (edge + 1.0) ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: just beyond INT%/"); END;
      wide := LONG (power) ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: just beyond LONG%/"); END;
      top := ULONG (2.0 * power)
         ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: just beyond ULONG%/"); END;
      top := ULONG (-x) ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: below ULONG%/"); END;
      ASSERT code (n + 8) = high
         ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: beyond a numbered set%/"); END;
   END;
END representation_conversions;
