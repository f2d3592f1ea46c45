-- 2.6: a directive clause stands wherever a space can, and does not change the meaning of the program.
<> module first, "second <>
directives:
MODULE
   DCL<>between words<>n INT := 1;
   n := n <> over two lines, with ? and /*
      and := 9; <> + 1;
   WRITETEXT (stdout, "%C%/", n);
END directives;
