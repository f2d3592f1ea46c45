-- 11.6, 12.2.6, 6.20.4: a task or region location is closed, and finishes its calls, before it is destroyed.
completion:
MODULE
   say: PROC (what CHARS (20) VARYING); WRITETEXT (stdout, "%C%/", what); END say;
   DCL entered, go BUFFER BOOL, token BOOL;

   SYNMODE worker = TASK SPEC
      SEIZE entered, go;
      GRANT worker, work, pause, quit;
      DCL sum INT := 0;
      worker: PROC (n INT) CONSTR END; worker: PROC () DESTR END;
      work: PROC (n INT) END; pause: PROC () END; quit: PROC () END;
   END worker;
   SYNMODE worker = TASK BODY
      worker: PROC (n INT) CONSTR; sum := n; END worker;
      worker: PROC () DESTR; WRITETEXT (stdout, "sum %C, ", sum); END worker;
      work: PROC (n INT); AFTER MILLISECS (1) IN WAIT (); TIMEOUT sum + := n; END; END work;
      pause: PROC (); DCL b BOOL; RECEIVE (go IN b); END pause;
      quit: PROC (); SEND entered (TRUE); STOP; END quit;
   END worker;

   SYNMODE office = MODULE SPEC SEIZE worker; GRANT staff; DCL staff ARRAY (1:2) worker; END office;
   SYNMODE office = MODULE BODY END office;

   SYNMODE room = REGION SPEC
      SEIZE entered, go, say;
      GRANT stay, look;
      room: PROC () DESTR END; stay: PROC () END; look: PROC () END;
   END room;
   SYNMODE room = REGION BODY
      room: PROC () DESTR; say ("room destroyed"); END room;
      stay: PROC (); DCL b BOOL; SEND entered (TRUE); RECEIVE (go IN b); say ("visitor leaves"); END stay;
      look: PROC (); END look;
   END room;

   SYNMODE final_word = TASK SPEC SEIZE say; GRANT speak; speak: PROC () END; final_word: PROC () DESTR END; END;
   SYNMODE final_word = TASK BODY
      speak: PROC (); say ("spoken"); END speak;
      final_word: PROC () DESTR; say ("static task"); END final_word;
   END final_word;

   -- Each of these runs only once the main process waits for the location to complete.
   late_caller: PROCESS (w REF worker);
      w->.work (100) ON (SENDFAIL): say ("task closed"); END;
      SEND go (TRUE);
   END late_caller;
   late_visitor: PROCESS (r REF room);
      r->.look () ON (SENDFAIL): say ("room closed"); END;
      SEND go (TRUE);
   END late_visitor;
   visitor: PROCESS (r REF room); r->.stay (); END visitor;

   DCL hired REF worker, speaker final_word;

   BEGIN DCL w worker (10); w.work (1); w.work (2); END;
   say ("block");
   BEGIN DCL o office; o.staff (1).work (1); o.staff (2).work (2); END;
   say ("components");
   BEGIN BEGIN DCL w worker; w.work (4); CAUSE lost; END; END ON (lost): say ("exception"); END;
   BEGIN hired := GETSTACK (worker (20)); hired->.work (1); END;
   say ("GETSTACK");

   hired := ALLOCATE (worker (30));
   hired->.pause ();
   hired->.work (1);
   --! hired->.worker (); -- only the end of its lifetime destroys it
   START late_caller (hired);
   TERMINATE (hired);
   say ("TERMINATE");

   BEGIN
      DCL w worker;
      w.quit ();
      RECEIVE (entered IN token);
      w.work (1) ON (SENDFAIL): say ("stopped"); END;
   END;
   say ("STOP");

   BEGIN
      DCL r room;
      START visitor (->r);
      RECEIVE (entered IN token);
      START late_visitor (->r);
   END;

   hired := ALLOCATE (worker);
   speaker.speak ();
END completion;
