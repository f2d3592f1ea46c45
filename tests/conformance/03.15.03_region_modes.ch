-- 3.15.3, 11.2: each region location has a lock of its own.
region_modes:
MODULE
   SYNMODE counter = MODULE SPEC
      GRANT bump, value;
      DCL n INT := 0;
      bump: PROC () END bump;
      value: PROC () RETURNS (INT) END value;
   END counter;
   SYNMODE counter = MODULE BODY
      -- WAIT lets other processes run, and releases no lock.
      bump: PROC ();
         DCL seen INT := n;
         AFTER MILLISECS (1) IN WAIT (); TIMEOUT n := seen + 1; END;
      END bump;
      value: PROC () RETURNS (INT); RETURN n; END value;
   END counter;
   SYNMODE guarded = REGION SPEC BASED_ON counter END guarded;
   SYNMODE guarded = REGION BODY BASED_ON counter END guarded;

   SYNMODE gate = REGION SPEC FINAL
      GRANT pass, open, hold, fail, quit;
      DCL is_open BOOL := FALSE, opened EVENT;
      pass: PROC () END; open: PROC () END; hold: PROC () END;
      fail: PROC () EXCEPTIONS (broken) END; quit: PROC () END;
   END gate;
   --! END other; -- the closing name differs
   SYNMODE gate = REGION BODY FINAL
      pass: PROC (); DO WHILE NOT is_open; DELAY opened; OD; END pass;
      open: PROC (); is_open := TRUE; CONTINUE opened; END open;
      --! open: PROC (); open (); END open; -- a critical procedure is not recursive
      hold: PROC (); WAIT (); END hold;
      fail: PROC () EXCEPTIONS (broken); CAUSE broken; END fail;
      quit: PROC (); STOP; END quit;
   END gate;

   SYNMODE copied = MODULE SPEC ASSIGNABLE END; SYNMODE copied = MODULE BODY ASSIGNABLE END;
   SYNMODE bare = MODULE SPEC GRANT n; DCL n INT; END; SYNMODE bare = MODULE BODY END;
   SYNMODE quick = MODULE SPEC p: PROC () INLINE; END; END; SYNMODE quick = MODULE BODY END;
   SYNMODE busy = MODULE SPEC p: PROCESS () END; END; SYNMODE busy = MODULE BODY p: PROCESS (); END; END;
   SYNMODE job = TASK SPEC END; SYNMODE job = TASK BODY END;
   SYNMODE r = REGION SPEC ABSTRACT GRANT p; p: PROC () INCOMPLETE END; END; SYNMODE r = REGION BODY ABSTRACT END;
   --! SYNMODE r = REGION SPEC END; -- no body
   --! SYNMODE r = REGION SPEC ASSIGNABLE END; SYNMODE r = REGION BODY ASSIGNABLE END; -- a region is never assignable
   --! SYNMODE r = REGION SPEC FINAL END; SYNMODE r = REGION BODY END; -- the body omits FINAL
   --! SYNMODE r = REGION SPEC BASED_ON guarded END; SYNMODE r = REGION BODY END; -- the body omits the base
   --! SYNMODE r = REGION SPEC GRANT p; p: PROC () INCOMPLETE END; END; SYNMODE r = REGION BODY END; -- incomplete, but not ABSTRACT
   --! SYNMODE r = REGION SPEC ABSTRACT p: PROC () INCOMPLETE END; END; SYNMODE r = REGION BODY ABSTRACT END; -- incomplete, but not public
   --! SYNMODE r = REGION SPEC ABSTRACT END; SYNMODE r = REGION BODY ABSTRACT END; DCL x r; -- a location of an abstract mode
   --! SYNMODE r = REGION SPEC p: PROC () END; END; SYNMODE r = REGION BODY END; -- no definition
   --! SYNMODE r = REGION SPEC GRANT p; p: PROC () REIMPLEMENT END; END; SYNMODE r = REGION BODY p: PROC () REIMPLEMENT; END; END; -- nothing to reimplement
   --! SYNMODE r = REGION SPEC GRANT n; DCL n INT; END; SYNMODE r = REGION BODY END; -- it grants a location
   --! SYNMODE r = REGION SPEC p: PROC () INLINE; END; END; SYNMODE r = REGION BODY END; -- an inline component
   --! SYNMODE r = REGION SPEC p: PROCESS () END; END; SYNMODE r = REGION BODY p: PROCESS (); END; END; -- a component process
   --! SYNMODE r = REGION SPEC BASED_ON copied END; SYNMODE r = REGION BODY BASED_ON copied END; -- the base is assignable
   --! SYNMODE r = REGION SPEC BASED_ON bare END; SYNMODE r = REGION BODY BASED_ON bare END; -- the base grants a location
   --! SYNMODE r = REGION SPEC BASED_ON quick END; SYNMODE r = REGION BODY BASED_ON quick END; -- the base has an inline procedure
   --! SYNMODE r = REGION SPEC BASED_ON busy END; SYNMODE r = REGION BODY BASED_ON busy END; -- the base has a process
   --! SYNMODE r = REGION SPEC BASED_ON job END; SYNMODE r = REGION BODY BASED_ON job END; -- the base is a task mode
   --! SYNMODE r = REGION SPEC BASED_ON gate END; SYNMODE r = REGION BODY BASED_ON gate END; -- the base is final
   --! SYNMODE r = REGION SPEC GRANT p; DCL n INT; p: PROC () RETURNS (REF INT) END; END; SYNMODE r = REGION BODY p: PROC () RETURNS (REF INT); RETURN ->n; END; END; -- a reference gets out (11.2.2)
   --! SYNMODE r = REGION SPEC GRANT p; DCL n INT; p: PROC () RETURNS (INT LOC) END; END; SYNMODE r = REGION BODY p: PROC () RETURNS (INT LOC); RETURN n; END; END; -- a location gets out
   --! SYNMODE r = REGION SPEC GRANT p; DCL n REF INT; p: PROC (REF INT) END; END; SYNMODE r = REGION BODY p: PROC (q REF INT); n := q; END; END; -- a reference gets in
   --! SYNMODE r = REGION SPEC GRANT p; p: PROC () RETURNS (PTR) END; DCL n INT; END; SYNMODE r = REGION BODY p: PROC () RETURNS (PTR); RETURN ->SELF.n; END; END; -- a reference gets out by way of SELF

   DCL safe guarded, east, west gate, done BUFFER BOOL, token BOOL;

   -- The lock is taken even when the caller sees only the module mode.
   worker: PROCESS (c REF counter); DO FOR i := 1 TO 3; c->.bump (); OD; SEND done (TRUE); END worker;
   walker: PROCESS (); east.pass (); WRITETEXT (stdout, "passed%/"); SEND done (TRUE); END walker;
   quitter: PROCESS (); SEND done (TRUE); east.quit (); END quitter;
   holder: PROCESS ();
      SEND done (TRUE);
      AFTER MILLISECS (20) IN west.hold (); TIMEOUT WRITETEXT (stdout, "west released%/"); END;
   END holder;

   DO FOR i := 1 TO 3; START worker (->safe); OD;
   DO FOR i := 1 TO 3; RECEIVE (done IN token); OD;
   WRITETEXT (stdout, "%C%/", safe.value ());
   --! east := west; -- a region location is not assignable

   east.fail () ON (broken): WRITETEXT (stdout, "broken%/"); END;
   START walker ();
   START quitter ();
   RECEIVE (done IN token);
   WRITETEXT (stdout, "opening%/");
   east.open ();
   RECEIVE (done IN token);

   START holder ();
   RECEIVE (done IN token);
   east.pass ();
   WRITETEXT (stdout, "east is free%/");
   west.open ();
END region_modes;
