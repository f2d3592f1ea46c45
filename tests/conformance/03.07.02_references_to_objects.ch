-- 3.7.2, 12.1.2.15, 12.1.3.2: a reference to a moreta mode also refers to its successors.
references:
MODULE
   SYNMODE port = MODULE SPEC GRANT kind; kind: PROC () RETURNS (CHAR) END; END port;
   SYNMODE port = MODULE BODY kind: PROC () RETURNS (CHAR); RETURN 'p'; END; END port;
   SYNMODE line = MODULE SPEC BASED_ON port GRANT kind; kind: PROC () RETURNS (CHAR) REIMPLEMENT END; END line;
   SYNMODE line = MODULE BODY BASED_ON port kind: PROC () RETURNS (CHAR) REIMPLEMENT; RETURN 'l'; END; END line;
   SYNMODE coin = MODULE SPEC BASED_ON line GRANT coins; DCL coins INT := 7; END coin;
   SYNMODE coin = MODULE BODY BASED_ON line END coin;
   SYNMODE trunk = MODULE SPEC BASED_ON port GRANT kind; kind: PROC () RETURNS (CHAR) REIMPLEMENT END; END trunk;
   SYNMODE trunk = MODULE BODY BASED_ON port kind: PROC () RETURNS (CHAR) REIMPLEMENT; RETURN 't'; END; END trunk;
   SYNMODE alias = line;

   SIGNAL offer = (REF port);

   DCL p port, l alias, c coin, t trunk;
   DCL ports ARRAY (1:4) REF port := [->p, ->l, ->c, ->t];
   DCL to_port REF port, to_line REF line, to_coin REF coin, to_trunk REF trunk, free PTR;

   narrowed: PROC (r REF port) RETURNS (REF line) EXCEPTIONS (RANGEFAIL); RETURN r; END narrowed;
   as_line: PROC (r REF line) RETURNS (CHAR); RETURN r->.kind (); END as_line;

   DO FOR r IN ports;
      WRITETEXT (stdout, "%C:", r->.kind ());
      BEGIN to_line := r; WRITETEXT (stdout, " line"); END ON (RANGEFAIL): WRITETEXT (stdout, " -"); END;
      BEGIN to_coin := r; WRITETEXT (stdout, " %C", to_coin->.coins); END ON (RANGEFAIL): WRITETEXT (stdout, " -"); END;
      WRITETEXT (stdout, " %C", as_line (r)) ON (RANGEFAIL): WRITETEXT (stdout, " -"); END;
      WRITETEXT (stdout, " %C", narrowed (r)->.kind ()) ON (RANGEFAIL): WRITETEXT (stdout, " -"); END;
      WRITETEXT (stdout, "%/");
   OD;

   to_port := NULL;
   to_line := to_port;
   WRITETEXT (stdout, "%C%/", to_line->.kind ()) ON (EMPTY): WRITETEXT (stdout, "EMPTY%/"); END;
   to_line := ->p ON (RANGEFAIL): WRITETEXT (stdout, "a port is no line%/"); END;
   to_port := ->c;
   to_coin := ->c;
   WRITETEXT (stdout, "%C %C%/", to_port = to_coin, to_port = ->l);
   free := ->to_port->;
   WRITETEXT (stdout, "%C%/", free->port.kind ());
   to_trunk := ->t;
   --! to_trunk := ->l; -- the modes are not on the same path
   --! to_trunk := to_coin; -- nor are these references
   --! ASSERT to_trunk = to_line; -- so they cannot be compared
   --! to_port->.coins := 1; -- the referenced mode lacks the component
   --! to_port.kind (); -- a reference is not an object
   --! BEGIN DCL r REF REF port := ->to_line; END; -- a location of REF line cannot take every REF port
   --! BEGIN DCL a ARRAY (1:2) coin, r REF ARRAY (1:2) port := ->a; END; -- arrays have no successors

   SEND offer (->c) TO THIS;
   SEND offer (->t) TO THIS;
   RECEIVE (offer IN to_line);
   RECEIVE (offer IN to_line) ON (RANGEFAIL): WRITETEXT (stdout, "a trunk is no line, "); END;
   WRITETEXT (stdout, "%C%/", to_line = ->c);
END references;
