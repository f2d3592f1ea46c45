-- Pieces in four dialects make one program.
old: REMOTE "old.ch";
middle: REMOTE "middle.ch";
free: REMOTE "free.ch";
main: MODULE
   SEIZE greeting, take, shorten, box;
   DCL name CHARS (10) VARYING := "exchange";
   SEND box (5);
   name := shorten (name);
   WRITETEXT (stdout, "%C %C %C %C%/", greeting (), take (), name, SIZE (INT));
END main;
