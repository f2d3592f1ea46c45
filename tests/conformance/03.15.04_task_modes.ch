-- 3.15.4, 5.2.16, 6.7: a task location serves its calls in a thread of its own.
task_modes:
MODULE
   SYNMODE word = CHARS (8) VARYING;
   DCL go, done BUFFER BOOL, token BOOL;

   whoever: PROC () EXCEPTIONS (THIS_FAIL); DCL me INSTANCE := THIS; END whoever;

   SYNMODE printer = TASK SPEC
      SEIZE word, go, done, whoever;
      GRANT pause, print, both, identify, finish;
      DCL lines INT := 0;
      pause: PROC () END; print: PROC (w word) END; both: PROC () END;
      identify: PROC () END; finish: PROC () END;
      next: PROC () RETURNS (INT) END;
   END printer;
   --! END other; -- the closing name differs
   SYNMODE printer = TASK BODY
      next: PROC () RETURNS (INT); lines + := 1; RETURN lines; END next;
      pause: PROC (); DCL b BOOL; SEND done (TRUE); RECEIVE (go IN b); END pause;
      print: PROC (w word); WRITETEXT (stdout, "%C %C%/", next (), w); END print;
      both: PROC (); print ("queued") PRIORITY 1; print ("at once"); END both;
      identify: PROC ();
         whoever () ON (THIS_FAIL): print ("no THIS"); END;
         --! ASSERT THIS /= NULL; -- THIS inside a task mode
      END identify;
      finish: PROC (); SEND done (TRUE); END finish;
   END printer;

   SYNMODE bell = MODULE SPEC GRANT ring; ring: PROC (times INT) END; END bell;
   SYNMODE bell = MODULE BODY ring: PROC (times INT); WRITETEXT (stdout, "rings %C%/", times); END; END bell;
   SYNMODE remote_bell = TASK SPEC FINAL BASED_ON bell END; SYNMODE remote_bell = TASK BODY FINAL BASED_ON bell END;

   SYNMODE copied = MODULE SPEC ASSIGNABLE END; SYNMODE copied = MODULE BODY ASSIGNABLE END;
   SYNMODE bare = MODULE SPEC GRANT n; DCL n INT; END; SYNMODE bare = MODULE BODY END;
   SYNMODE quick = MODULE SPEC p: PROC () INLINE; END; END; SYNMODE quick = MODULE BODY END;
   SYNMODE busy = MODULE SPEC p: PROCESS () END; END; SYNMODE busy = MODULE BODY p: PROCESS (); END; END;
   SYNMODE asked = MODULE SPEC GRANT p; p: PROC (INT OUT) END; END; SYNMODE asked = MODULE BODY p: PROC (n INT OUT); n := 0; END; END;
   SYNMODE guard = REGION SPEC END; SYNMODE guard = REGION BODY END;
   SYNMODE k = TASK SPEC ABSTRACT BASED_ON printer END; SYNMODE k = TASK BODY ABSTRACT BASED_ON printer END;
   --! SYNMODE k = TASK SPEC END; -- no body
   --! SYNMODE k = TASK SPEC ABSTRACT END; SYNMODE k = TASK BODY END; -- the body omits ABSTRACT
   --! SYNMODE k = TASK SPEC BASED_ON printer END; SYNMODE k = TASK BODY END; -- the body omits the base
   --! SYNMODE k = TASK SPEC GRANT p; p: PROC (INT OUT) END; END; SYNMODE k = TASK BODY p: PROC (n INT OUT); END; END; -- an OUT parameter
   --! SYNMODE k = TASK SPEC GRANT p; p: PROC (INT INOUT) END; END; SYNMODE k = TASK BODY p: PROC (n INT INOUT); END; END; -- an INOUT parameter
   --! SYNMODE k = TASK SPEC GRANT p; p: PROC (INT LOC) END; END; SYNMODE k = TASK BODY p: PROC (n INT LOC); END; END; -- a LOC parameter
   --! SYNMODE k = TASK SPEC GRANT p; p: PROC () RETURNS (INT) END; END; SYNMODE k = TASK BODY p: PROC () RETURNS (INT); RETURN 1; END; END; -- a result
   --! SYNMODE k = TASK SPEC GRANT p; p: PROC () INCOMPLETE END; END; SYNMODE k = TASK BODY END; -- incomplete, but not ABSTRACT
   --! SYNMODE k = TASK SPEC p: PROC () END; END; SYNMODE k = TASK BODY END; -- no definition
   --! SYNMODE k = TASK SPEC GRANT p; p: PROC () REIMPLEMENT END; END; SYNMODE k = TASK BODY p: PROC () REIMPLEMENT; END; END; -- nothing to reimplement
   --! SYNMODE k = TASK SPEC GRANT n; DCL n INT; END; SYNMODE k = TASK BODY END; -- it grants a location
   --! SYNMODE k = TASK SPEC END; SYNMODE k = TASK BODY p: PROCESS (); END; END; -- a component process
   --! SYNMODE k = TASK SPEC BASED_ON copied END; SYNMODE k = TASK BODY BASED_ON copied END; -- the base is assignable
   --! SYNMODE k = TASK SPEC BASED_ON bare END; SYNMODE k = TASK BODY BASED_ON bare END; -- the base grants a location
   --! SYNMODE k = TASK SPEC BASED_ON quick END; SYNMODE k = TASK BODY BASED_ON quick END; -- the base has an inline procedure
   --! SYNMODE k = TASK SPEC BASED_ON busy END; SYNMODE k = TASK BODY BASED_ON busy END; -- the base has a process
   --! SYNMODE k = TASK SPEC BASED_ON asked END; SYNMODE k = TASK BODY BASED_ON asked END; -- the base has an OUT parameter
   --! SYNMODE k = TASK SPEC BASED_ON guard END; SYNMODE k = TASK BODY BASED_ON guard END; -- the base is a region mode
   --! SYNMODE k = TASK SPEC BASED_ON remote_bell END; SYNMODE k = TASK BODY BASED_ON remote_bell END; -- the base is final

   DCL p printer, w word := "copied", near bell, far remote_bell, some_bell REF bell := ->far;

   -- While the task is held up, its calls gather.
   p.pause ();
   RECEIVE (done IN token);
   p.print (w);
   w := "changed";
   p.print ("urgent") PRIORITY 5;
   p.print ("sooner") PRIORITY 2;
   p.print ("urgent 2") PRIORITY 5;
   --! p.print ("x") PRIORITY -1; -- a negative priority
   --! p.print ("x") PRIORITY TRUE; -- a priority is an integer
   --! near.ring (1) PRIORITY 1; -- a priority for a module location
   --! whoever () PRIORITY 1; -- a priority for a plain procedure
   --! p.next (); -- not public
   p.both ();
   p.identify ();
   p.finish ();
   WRITETEXT (stdout, "all sent%/");
   SEND go (TRUE);
   RECEIVE (done IN token);

   some_bell->.ring (2);
   near.ring (1);
END task_modes;
