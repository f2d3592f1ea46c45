-- 10.10 and 10.10.1: modules, regions, specs and contexts whose text is in another file.
quoted: SPEC REMOTE "parts/quoted_spec.ch";
--!~ quoted: SPEC REMOTE "absent.ch"; -- there is no such piece
--!~ other: SPEC REMOTE "parts/quoted_spec.ch"; -- the piece begins with another name
--!~ quoted: SPEC REMOTE "parts/quoted.ch"; -- the piece is a module, not a spec
quoted: REMOTE "parts/quoted.ch";
--!~ other: REMOTE "parts/quoted.ch"; -- the module in the piece has another name
--!~ REMOTE "parts/quoted.ch"; -- the name of the module is missing
--!~ quoted: REMOTE "parts/quoted_spec.ch"; -- the piece is a spec, not a module
--!~ quoted: REMOTE "parts/surroundings.ch"; -- the piece is a context, not a module
--!~ quoted: REMOTE "main.ch"; -- the piece includes itself
--!~ quoted: REMOTE 7; -- a number designates nothing

counter: SPEC REGION
   GRANT next;
   next: PROC () RETURNS (INT) END;
END counter;
counter: REMOTE by_name;

remote_pieces:
MODULE
   SEIZE greeting, next;
   GRANT scale;
   SYN scale = 100;

   unnamed: SPEC MODULE END unnamed;
   unnamed: REMOTE;

   WRITETEXT (stdout, "%C %C %C%/", greeting, next (), next ());
END remote_pieces;

CONTEXT MODULE REMOTE "parts/surroundings.ch";
--!~ CONTEXT MODULE REMOTE "parts/quoted.ch"; -- the piece is a module, not a context
