-- A call-control state machine for each of many lines, driven by a recorded list of events.
states: MODULE
   NEWMODE phase = SET (idle, dialling, routing, ringing, talking, held, clearing),
           stimulus = SET (off_hook, digit, answer, flash, on_hook, tick),
           call = STRUCT (now phase, digits, charge INT);
   DCL calls ARRAY (0:63) call, script ARRAY (0:999) stimulus, completed INT := 0;

   step: PROC (c call LOC, what stimulus);
      CASE c.now OF
         (idle): IF what = off_hook THEN c.now := dialling; c.digits := 0; FI;
         (dialling):
            CASE what OF
               (digit, flash): c.digits +:= 1; IF c.digits = 3 THEN c.now := routing; FI;
               (on_hook): c.now := idle;
               ELSE
            ESAC;
         (routing): IF what = on_hook THEN c.now := clearing; ELSE c.now := ringing; FI;
         (ringing):
            CASE what OF
               (answer, off_hook): c.now := talking;
               (on_hook): c.now := clearing;
               ELSE
            ESAC;
         (talking):
            CASE what OF
               (tick): c.charge +:= 2;
               (flash): c.now := held;
               (on_hook): c.now := clearing; completed +:= 1;
               ELSE
            ESAC;
         (held): IF what = flash THEN c.now := talking; ELSE c.charge +:= 1; FI;
         (clearing): c.now := idle;
      ESAC;
   END step;

   DCL seed INT := 1, total INT := 0;
   calls := [(*): [idle, 0, 0]];
   DO FOR i := 0 TO 999;
      seed := (seed * 1103 + 12_345) MOD 1_000_003;
      script (i) := stimulus (seed MOD 6);
   OD;
   DO FOR pass := 1 TO 300_000;
      DO FOR i := 0 TO 999;
         step (calls (pass MOD 64), script (i));
      OD;
   OD;
   DO FOR c IN calls;
      total +:= c.charge;
   OD;
   WRITETEXT (stdout, "%C %C%/", completed, total);
END states;
