-- Each use of a device is exactly the accesses that the text says, at every level of optimisation.
accesses:
MODULE
   SYN base = H'7000_0000;
   NEWMODE parity = SET (none, odd, even),
      control = STRUCT (enable BOOL POS (0, 0), check parity POS (0, 4, 2), trim INT (-8:7) POS (0, 8, 4)),
      lamps = STRUCT (red BOOL PACK, level INT (0:7) PACK),
      causes = POWERSET SET (overrun, framing, empty);
   NEWMODE mapped = STRUCT (
      data UINT POS (0),
      setting control POS (1),
      low UBYTE POS (2, 0, 8),
      high UBYTE POS (2, 8, 8),
      divisor INT (1:8) POS (2, 16, 3),
      status READ BOOLS (8) POS (3),
      counter ULONG POS (4),
      nibbles ARRAY (0:15) INT (0:15) STEP (POS (0, 0, 4), 4) POS (6));
   NEWMODE plain = STRUCT (
      CASE OF : received READ CHAR, : sent CHAR ESAC,
      lights lamps, half USHORT, pending causes, pins BOOLS (16), channel ARRAY (1:3) control);
   DCL unit mapped LOC := DEVICE (mapped, base), other plain LOC := DEVICE (plain, base + H'100);
   DCL answer ULONG := H'FFFF_FFFF_8765_4321;

   <> STAND_IN (base, H'200) <>
   reads: PROC (offset ULONG, bytes INT) RETURNS (ULONG);
      WRITETEXT (stdout, "  read  %C at %H%/", bytes, offset);
      RETURN answer;
   END reads;

   <> STAND_IN (base, H'200) <>
   writes: PROC (offset ULONG, bytes INT, value ULONG);
      WRITETEXT (stdout, "  write %C at %H: %H%/", bytes, offset, value);
   END writes;

   show: PROC (title CHARS (60) VARYING);
      WRITETEXT (stdout, "%C%/", title);
   END show;

   by_address: PROC (address ULONG, number INT);
      DCL chosen control LOC := DEVICE (plain, address).channel (number);
      nested: PROC ();
         chosen := [TRUE, none, 0];
      END nested;
      address := 0;
      number := 0;
      nested ();
   END by_address;

   DCL word UINT, copy control, index INT := 9;

   show ("repeated and unused accesses stay");
   word := unit.data;
   word := unit.data;
   unit.data := 1;
   unit.data := 1;
   DO FOR turn := 1 TO 2; word := unit.data; OD;

   show ("a field is a part of its word");
   word := NUM (unit.high) + NUM (unit.divisor);
   WRITETEXT (stdout, "%C%/", word);
   unit.low := 0;
   unit.setting.trim := -2;
   unit.setting.check := odd;

   show ("a whole register takes one access");
   unit.setting := [.enable: TRUE, .check: even, .trim: -1];
   copy := unit.setting;
   WRITETEXT (stdout, "%C %C %C%/", copy.enable, copy.check, copy.trim);
   unit.counter +:= 1;
   unit.high -:= 1;

   show ("elements");
   unit.nibbles (index) := 0;
   index := unit.nibbles (index - 2);
   other.channel (index - 6).enable := unit.status (1);
   other.pins (index) := FALSE;

   show ("other registers have their own sizes");
   other.sent := other.received;
   other.lights := [TRUE, 5];
   other.lights.red := FALSE;
   other.half := 7;
   other.pending OR:= [empty];

   show ("an operand is read once, and bounds not at all");
   DO FOR cause IN other.pending; word := NUM (UPPER (other.channel)); OD;
   word, word := 7 MOD unit.data;
   CASE other.half OF (1): ; (2:9): ; ELSE ESAC;

   show ("names");
   DO WITH other.channel (index - 5), DEVICE (mapped, base + ULONG (index) * 4);
      index := 0;
      enable := FALSE;
      data := 5;
   OD;
   by_address (base + H'100, 1);

   show ("failures make no access");
   other.channel (index) := copy ON (RANGEFAIL): show ("  index"); END;
   unit.divisor := index ON (RANGEFAIL): show ("  value"); END;
   DEVICE (UINT, ULONG (index) + base + 2) := 0 ON (RANGEFAIL): show ("  alignment"); END;
   DEVICE (UINT, ULONG (index)) := 0 ON (EMPTY): show ("  no address"); END;
END accesses;
