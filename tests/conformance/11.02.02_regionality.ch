-- 11.2.2: no reference to the inside of a region gets out, and none to the outside is kept in it.
regionality:
MODULE
   SYNMODE link = REF INT, holder = STRUCT (target link), list = ARRAY (1:2) INT;
   SIGNAL leak = (link);
   DCL outside INT := 1, outer_link link := NULL, outer_holder holder, outer_free PTR := NULL;
   DCL outer_row ROW list := NULL, queue BUFFER link, routine PROC () := NULL;

   use_link: PROC (given link);
      given-> + := 1;
   END use_link;

   use_location: PROC (given INT LOC);
      given + := 1;
   END use_location;

   worker: PROCESS (given link);
      WRITETEXT (stdout, "a process may have an outside reference: %C%/", given->);
   END worker;

   vault: REGION
      SEIZE ALL;
      GRANT exercise, lend, locate, idle;
      --! GRANT exercise, lend, locate, idle, secret; -- a location stays in its region
      --! GRANT exercise, lend, locate, idle, alias; -- so does another name for it
      --! GRANT exercise, lend, locate, idle, address; -- and a constant reference to it
      DCL secret INT := 10, alias INT LOC := secret, inner_link link := ->secret;
      DCL cells list := [1, 2], kept holder := [->secret], point STRUCT (x INT) := [3];
      DCL spare link := NULL;
      --! DCL spare link := ->outside; -- an outside reference as the first value
      --! DCL spare link INIT := ->outside; -- also for the whole lifetime
      SYN address link = ->secret;

      helper: PROC (given link, place INT LOC) RETURNS (link);
         place + := given->;
         RETURN ->place;
         --! RETURN ->outside; -- an inner procedure returns an outside reference
      END helper;

      inner_place: PROC () RETURNS (INT LOC);
         RETURN secret;
         --! RETURN outside; -- an inner procedure returns an outside location
      END inner_place;

      idle: PROC (); END idle;
      --! idle: PROC () GENERAL; END idle; -- a critical procedure is not general
      --! idle: PROC (); END idle; hidden: PROC () GENERAL; END; -- nor is an inner one

      lend: PROC (given link) RETURNS (link);
         RETURN given;
         --! RETURN ->secret; -- a critical procedure returns an inside reference
         --! RETURN inner_link; -- or the contents of an inside location
      END lend;

      locate: PROC (given INT LOC) RETURNS (INT LOC);
         RETURN given;
         --! RETURN secret; -- a critical procedure returns an inside location
      END locate;

      exercise: PROC (given link);
         DCL local INT := 5;
         outer_link := given;
         --! outer_link := ->secret; -- a location name
         --! outer_link := ->local; -- a local of a critical procedure
         --! outer_link := ->alias; -- a loc-identity name
         --! outer_link := address; -- a synonym
         --! outer_link := inner_link; -- the contents of a location
         --! outer_link := ->inner_link->; -- a dereferenced reference
         --! outer_link := ->cells (1); -- an array element
         --! outer_row := ->cells (1:local); -- an array slice
         --! outer_link := ->point.x; -- a structure field
         --! outer_link := kept.target; -- a field that holds a reference
         --! outer_holder := kept; -- a structure that holds a reference
         --! outer_holder := [inner_link]; -- a tuple
         --! outer_free := ->secret; -- a free reference
         --! outer_link := ->inner_place (); -- a location procedure call
         --! outer_link := helper (inner_link, secret); -- a value procedure call
         --! outer_link := IF local = 5 THEN inner_link ELSE NULL FI; -- a conditional expression
         --! outer_link := ALLOCATE (INT); -- storage allocated in the region
         --! outer_link := GETSTACK (INT); -- or taken from the stack there
         --! DO FOR each IN cells; outer_link := ->each; OD; -- a loop's location
         --! DO WITH point; outer_link := ->x; OD; -- a do-with name
         --! given := inner_link; -- the parameter of a critical procedure is outside
         --! use_link (->secret); -- passed to an outside procedure
         --! use_location (secret); -- passed to it by location
         --! lend (inner_link); -- passed to a critical procedure
         --! START worker (->secret); -- passed to a process
         --! SEND leak (->secret) TO THIS; -- sent in a signal
         --! SEND queue (inner_link); -- sent to a buffer
         spare := ALLOCATE (INT, local);
         --! spare := ->outside; -- an outside reference is stored inside
         --! spare := given; -- so is a parameter
         --! RECEIVE CASE (leak IN got): spare := got; ESAC; -- so is a received value
         --! RECEIVE (queue IN spare); -- also in the short form
         --! helper (->outside, secret); -- an outside reference for an inner procedure
         --! helper (spare, outside); -- an outside location for an inner procedure
         --! kept := ALLOCATE (holder, [->outside])->; -- an outside reference in allocated storage
         --! spare := IF local = 5 THEN inner_link ELSE given FI; -- the alternatives are on both sides
         --! BEGIN DCL both ARRAY (1:2) link := [inner_link, given]; END; -- so are the values of a tuple
         inner_link := helper (spare, alias);
         inner_place () + := cells (2) + point.x;
         outside := kept.target-> + address-> + inner_link->;
         TERMINATE (spare);
         spare, outer_link := NULL;
         use_link (given);
         use_location (outside);
      END exercise;
   END vault;

   exercise (->outside);
   --! routine := idle; -- a critical procedure is not a value
   locate (outside) + := 1;
   WRITETEXT (stdout, "values without references pass freely: %C%/", lend (->outside)->);
   outer_holder := [outer_link];
   SEND queue (outer_holder.target);
   SEND leak (->outside) TO THIS;
   RECEIVE CASE (leak IN got): START worker (got); ESAC;
   idle ();
   ASSERT outer_free = NULL AND outer_row = NULL AND routine = NULL;
END regionality;
