-- 2.2: a piece with its special simple name strings in lower case.
MODULE:
module
   dcl ROW, END, INT int := 2;
   dcl found bool := true;
   --! dcl found, row bool := true; -- a reserved word is not a name
   --! DCL found bool := true; -- reserved words are all in one case
   --! dcl found bool := TRUE; -- predefined names are in the case of the reserved words

   if found then
      writetext (stdout, "%C%/", ROW * END * INT mod 5 + h'f + H'F);
   fi;
end MODULE;
