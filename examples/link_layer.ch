-- A link layer that delivers packets in order over a wire that loses frames. It uses a generic
-- queue for the packets that wait, an interface between the layers, and a task for each end.
-- The protocol is stop-and-wait: one frame is under way, and it is repeated until acknowledged.

formats:
MODULE
   GRANT ALL;
   SYNMODE packet = CHARS (16) VARYING;
   NEWMODE frame = STRUCT (kind SET (data, ack), number INT (0:1), payload packet);
END formats;

-- A first-in, first-out queue of any mode that can be copied.
SYNMODE queue = GENERIC SYN capacity = INT; MODE item = ANY_ASSIGN;
MODULE SPEC
   GRANT count, append, oldest, drop;
   DCL items ARRAY (0:capacity - 1) item, head, used INT := 0;

   count: PROC () RETURNS (INT) END;
   append: PROC (it item) EXCEPTIONS (full) END;
   oldest: PROC () RETURNS (item) PRE (used > 0) END;
   drop: PROC () PRE (used > 0) END;
   INVARIANT used >= 0 AND used <= capacity
END queue;

SYNMODE queue = MODULE BODY
   count: PROC () RETURNS (INT); RETURN used; END count;

   append: PROC (it item) EXCEPTIONS (full);
      IF used = capacity THEN CAUSE full; FI;
      items ((head + used) MOD capacity) := it;
      used + := 1;
   END append;

   oldest: PROC () RETURNS (item); RETURN items (head); END oldest;

   drop: PROC ();
      head := (head + 1) MOD capacity;
      used - := 1;
   END drop;
END queue;

SYNMODE backlog = NEW queue SEIZE packet; SYN capacity = 8; SYNMODE item = packet; END backlog;

-- Whatever a frame can be handed to: a wire, or the station at the end of one.
SYNMODE port = INTERFACE
   SEIZE frame;
   take: PROC (f frame) INCOMPLETE END;

   -- Stands in for a retransmission timer, so that every run is the same.
   missed: PROC () INCOMPLETE END;
END port;

-- One direction of a wire. It loses the frames whose places are in `losses`.
SYNMODE wire = MODULE SPEC IMPLEMENTS port
   GRANT wire, take, missed;
   SYNMODE places = POWERSET INT (1:32);
   DCL far_end REF port, losses places, carried INT := 0;

   wire: PROC (receiver REF port, lost places) CONSTR END;
   take: PROC (f frame) END;
   missed: PROC () END;
END wire;

SYNMODE wire = MODULE BODY IMPLEMENTS port
   wire: PROC (receiver REF port, lost places) CONSTR;
      far_end := receiver;
      losses := lost;
   END wire;

   take: PROC (f frame);
      carried + := 1;
      IF carried IN losses THEN
         WRITETEXT (stdout, "   the wire loses %C %C%/", f.kind, f.number);
         missed ();
      ELSE
         far_end->.take (f);
      FI;
   END take;

   missed: PROC (); far_end->.missed (); END missed;
END wire;

-- One end of the link. As a task it serves its calls one at a time, and its callers do not wait.
SYNMODE station = TASK SPEC IMPLEMENTS port
   SEIZE packet, backlog;
   GRANT station, attach, submit, take, missed;
   DCL name CHAR, line REF port, idle REF BUFFER CHAR, waiting backlog;
   DCL sending, expected INT (0:1) := 0, sent INT := 0;

   station: PROC (called CHAR, when_idle REF BUFFER CHAR) CONSTR END;
   station: PROC () DESTR END;
   attach: PROC (outgoing REF port) END;
   submit: PROC (p packet) END;
   take: PROC (f frame) END;
   missed: PROC () END;
END station;

SYNMODE station = TASK BODY IMPLEMENTS port
   station: PROC (called CHAR, when_idle REF BUFFER CHAR) CONSTR;
      name := called;
      idle := when_idle;
   END station;

   station: PROC () DESTR;
      WRITETEXT (stdout, "%C closes after %C data frames%/", name, sent);
   END station;

   attach: PROC (outgoing REF port); line := outgoing; END attach;

   submit: PROC (p packet);
      waiting.append (p);
      IF waiting.count () = 1 THEN transmit (); FI;
   END ON (full): WRITETEXT (stdout, "%C has no room for %C%/", name, p); END submit;

   take: PROC (f frame);
      CASE f.kind OF
         (data): accept (f);
         (ack): IF f.number = sending THEN advance (); FI;
      ESAC;
   END take;

   -- The sender repeats its frame; the receiver passes the news back to it.
   missed: PROC ();
      IF waiting.count () > 0 THEN transmit (); ELSE line->.missed (); FI;
   END missed;

   transmit: PROC ();
      WRITETEXT (stdout, "%C sends data %C%/", name, sending);
      sent + := 1;
      line->.take ([data, sending, waiting.oldest ()]);
   END transmit;

   accept: PROC (f frame);
      IF f.number = expected THEN
         WRITETEXT (stdout, "%C delivers ""%C""%/", name, f.payload);
         expected := 1 - expected;
      ELSE
         WRITETEXT (stdout, "%C discards a duplicate%/", name);
      FI;
      line->.take ([ack, f.number, ""]);
   END accept;

   advance: PROC ();
      waiting.drop ();
      sending := 1 - sending;
      IF waiting.count () > 0 THEN transmit (); ELSE SEND idle->(name); FI;
   END advance;
END station;

demonstration:
MODULE
   SEIZE station, wire;
   DCL idle BUFFER CHAR, who CHAR;
   DCL a station ('A', ->idle), b station ('B', ->idle);
   DCL a_to_b wire (->b, [2]), b_to_a wire (->a, [3]);

   a.attach (->a_to_b);
   b.attach (->b_to_a);
   a.submit ("SETUP");
   a.submit ("CONNECT");
   a.submit ("RELEASE");

   RECEIVE (idle IN who);
   WRITETEXT (stdout, "%C has nothing left to send%/", who);
END demonstration;
