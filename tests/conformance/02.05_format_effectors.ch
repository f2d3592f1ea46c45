-- 2.5: HT, VT, FF and BS delimit as a space does. The declaration has one of each.
format_effectors:
MODULE
   DCL	nINT:=3;
   SYN tabbed = "a	b";
   WRITETEXT (stdout, "%C %C%/", n, NUM (tabbed (1)));
   n := 12;
   --! n := 1	2; -- a format effector ends a lexical element
   --! n := 12; -- a no-break space is not a delimiter
END format_effectors;
