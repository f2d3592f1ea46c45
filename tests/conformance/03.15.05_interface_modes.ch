-- 3.15.5: interfaces, and calls through them.
interfaces:
MODULE
   SYNMODE named = INTERFACE
      SYN width = 6;
      SYNMODE label = CHARS (width) VARYING;
      name: PROC () RETURNS (label) INCOMPLETE END name;
   END named;
   --! END other; -- the closing name differs
   SYNMODE sink = INTERFACE BASED_ON named put: PROC (n INT) INCOMPLETE END; END sink;
   SYNMODE source = INTERFACE BASED_ON named
      DCL taken INT := 0;
      get: PROC () RETURNS (INT) INCOMPLETE END;
   END source;
   SYNMODE channel = INTERFACE BASED_ON sink, source END channel;
   SYNMODE listener = INTERFACE put: PROC (n INT) INCOMPLETE END; END listener;

   SYNMODE store = MODULE SPEC GRANT put; DCL held INT := 0; put: PROC (n INT) END; END store;
   SYNMODE store = MODULE BODY put: PROC (n INT); held + := n; END; END store;

   -- One inherited procedure completes `put` of two interfaces.
   SYNMODE cell = MODULE SPEC BASED_ON store IMPLEMENTS channel, listener
      GRANT name, get;
      name: PROC () RETURNS (label) END; get: PROC () RETURNS (INT) REIMPLEMENT END;
   END cell;
   SYNMODE cell = MODULE BODY BASED_ON store IMPLEMENTS channel, listener
      name: PROC () RETURNS (label); RETURN "cell"; END name;
      get: PROC () RETURNS (INT) REIMPLEMENT; taken + := 1; RETURN held; END get;
   END cell;

   SYNMODE drain = REGION SPEC IMPLEMENTS sink GRANT name, put; name: PROC () RETURNS (label) END; put: PROC (n INT) END; END;
   SYNMODE drain = REGION BODY IMPLEMENTS sink
      name: PROC () RETURNS (label); RETURN "drain"; END name;
      put: PROC (n INT); WRITETEXT (stdout, "drained %C%/", n); END put;
   END drain;

   SYNMODE echo = TASK SPEC IMPLEMENTS listener GRANT put; put: PROC (n INT) END; END echo;
   SYNMODE echo = TASK BODY IMPLEMENTS listener put: PROC (n INT); WRITETEXT (stdout, "echo %C%/", n); END; END echo;

   SYNMODE i = INTERFACE END i;
   --! SYNMODE i = INTERFACE p: PROC () END; END i; -- the signature is not INCOMPLETE
   --! SYNMODE i = INTERFACE BASED_ON listener put: PROC (n INT) REIMPLEMENT END; END i; -- REIMPLEMENT in an interface
   --! SYNMODE i = INTERFACE p: PROC () INLINE; END; END i; -- a definition in an interface
   --! SYNMODE i = INTERFACE p: PROCESS () END; END i; -- a process in an interface
   --! SYNMODE i = INTERFACE BASED_ON store END i; -- the base is not an interface
   --! SYNMODE i = INTERFACE BASED_ON i END i; -- its own base
   --! SYNMODE i = INTERFACE put: PROC (b BOOL) INCOMPLETE END; END; SYNMODE j = INTERFACE BASED_ON i, listener END; -- two different procedures of one name
   --! SYNMODE i = MODULE SPEC IMPLEMENTS store END; SYNMODE i = MODULE BODY IMPLEMENTS store END; -- only an interface is implemented
   --! SYNMODE i = MODULE SPEC ABSTRACT BASED_ON sink END; SYNMODE i = MODULE BODY ABSTRACT BASED_ON sink END; -- and it is not a module's base
   --! SYNMODE i = MODULE SPEC IMPLEMENTS listener END; SYNMODE i = MODULE BODY IMPLEMENTS listener END; -- `put` stays incomplete
   --! SYNMODE i = MODULE SPEC ABSTRACT IMPLEMENTS listener END; SYNMODE i = MODULE BODY ABSTRACT END; -- the body omits the interface
   --! SYNMODE i = MODULE SPEC IMPLEMENTS listener GRANT put; put: PROC () END; END; SYNMODE i = MODULE BODY IMPLEMENTS listener put: PROC (); END; END; -- `put` does not match
   --! SYNMODE i = TASK SPEC ABSTRACT IMPLEMENTS named END; SYNMODE i = TASK BODY ABSTRACT IMPLEMENTS named END; -- a task cannot give a result
   --! SYNMODE i = REGION SPEC ABSTRACT IMPLEMENTS source END; SYNMODE i = REGION BODY ABSTRACT IMPLEMENTS source END; -- a region cannot have a public location
   --! DCL i sink; -- a location of an interface mode
   --! SYN i sink = []; -- a synonym of one

   DCL c cell, d drain, e echo;
   DCL sinks ARRAY (1:2) REF sink := [->c, ->d], from REF source, who REF named, ear REF listener := ->c;

   DO FOR s IN sinks;
      s->.put (named ! width);
      who := s;
      WRITETEXT (stdout, "%C", who->.name ());
      BEGIN from := who; WRITETEXT (stdout, " gives %C%/", from->.get ()); END
         ON (RANGEFAIL): WRITETEXT (stdout, " is no source%/"); END;
   OD;
   ear->.put (1);
   WRITETEXT (stdout, "%C, taken %C %C, %C%/", c.get (), from->.taken, c.taken, from = ->c);
   ear := ->e;
   --! ear := ->d; -- having the procedure is not implementing the interface
   ear->.put (3);
END interfaces;
