-- 12.2, 12.2.1 and 12.2.2: a name that is used must lead to exactly one definition.
left: MODULE
   GRANT shared, only_left;
   DCL shared INT := 1, only_left INT := 2, private INT := 3;
   only_left + := private;
END left;

right: MODULE
   GRANT only_right;
   --!~ GRANT only_right, private; MODULE GRANT private; DCL private INT; END; -- defined and granted
   --!~ GRANT only_right, shared; -- two modules grant different things under one name
   DCL shared INT := 10, only_right INT := shared, private INT := 30;
   only_right + := private;
END right;

name_binding:
MODULE
   SEIZE shared, only_left, only_right;
   SEIZE shared; -- a second way to the same definition is harmless
   DCL own INT := shared;
   --! DCL own INT := 1, shared INT; -- seized and defined
   --! DCL own INT := 1; SYN own = 2; -- a location and a synonym
   --! DCL own INT := 1; SYNMODE own = INT; -- a location and a mode
   --! DCL own INT := 1; own: PROC (); END; -- a location and a procedure
   --! DCL own INT := 1; p: PROC (); END; p: PROC (k INT); END; -- procedures are not overloaded

   own + := only_left;
   --! own := private; -- defined, but invisible here
   --! own := unheard_of; -- defined nowhere
   --! own := Own; -- the case of a letter matters
   --! own := left ! only_left; -- a module's name is no prefix unless it is granted as one
   WRITETEXT (stdout, "%C %C%/", own, only_right);
END name_binding;
