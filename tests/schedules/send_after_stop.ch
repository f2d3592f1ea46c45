-- The first of two signals ends the call, so the second may find it gone.
send_after_stop: MODULE
   SIGNAL on_hook;
   call: PROCESS (); RECEIVE (on_hook); END call;

   DCL connection INSTANCE := START call ();
   SEND on_hook TO connection;
   SEND on_hook TO connection ON (SENDFAIL): END;
   --? SEND on_hook TO connection;
   WRITETEXT (stdout, "released%/");
END send_after_stop;
