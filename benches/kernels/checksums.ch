-- Adler-32 and a table-driven CRC-16 over a block of bytes.
checksums: MODULE
   SYN size = 4096;
   SYNMODE word = BOOLS (16), block = ARRAY (0:size - 1) UBYTE;
   DCL data block, table ARRAY (0:255) word;

   adler: PROC (bytes block LOC) RETURNS (INT);
      DCL a INT := 1, b INT := 0;
      DO FOR i := 0 TO size - 1;
         a := (a + INT (bytes (i))) MOD 65521;
         b := (b + a) MOD 65521;
      OD;
      RETURN a + b;
   END adler;

   crc: PROC (bytes block LOC) RETURNS (INT);
      DCL sum word := word # (USHORT (H'FFFF));
      DO FOR i := 0 TO size - 1;
         sum := word # (USHORT # (sum) / 256)
            XOR table (INT (USHORT # (sum XOR word # (USHORT (bytes (i))))) MOD 256);
      OD;
      RETURN INT (USHORT # (sum));
   END crc;

   DCL entry word, total INT := 0;
   DO FOR i := 0 TO 255;
      entry := word # (USHORT (i));
      DO FOR step := 1 TO 8;
         IF USHORT # (entry) MOD 2 = 1
            THEN entry := word # (USHORT # (entry) / 2) XOR word # (USHORT (H'A001));
            ELSE entry := word # (USHORT # (entry) / 2);
         FI;
      OD;
      table (i) := entry;
   OD;
   DO FOR i := 0 TO size - 1;
      data (i) := UBYTE (i * 37 MOD 251);
   OD;
   DO FOR pass := 1 TO 25_000;
      data (pass MOD size) := UBYTE (total MOD 256);
      total := (total + adler (data) + crc (data)) MOD 1_000_003;
   OD;
   WRITETEXT (stdout, "%C%/", total);
END checksums;
