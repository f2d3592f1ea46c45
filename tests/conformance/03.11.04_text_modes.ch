-- 3.11.4, 7.5.2: text lengths, index modes, and the sub-locations of a text location.
text_modes:
MODULE
   DCL n INT := 4;
   SYNMODE short_text = TEXT (10) DYNAMIC;
   DCL plain TEXT (8);
   --! DCL plain TEXT (n); -- the text length must be literal
   --! DCL plain TEXT (-1); -- the text length must not be negative
   --! DCL plain TEXT (TRUE); -- the text length must be an integer
   SYNMODE page = TEXT (20) 1:60 DYNAMIC;
   --!~ SYNMODE page = TEXT (20) 1:UPPER (page) DYNAMIC; -- a bound depends on itself
   DCL sheet page, broad WTEXT (3) DYNAMIC, pair ARRAY (1:2) short_text;
   DCL written REF CHARS (10) VARYING;
   DCL record REF CHARS (8) VARYING := GETTEXTRECORD (plain);
   DCL wide_record REF WCHARS (3) VARYING := GETTEXTRECORD (broad);
   --! DCL wide_record REF CHARS (3) VARYING := GETTEXTRECORD (broad); -- its record is wide

   greet:
   PROC (t short_text LOC);
      DCL local short_text;
      WRITETEXT (local, "abc");
      WRITETEXT (t, "%C", GETTEXTINDEX (local));
   END greet;

   WRITETEXT (stdout, "empty: %C %C %C%/", LENGTH (record->), GETTEXTINDEX (plain), EOLN (plain));
   WRITETEXT (stdout, "bounds: %C %C%/", LOWER (sheet), UPPER (sheet));
   WRITETEXT (plain, "%C", n);
   WRITETEXT (broad, "abc");
   WRITETEXT (stdout, "actual length: %C %C%/", LENGTH (plain), LENGTH (wide_record->));
   greet (pair (2));
   --! greet (plain); -- the text lengths differ
   --! pair (1) := pair (2); -- a text cannot be assigned
   greet (pair (2));
   DO FOR t IN pair;
      written := GETTEXTRECORD (t);
      WRITETEXT (stdout, "[%C]%/", written->);
   OD;
END text_modes;
