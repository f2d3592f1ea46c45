-- Asynchronous HDLC framing, as PPP uses it: flags between frames, an escape before flags and
-- control characters within them, and a 16-bit check sequence at the end of each.
hdlc:
MODULE
   GRANT frame, decoder, verdict, new_decoder, decode, send_frame;

   SYN flag = H'7E, escape = H'7D, first_printable = H'20, longest = 256, check_octets = 2;
   SYNMODE octet_bits = BOOLS (8), check = BOOLS (16), sink = PROC (UBYTE);
   SYN fresh check = check # (H'FFFF), residue check = check # (H'F0B8), generator check = check # (H'8408);

   NEWMODE frame = STRUCT (count INT, octets ARRAY (1:longest + check_octets) UBYTE),
      verdict = SET (incomplete, sound, damaged),
      decoder = STRUCT (held frame, taken INT, sum check, escaped BOOL);
   SYN new_decoder decoder = [[0, [(*): 0]], 0, fresh, FALSE];

   add: PROC (sum check INOUT, octet UBYTE);
      sum XOR:= check # (USHORT (octet));
      DO FOR bit := 1 TO 8;
         sum := IF sum (0) THEN sum (1:15) // B'0' XOR generator ELSE sum (1:15) // B'0' FI;
      OD;
   END add;

   toggled: PROC (octet UBYTE) RETURNS (UBYTE);
      RETURN UBYTE # (octet_bits # (octet) XOR octet_bits # (H'20));
   END toggled;

   -- After `sound`, and until the next call, `state.held` is the frame without its check sequence.
   decode: PROC (state decoder LOC, octet UBYTE) RETURNS (verdict);
      DO WITH state;
         RESULT incomplete;
         IF octet = flag THEN
            IF taken > check_octets AND taken <= UPPER (held.octets) AND sum = residue AND NOT escaped THEN
               held.count := taken - check_octets;
               RESULT sound;
            ELSIF taken > 0 OR escaped THEN
               RESULT damaged;
            FI;
            taken := 0;
            sum := fresh;
            escaped := FALSE;
         ELSIF octet = escape THEN
            escaped := TRUE;
         -- A bare control character was put in on the way.
         ELSIF octet >= first_printable AND taken <= UPPER (held.octets) THEN
            IF escaped THEN octet := toggled (octet); FI;
            escaped := FALSE;
            add (sum, octet);
            taken +:= 1;
            IF taken <= UPPER (held.octets) THEN held.octets (taken) := octet; FI;
         FI;
      OD;
   END decode;

   send_frame: PROC (contents frame LOC, put sink);
      DCL sum check := fresh;

      put_escaped: PROC (octet UBYTE);
         IF octet < first_printable OR octet = flag OR octet = escape THEN
            put (escape);
            octet := toggled (octet);
         FI;
         put (octet);
      END put_escaped;

      put (flag);
      DO FOR at := 1 TO contents.count;
         add (sum, contents.octets (at));
         put_escaped (contents.octets (at));
      OD;
      sum := NOT sum;
      put_escaped (UBYTE (USHORT # (sum) MOD 256));
      put_escaped (UBYTE (USHORT # (sum) / 256));
      put (flag);
   END send_frame;
END hdlc;
