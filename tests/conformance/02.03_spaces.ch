-- 2.3: a lexical element ends at a space, or at the first character that cannot be part of it.
spaces:MODULE DCL n INT:=7,IFnTHEN INT:=0,s CHARS(2):="ab";
   IF(n>6)AND(n/=8)THEN IFnTHEN:=17MOD 5;FI;
   n   +   :=   1   ;
   --! n : = 1; -- a special symbol has no space inside
   --! n := 1 000; -- a literal has no space inside
   --! n := H' FF; -- nor has it one after its qualification
   --! n := nMOD 2; -- a name and a reserved word need a delimiter
   WRITETEXT(stdout,"%C %C %C%/",n,IFnTHEN,s//"c");
   s := "a" // /* a comment */ "b";
   --! s := "a" //* no comment */ "b"; -- the longest symbol is taken first
END spaces;
