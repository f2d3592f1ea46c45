-- A PL011 for the host, and a peer on its line. The peer sends three frames, of which the second is
-- damaged, and prints what comes back. The transmit FIFO is short, so that the driver has to wait.
pl011_stand_in:
MODULE
   SEIZE uart_address, uart_line;

   SYN data = H'00, flags = H'18, mask = H'38, fifo = 4;
   SYN script ARRAY (1:30) UBYTE = [
      H'7E, H'31, H'32, H'33, H'34, H'35, H'36, H'37, H'38, H'39, H'6E, H'90, H'7E,
      H'7E, H'62, H'61, H'64, H'78, H'79, H'7E,
      H'7E, H'FF, H'7D, H'23, H'7D, H'5E, H'AE, H'B0, H'7E,
      H'04];
   DCL arrived, taken, queued INT INIT := 0, enabled BOOLS (64) INIT := (64) B'0';
   DCL previous ULONG INIT := 0, is_ticking BOOL INIT := FALSE, asked INT INIT := 0;

   update_line: PROC ();
      IF enabled (4) AND taken < arrived OR enabled (5) AND queued < fifo THEN
         RAISE_INTERRUPT (uart_line);
      FI;
   END update_line;

   -- A moment later, the FIFO has emptied and the peer has sent what it was asked for.
   tick: PROCESS ();
      AFTER MILLISECS (1) IN WAIT (); TIMEOUT END;
      is_ticking := FALSE;
      queued := 0;
      arrived := IF asked < UPPER (script) THEN asked ELSE UPPER (script) FI;
      update_line ();
   END tick;

   transmit: PROC (octet ULONG);
      ASSERT queued < fifo;
      queued +:= 1;
      IF previous = H'10 THEN
         asked +:= 8;
      ELSIF octet /= H'10 THEN
         WRITETEXT (stdout, "<%HP02>", octet);
      FI;
      previous := octet;
      IF NOT is_ticking THEN
         is_ticking := TRUE;
         START tick ();
      FI;
   END transmit;

   <> STAND_IN (uart_address, H'1000) <>
   on_read: PROC (offset ULONG, bytes INT) RETURNS (ULONG);
      ASSERT bytes = 4;
      CASE offset OF
         (data):
            ASSERT taken < arrived;
            taken +:= 1;
            RETURN ULONG (script (taken));
         (flags):
            RETURN ULONG (16 * NUM (taken = arrived) + 32 * NUM (queued = fifo));
         ELSE CAUSE unknown_register;
      ESAC;
   END on_read;

   <> STAND_IN (uart_address, H'1000) <>
   on_write: PROC (offset ULONG, bytes INT, value ULONG);
      SYNMODE bits = BOOLS (64);
      ASSERT bytes = 4;
      CASE offset OF
         (data): transmit (value);
         (mask): enabled := bits # (value); update_line ();
         ELSE CAUSE unknown_register;
      ESAC;
   END on_write;
END pl011_stand_in;
