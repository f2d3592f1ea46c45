-- Nothing turns a device into a location that could be treated as memory.
devices:
MODULE
   NEWMODE flags = STRUCT (ready BOOL POS (0, 0), wide INT (0:255) POS (0, 28, 8)),
      bytes = STRUCT (a, b UBYTE),
      odd = STRUCT (a INT (0:7) PACK, b UINT),
      tagged = STRUCT (kind BOOL, CASE kind OF (TRUE): n INT, (FALSE): c CHAR ESAC),
      unit = STRUCT (data UINT, status READ UINT, state flags, pair bytes, mixed odd,
                     table ARRAY (0:3) UINT, ratio SHORT_FLOAT, choice tagged, note CHARS (2) VARYING);
   SYNMODE link = REF UINT;
   SIGNAL reply = (UINT);
   DCL uart unit LOC := DEVICE (unit, H'1000), word UINT := 0, where link := NULL;
   DCL alias UINT LOC := uart.data;
   --! DCL alias INT LOC := uart.data; -- the name has another mode
   --! DCL alias UINT LOC := uart.status; -- the name drops READ
   --! DCL alias UINT LOC := DEVICE (UINT, H'1002); -- a constant address is aligned
   --! DCL alias UINT LOC := DEVICE (link, H'1000); -- a device holds no references
   --! DCL alias UINT LOC := DEVICE (word, H'1000); -- the first argument is a mode

   by_location: PROC (x UINT LOC) RETURNS (UINT LOC);
      RETURN x;
      --! RETURN uart.data; -- a LOC result
   END by_location;
   by_copy: PROC (x UINT INOUT); x +:= 1; END by_copy;

   alias := by_location (word);
   --! word := by_location (alias); -- a LOC argument
   --! by_copy (uart.data); -- an INOUT argument
   --! where := ->uart.data; -- a reference
   --! word, alias := 1; -- a multiple assignment
   --! INT # (uart.data) := 1; -- a location conversion
   --! RECEIVE (reply IN uart.data); -- a received value
   --! READTEXT (stdin, "%C", uart.data); -- a value that is read from a text
   --! DO FOR each IN uart.table; each := 0; OD; -- a location enumeration
   --! uart.table (0:1) := [1, 2]; -- a slice
   --! uart.status := 0; -- a read-only register
   DO WITH uart;
      by_copy (word);
      --! by_copy (data); -- a field under DO WITH is still in the device
   OD ON (RANGEFAIL): END;
   uart.pair.a := 1;
   --! uart.pair := [1, 2]; -- two registers
   --! uart.state.wide := 1; -- a field across two words
   --! uart.mixed.a := 1; -- packed bits beside whole fields
   --! uart.ratio := 1.0; -- a float
   --! uart.choice.n := 1; -- a tagged variant
   --! uart.note (0) := 'a'; -- a varying string
   SEND reply (where-> + UINT (SIZE (uart) + UPPER (uart.table))) TO THIS;
END devices;
