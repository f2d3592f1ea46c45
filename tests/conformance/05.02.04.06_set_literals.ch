-- 5.2.4.6: an element name that two set modes share is settled by a mode name or by its context.
set_literals:
MODULE
   NEWMODE light = SET (red, amber, green), paint = SET (green, blue, red);
   SYNMODE lights = POWERSET light, stock = ARRAY (paint) INT;
   SYNMODE tin = STRUCT (p paint, CASE p OF (red): gloss BOOL, (green, blue): ESAC);
   SYN go light = green;
   SYN chosen = paint.red;
   --! SYN chosen = red; -- nothing says which set is meant
   --! SYN chosen = paint.amber; -- the element is not in the named set
   --! SYN chosen = stock.red; -- the mode is not a set mode
   DCL l light := red, p paint := red, cool paint (green:blue) := green;
   DCL shelf stock := [(green): 1, (blue:red): 2], few stock (green) := [5], t tin (red);
   DCL on lights := [red, green], mail BUFFER paint, n INT;

   code: PROC (which paint) RETURNS (INT);
      RETURN NUM (which);
   END code;

   halt_sign: PROC () RETURNS (light);
      RETURN red;
   END halt_sign;

   WRITETEXT (stdout, "named: %C %C %C%/", NUM (light.red), NUM (paint.red), NUM (chosen));
   WRITETEXT (stdout, "initial values: %C %C %C %C%/", NUM (l), NUM (p), NUM (go), NUM (cool));
   l := green;
   --! l := blue; -- the element is not in the mode of the location
   --! l := paint.green; -- the mode name gives the literal its class
   --! n := NUM (green); -- an argument of NUM gives no context
   --! ASSERT red /= green; -- neither operand is strong
   WRITETEXT (stdout, "operands: %C %C %C %C%/", l = green, red < l, p > green, green IN on);
   WRITETEXT (stdout, "parameter and result: %C %C%/", code (red), NUM (halt_sign ()));
   WRITETEXT (stdout, "indexes: %C %C %C%/", shelf (red), shelf (green:blue) (green), few (green));
   WRITETEXT (stdout, "tuples and parameters: %C %C%/", CARD (on), NUM (t.p));
   p := IF l = red THEN red ELSE green FI;
   CASE p OF
      (green): n := 1;
      (blue:red): n := 2;
   ESAC;
   SEND mail (red);
   RECEIVE (mail IN p);
   WRITETEXT (stdout, "labels and messages: %C %C%/", n, NUM (p));
END set_literals;
