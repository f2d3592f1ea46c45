-- 3.4.6: ranges of a named mode, RANGE and BIN, with their parent modes and bounds.
discrete_range_modes:
MODULE
   SYNMODE day = SET (mon, tue, wed, thu, fri, sat, sun), code = SET (a = 1, b = 5, c = 9);
   NEWMODE metres = INT;
   SYN far metres = 100;
   SYNMODE digit = INT (0:9), workday = day (mon:fri), small = CHAR ('a':'z');
   SYNMODE inner = digit (2:5);
   --! SYNMODE inner = digit (5:2); -- the lower bound is above the upper bound
   --! SYNMODE inner = digit (2:10); -- the upper bound is outside the named mode
   --! SYNMODE inner = digit (-1:5); -- the lower bound is outside the named mode
   --! SYNMODE inner = digit ('a':'b'); -- the bounds do not suit the named mode
   --! SYNMODE inner = digit (2:far); -- a bound has another novelty
   --! SYNMODE inner = digit (2:n); -- a bound must be literal
   --! SYNMODE inner = INT (0:3_000_000_000); -- the bound is outside INT
   --! SYNMODE inner = PTR (2:5); -- the named mode is not discrete
   --! SYNMODE inner = INT (2:UPPER (inner)); -- the upper bound depends on itself
   --! SYNMODE inner = INT (LOWER (inner):5); -- the lower bound depends on itself
   SYNMODE signed = RANGE (-3:3);
   --! SYNMODE signed = RANGE (-3:'a'); -- the bounds are not compatible
   --! SYNMODE signed = RANGE (3:-3); -- the lower bound is above the upper bound
   --! SYNMODE signed = RANGE ("a":"b"); -- the bounds are not discrete
   --! SYNMODE signed = RANGE (-1:H'FFFF_FFFF_FFFF_FFFF); -- no integer mode holds both bounds
   --! SYNMODE signed = RANGE (-3:UPPER (signed)); -- the upper bound depends on itself
   SYNMODE nibble = BIN (2 + 2);
   --! SYNMODE nibble = BIN (-1); -- the number of bits is negative
   --! SYNMODE nibble = BIN (65); -- no integer mode has so many bits
   --! SYNMODE nibble = BIN (TRUE); -- the number of bits must be an integer
   --! SYNMODE nibble = BIN (n); -- the number of bits must be literal
   --! SYNMODE nibble = BIN (UPPER (nibble)); -- the number of bits depends on itself
   SYNMODE nothing = BIN (0), wide = BIN (40), widest = BIN (64), one = INT (7:7);
   SYNMODE distance = RANGE (0:far), weekend = RANGE (sat:sun), high = code (b:c);
   DCL n INT := 10, d digit := 9, w workday := fri, s small := 'z', letter CHAR := 'A';
   DCL m metres := 50, way distance;

   WRITETEXT (stdout, "named: %C %C %C %C%/",
              LOWER (inner), UPPER (inner), LOWER (workday), UPPER (small));
   WRITETEXT (stdout, "RANGE: %C %C %C %C%/",
              LOWER (signed), UPPER (signed), LOWER (weekend), LOWER (high));
   WRITETEXT (stdout, "BIN: %C %C %C%/", UPPER (nibble), UPPER (nothing), UPPER (wide));
   WRITETEXT (stdout, "widest: %C %C%/", UPPER (widest), LOWER (one) = UPPER (one));
   WRITETEXT (stdout, "stored as the parent: %C %C %C %C%/",
              SIZE (digit), SIZE (nibble), SIZE (wide), SIZE (small));
   WRITETEXT (stdout, "operations of the parent: %C %C %C%/", d + d, SUCC (w), SUCC (s));
   way := m;
   --! way := n; -- the parent is the root mode of the strong bound
   WRITETEXT (stdout, "strong bound: %C%/", way);
   d := n ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: above%/"); END;
   d := n - 11 ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: below%/"); END;
   w := SUCC (w) ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: set range%/"); END;
   s := letter ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: character range%/"); END;
   WRITETEXT (stdout, "unchanged: %C %C %C%/", d, w, s);
END discrete_range_modes;
