-- 3.4.5: unnumbered and numbered set modes, their bounds, order and representation.
set_modes:
MODULE
   SYN base = 10;
   SYNMODE colour = SET (red, green, blue);
   SYNMODE code = SET (busy = base + 7, idle = 2, fault = 300);
   SYNMODE single = SET (only);
   --! SYNMODE single = SET (only, only); -- an element is named twice
   --! SYNMODE single = SET (); -- a set needs an element
   --! SYNMODE single = SET (only = 1, other = 1); -- two elements have one number
   --! SYNMODE single = SET (only = -1); -- a number is negative
   --! SYNMODE single = SET (only = 0, other); -- numbered and unnumbered elements are mixed
   --! SYNMODE single = SET (only = 'a'); -- a number must be an integer
   --! SYNMODE single = SET (only = n); -- a number must be literal
   DCL c colour := green, k code := busy, s single := LOWER (single), n INT := 2;

   WRITETEXT (stdout, "unnumbered: %C %C %C %C %C%/",
              NUM (red), NUM (c), NUM (blue), LOWER (colour), UPPER (colour));
   WRITETEXT (stdout, "numbered: %C %C %C%/", NUM (k), LOWER (code), UPPER (code));
   WRITETEXT (stdout, "order: %C %C %C %C%/", c > red, c < blue, k > idle, k < fault);
   WRITETEXT (stdout, "neighbours: %C %C%/", PRED (c), SUCC (c));
   WRITETEXT (stdout, "one element: %C %C%/", s, UPPER (single) = s);
   k := fault;
   --! k := SUCC (k); -- a numbered set has no successor
   --! k := 300; -- a number is not an element
   --! k := red; -- the element belongs to another set
   WRITETEXT (stdout, "wide representation: %C %C%/", k, NUM (k));
   c := colour (n);
   c := SUCC (c) ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: after the last element%/"); END;
END set_modes;
