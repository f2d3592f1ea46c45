-- The designator is relative to this file.
CONTEXT REMOTE "surroundings.ch" FOR
--!~ CONTEXT REMOTE "quoted_spec.ch" FOR -- the piece is a spec, not a context
quoted: MODULE
   SEIZE scale;
   GRANT greeting;
   DCL greeting CHARS (5) := "hello";
   WRITETEXT (stdout, "by a file name: %C%/", scale);
END quoted;
