-- 3.15.1, 10.8: where moreta modes are defined, and where they may be used.
SYNMODE meter = MODULE SPEC
   GRANT units, pulse;
   DCL units INT := 0;
   pulse: PROC () END pulse;
END meter;
SYNMODE meter = MODULE BODY
   pulse: PROC (); units + := 1; END pulse;
END meter;

uses:
MODULE
   SEIZE meter;
   NEWMODE panel = MODULE SPEC
      SEIZE meter;
      GRANT meters;
      DCL meters ARRAY (1:3) meter;
      SYN inner = 0;
      --! SYNMODE inner = MODULE SPEC END; SYNMODE inner = MODULE BODY END; -- moreta modes do not nest
      --! SYNMODE inner = INTERFACE END; -- nor does an interface
      --! SYNMODE inner = GENERIC MODE e = ANY; INTERFACE END; -- nor a template of one
      --! DCL again panel; -- an object cannot contain itself
      --! MODULE END; -- a module inside a moreta mode
      --! REGION END; -- a region inside a moreta mode
      --! ASSERT TRUE; -- a moreta mode has no actions
   END panel;
   NEWMODE panel = MODULE BODY END panel;

   DCL pair STRUCT (tag CHAR, left, right meter), board panel;
   SYNMODE x = REF meter;
   --! DCL x MODULE SPEC END; -- a moreta mode must have a name
   --! DCL x REF INTERFACE END; -- even as a referenced mode
   --! SYNMODE x = ARRAY (1:2) TASK SPEC END; -- or as an element mode
   --! SYNMODE x = meter (3); -- moreta modes are not parameterizable
   --! SYNMODE x = ROW meter; -- so no row refers to one
   --! SYN x meter = [0]; -- a synonym of a moreta mode
   --! DCL x BUFFER meter; -- a buffer carries values
   --! SIGNAL x = (meter); -- and so does a signal
   --! DCL x STRUCT (CASE OF : a meter, : b INT ESAC); -- an object in a variant

   local: PROC (start_at INT);
      DCL outside INT := start_at;
      SYNMODE gauge = MODULE SPEC BASED_ON meter GRANT twice; twice: PROC () END; END gauge;
      SYNMODE gauge = MODULE BODY BASED_ON meter
         twice: PROC (); pulse (); pulse (); END twice;
         --! SEIZE outside; twice: PROC (); units := outside; END twice; -- the object could outlive the location
      END gauge;
      DCL g gauge;
      g.units := outside;
      g.twice ();
      WRITETEXT (stdout, "local %C%/", g.units);
      --! BEGIN SYNMODE r = REGION SPEC END; SYNMODE r = REGION BODY END; END; -- a region mode inside a block (10.11)
      --! BEGIN SYNMODE k = TASK SPEC END; SYNMODE k = TASK BODY END; END; -- a task mode inside a block (10.11)
   END local;

   DO FOR m IN board.meters; m.pulse (); OD;
   board.meters (2).pulse ();
   DO WITH pair; left.pulse (); OD;
   WRITETEXT (stdout, "%C %C %C, ", board.meters (1).units, board.meters (2).units, board.meters (3).units);
   WRITETEXT (stdout, "%C %C%/", pair.left.units, pair.right.units);
   local (10);
   local (20);
END uses;
