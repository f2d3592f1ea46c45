-- A signal that goes by way of a relay can overtake one that goes directly.
signal_overtaking: MODULE
   SIGNAL set_up, clear, forward = (INSTANCE);

   relay: PROCESS ();
      RECEIVE CASE (forward IN far_end): SEND clear TO far_end; ESAC;
   END relay;

   callee: PROCESS ();
      RECEIVE (set_up);
      --? RECEIVE CASE (set_up): ; (clear): CAUSE cleared_before_set_up; ESAC;
      RECEIVE (clear);
      WRITETEXT (stdout, "set up, then cleared%/");
   END callee;

   DCL far_end INSTANCE := START callee (), near_end INSTANCE := START relay ();
   SEND forward (far_end) TO near_end;
   SEND set_up TO far_end;
END signal_overtaking;
