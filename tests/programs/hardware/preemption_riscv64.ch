-- targets: qemu-riscv64 -- it uses this board's UART
-- A real interrupt stops a busy loop within a few turns, and not at the end of its slice of 16,384.
preemption:
MODULE
   SYN line = 10, transmitter_empty = 2;
   DCL enabled UBYTE LOC := DEVICE (UBYTE, H'1000_0001);
   DCL served BOOL := FALSE, turns INT := 0;
   SIGNAL empty;

   <> PRIORITY (1) <>
   driver: PROCESS ();
      ARM_INTERRUPT (line, empty);
      RECEIVE (empty);
      enabled := 0;
      served := TRUE;
   END driver;

   START driver ();
   enabled := transmitter_empty;
   DO WHILE NOT served; turns +:= 1; OD;
   WRITETEXT (stdout, "prompt: %C%/", turns < 100);
   ARM_INTERRUPT (100_000, empty) ON (RANGEFAIL): WRITETEXT (stdout, "no such line%/"); END;
END preemption;
