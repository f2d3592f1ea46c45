-- 4.2.13: a location seen through another mode of the same size.
location_conversions:
MODULE
   SYNMODE octets = ARRAY (0:3) UBYTE, word = CHARS (4), halves = STRUCT (low, high USHORT);
   SYNMODE fixed = READ INT, two = CHARS (2);
   DCL n INT := H'6463_6261, minus INT := -1, x FLOAT := 1.0, p REF UINT;
   DCL letters word := "abcd", flags ARRAY (1:2) CHAR PACK := ['a', 'b'], i INT := 2;

   WRITETEXT (stdout, "views: %C %C %C%/", word # (n), octets # (n) (0), halves # (n).high);
   WRITETEXT (stdout, "no change of bits: %C %C%/",
              UINT # (minus), ULONG # (x) = H'3FF0_0000_0000_0000);
   octets # (n) (3) := 0;
   --! LONG # (n) := 0; -- the mode is larger than the location
   --! CHAR # (n) := 'a'; -- the mode is smaller than the location
   --! UBYTE # (flags (1)) := 0; -- the location is not referable
   --! two # (letters (0 UP i)) := "ab"; -- the location has a dynamic mode
   --! UINT # (n + 1) := 0; -- a converted value is not a location
   --! fixed # (n) := 0; -- the mode name is read-only
   --! minus # (n) := 0; -- the name is not a mode
   WRITETEXT (stdout, "stored: %C %C%/", n = H'63_6261, fixed # (n) = n);
   p := ->UINT # (minus);
   p-> := 7;
   UBYTE # (letters (i)) := 67;
   WRITETEXT (stdout, "referable: %C %C %C %C%/",
              minus, letters, two # (letters (i UP 2)), flags (1));
END location_conversions;
