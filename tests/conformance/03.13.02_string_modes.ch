-- 3.13.1 and 3.13.2: fixed, varying and parameterized strings of characters and bits, and their
-- order.
string_modes:
MODULE
   SYNMODE line = CHARS (8), name = CHARS (6) VARYING;
   SYNMODE nothing = CHARS (0);
   --! SYNMODE nothing = CHARS (-1); -- the length is negative
   --! SYNMODE nothing = BOOLS (-1) VARYING; -- so is this one
   --! SYNMODE nothing = CHARS ('a'); -- the length must be an integer
   --! SYNMODE nothing = CHARS (n); -- the length must be literal
   --! SYNMODE nothing = CHARS (LENGTH (nothing)); -- the length depends on itself
   SYNMODE half = line (4);
   --! SYNMODE half = line (9); -- longer than the origin mode
   --! SYNMODE half = line (-1); -- the parameter is negative
   --! SYNMODE half = line (n); -- the parameter must be literal
   --! SYNMODE half = line (2, 2); -- a string mode has one parameter
   --! SYNMODE half = BOOL (4); -- the origin is not a string mode
   --! SYNMODE half = line (4) VARYING; -- VARYING follows only CHARS, WCHARS or BOOLS
   DCL h half := "abcd", e nothing := "", v name := "", initials name (2) := "j", n INT := 3;
   DCL bits BOOLS (10) := B'1000000001', some BOOLS (70) VARYING := B'101';
   DCL wide WCHARS (3) := W'"abc", more WCHARS (4) VARYING := W'"ab", high CHARS (1) := "^(200)";

   WRITETEXT (stdout, "bounds: %C %C %C %C %C%/",
              LOWER (line), UPPER (line), UPPER (h), LENGTH (e), UPPER (e));
   WRITETEXT (stdout, "sizes: %C %C %C %C%/", SIZE (line), SIZE (bits), SIZE (wide), SIZE (e));
   WRITETEXT (stdout, "varying: %C %C %C %C%/",
              LENGTH (v), LENGTH (name), LENGTH (initials), LENGTH (some));
   v := h;
   --! v := "abcdefg"; -- longer than the varying mode
   --! h := "abc"; -- shorter than the fixed mode
   --! h := "abcde"; -- longer than the fixed mode
   --! h := B'1010'; -- bits are not characters
   WRITETEXT (stdout, "actual length: %C %C%/", LENGTH (v), v);
   initials := v
      ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: a parameterized varying string%/"); END;
   v := v (0 UP n);
   h := v ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: too short for a fixed string%/"); END;
   WRITETEXT (stdout, "equality: %C %C %C%/", v = "abc", v = h, e = "");
   WRITETEXT (stdout, "a prefix comes first: %C %C %C%/", e < v, v < h, h < v);
   WRITETEXT (stdout, "the first difference decides: %C %C %C%/", h < "b", h > "abcc", high > h);
   WRITETEXT (stdout, "order of bits: %C %C %C %C%/",
              bits < some, some > B'10', some < B'11', B'01' < some);
   WRITETEXT (stdout, "order of wide strings: %C %C %C%/",
              more < wide, wide < W'"^(256)", wide = W'"abc");
END string_modes;
