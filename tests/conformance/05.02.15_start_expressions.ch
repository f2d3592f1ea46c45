-- 5.2.15 and 5.2.16: START makes a process and gives its instance value, which THIS gives inside
-- it.
start_expressions:
MODULE
   NEWMODE handle = INSTANCE;
   SYNMODE digit = INT (0:9), report = STRUCT (who INSTANCE, total INT);
   DCL mail BUFFER report, got report, child INSTANCE, h handle, big INT := 10, shared INT := 0;
   DCL me INSTANCE := THIS;
   --! DCL me INSTANCE INIT := THIS; -- THIS is not constant
   --! DCL me INSTANCE INIT := START worker (1, shared); -- nor is a start expression

   whoami: PROC () RETURNS (INSTANCE);
      RETURN THIS;
   END whoami;

   worker: PROCESS (d digit, total INT LOC);
      total + := d;
      SEND mail ([whoami (), total]);
   END worker;

   child := START worker (4, shared);
   --! child := START worker (4); -- too few parameters
   --! child := START worker (4, shared, 1); -- no further parameters are defined
   --! child := START worker ('a', shared); -- a value does not suit its parameter
   --! child := START worker (4, me); -- a location does not suit its parameter
   --! child := START whoami (); -- a procedure is not a process
   --! big := START worker (4, shared); -- the result is an instance value
   --! THIS := child; -- THIS is not a location
   RECEIVE (mail IN got);
   WRITETEXT (stdout, "started: %C %C %C %C %C%/",
              got.who = child, child = me, whoami () = me, got.total, shared);
   h := START worker (5, shared);
   RECEIVE (mail IN got);
   WRITETEXT (stdout, "derived classes: %C %C %C%/", h = THIS, got.who = child, got.total);
   child := START worker (big, shared)
      ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: a parameter%/"); END;
END start_expressions;
