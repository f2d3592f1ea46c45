-- 7.5.5 c: booleans are written in the letter case of the piece.
lower_case:
module
   dcl a, b bool;
   readtext ("true FALSE", "%C%C", a, b);
   writetext (stdout, "%C %C %C%/", a, b, getusage (stdout));
end lower_case;
