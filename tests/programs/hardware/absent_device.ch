-- status: 70
-- targets: host -- a board would make the access
absent:
MODULE
   <> STAND_IN (H'1000, 4) <>
   reads: PROC (offset ULONG, bytes INT) RETURNS (ULONG);
      RETURN offset + ULONG (bytes);
   END reads;

   poke: PROC (address ULONG) EXCEPTIONS (DEVICEFAIL);
      DEVICE (USHORT, address) := 1;
   END poke;

   WRITETEXT (stdout, "%C%/", DEVICE (USHORT, H'1002));
   poke (H'1002) ON ELSE WRITETEXT (stdout, "no handler hides it%/"); END;
END absent;
