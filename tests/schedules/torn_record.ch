-- A local record is shared through a reference, and read between the writes of its two fields.
torn_record: MODULE
   NEWMODE span = STRUCT (low, high INT);
   SIGNAL moved;

   mover: PROCESS (shared REF span, owner INSTANCE);
      shared->.low := 10; shared->.high := 20;
      SEND moved TO owner;
   END mover;

   inspect: PROC ();
      DCL window span := [1, 2];
      START mover (->window, THIS);
      RECEIVE (moved); ASSERT window.low < window.high;
      --? ASSERT window.low < window.high; RECEIVE (moved);
   END inspect;

   inspect ();
   WRITETEXT (stdout, "consistent%/");
END torn_record;
