-- A small telephone exchange: six lines, two trunks to the outside world, and a process for each
-- call. The last module plays the subscribers.

-- The words that the exchange and its subscribers share.
signalling:
MODULE
   GRANT ALL;
   SYNMODE line = INT (21:26), digit = CHAR ('0':'9'), number = CHARS (8) VARYING;
   NEWMODE tone = SET (dial, ringing, speech, busy, congestion, unobtainable, no_answer, silence);

   SIGNAL key = (digit), answer, hang_up, -- to a call
          hear = (tone);                  -- from a call, to the subscriber who makes it
END signalling;

-- Digit analysis: what do the digits so far mean?
numbering:
MODULE
   SEIZE line, number;
   GRANT destination, analyse;

   NEWMODE destination = STRUCT (
      kind SET (incomplete, vacant, internal, external),
      CASE kind OF
         (incomplete, vacant): ,
         (internal): called line,
         (external): onward number
      ESAC);

   analyse: PROC (dialled number) RETURNS (destination);
      RESULT [incomplete];
      CASE dialled (0) OF
         ('2'): -- two digits: one of our own lines
            IF LENGTH (dialled) = 2 THEN
               RESULT [internal, 20 + NUM (dialled (1)) - NUM ('0')]
                  ON (RANGEFAIL): RESULT [vacant]; END;
            FI;
         ('0'): -- an outside line, then four digits
            IF LENGTH (dialled) = 5 THEN RESULT [external, dialled (1:4)]; FI;
         ELSE
            RESULT [vacant];
      ESAC;
   END analyse;
END numbering;

-- Calls compete for lines and trunks. A region lets in one process at a time, so two calls can
-- never take the same one.
equipment:
REGION
   SEIZE line;
   GRANT trunk, take_line, free_line, take_trunk, free_trunk;

   NEWMODE trunk = INT (1:2);
   DCL engaged POWERSET line := [], idle POWERSET trunk := [LOWER (trunk):UPPER (trunk)];

   take_line: PROC (wanted line) EXCEPTIONS (line_busy);
      IF wanted IN engaged THEN CAUSE line_busy; FI;
      engaged OR := [wanted];
   END take_line;

   free_line: PROC (held line);
      engaged - := [held];
   END free_line;

   take_trunk: PROC () RETURNS (trunk) EXCEPTIONS (no_trunk);
      DCL chosen trunk := MIN (idle) ON (EMPTY): CAUSE no_trunk; END;
      idle - := [chosen];
      RETURN chosen;
   END take_trunk;

   free_trunk: PROC (held trunk);
      idle OR := [held];
   END free_trunk;
END equipment;

call_control:
MODULE
   SEIZE line, number, tone, key, answer, hang_up, hear, destination, analyse;
   SEIZE trunk, take_line, free_line, take_trunk, free_trunk;
   GRANT call;

   -- How long each line may ring. Line 26 gives up quickly, to keep the demonstration short.
   SYN ring_time ARRAY (line) DURATION = [(26): MILLISECS (300), (ELSE): MINUTES (2)];

   -- One call, from lifting the handset to putting it down.
   call: PROCESS (caller line, subscriber INSTANCE);
      DCL dialled number := "", route destination := [incomplete], outgoing trunk;

      play: PROC (what tone);
         WRITETEXT (stdout, "line %C hears %C%/", caller, what);
         SEND hear (what) TO subscriber;
      END play;

      -- Plays a tone until the caller hangs up.
      hold: PROC (what tone);
         play (what);
         RECEIVE (hang_up);
      END hold;

      ring: PROC (patience DURATION);
         play (ringing);
         AFTER patience DELAY IN
            RECEIVE CASE
               (answer): hold (speech);
               (hang_up): ;
            ESAC;
         TIMEOUT
            hold (no_answer);
         END;
      END ring;

      take_line (caller);
      play (dial);
      DO WHILE route.kind = incomplete;
         RECEIVE CASE
            (key IN pressed):
               dialled // := pressed;
               route := analyse (dialled);
         ESAC;
      OD;
      WRITETEXT (stdout, "line %C dials %C%/", caller, dialled);

      CASE route.kind OF
         (internal):
            take_line (route.called);
            ring (ring_time (route.called));
            free_line (route.called);
         (external):
            outgoing := take_trunk ();
            WRITETEXT (stdout, "  trunk %C carries the call to %C%/", outgoing, route.onward);
            ring (MINUTES (2));
            free_trunk (outgoing);
            WRITETEXT (stdout, "  trunk %C is free%/", outgoing);
         ELSE
            hold (unobtainable);
      ESAC
      ON (line_busy): hold (busy);
         (no_trunk): hold (congestion);
      END;

      free_line (caller);
      play (silence);
   END call;
END call_control;

-- The subscribers listen for a tone after each step, so the story always runs in the same order.
subscribers:
MODULE
   SEIZE line, number, tone, key, answer, hang_up, hear, call;

   DCL calls ARRAY (line) INSTANCE;

   expect: PROC (wanted tone);
      RECEIVE CASE (hear IN heard): ASSERT heard = wanted; ESAC;
   END expect;

   phone: PROC (from line, digits number, outcome tone);
      calls (from) := START call (from, THIS);
      expect (dial);
      DO FOR each IN digits; SEND key (each) TO calls (from); OD;
      expect (outcome);
   END phone;

   talk: PROC (from line, digits number);
      phone (from, digits, ringing);
      SEND answer TO calls (from);
      expect (speech);
   END talk;

   put_down: PROC (from line);
      SEND hang_up TO calls (from);
      expect (silence);
   END put_down;

   WRITETEXT (stdout, "An internal call, and a second to the same line%/");
   talk (21, "22");
   phone (23, "22", busy);
   put_down (23);
   put_down (21);

   WRITETEXT (stdout, "%/Three outside calls for two trunks%/");
   talk (21, "04711");
   talk (22, "01234");
   phone (23, "05550", congestion);
   put_down (23);
   put_down (21);
   talk (23, "05550");
   put_down (22);
   put_down (23);

   WRITETEXT (stdout, "%/A wrong number, and a line that nobody answers%/");
   phone (24, "29", unobtainable);
   put_down (24);
   phone (25, "26", ringing);
   expect (no_answer);
   put_down (25);
END subscribers;
