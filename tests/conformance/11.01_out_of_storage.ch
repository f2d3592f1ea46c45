-- 11.1, with 6.13 and 6.18: when the heap is full, starting a process or storing a message fails,
-- and the program can recover.
out_of_storage:
MODULE
   SYNMODE area = CHARS (1_000_000_000), block = ARRAY (1:2000) LONG;
   SIGNAL parcel = (block), done;
   DCL parent INSTANCE := THIS, queue BUFFER block, load block := [(*): 1];
   DCL spare ROW area := ALLOCATE (area (4_000_000)), ballast ROW area, bytes INT := LENGTH (area);

   worker: PROCESS (given block);
      WRITETEXT (stdout, "there is room again: %C%/", given (1));
      SEND done TO parent;
   END worker;

   DO WHILE bytes > 100;
      ballast := ALLOCATE (area (bytes)) ON (ALLOCATEFAIL): bytes / := 2; END;
   OD;
   ASSERT ballast /= NULL;
   START worker (load) ON (SPACEFAIL): WRITETEXT (stdout, "SPACEFAIL: START%/"); END;
   SEND parcel (load) TO THIS ON (SPACEFAIL): WRITETEXT (stdout, "SPACEFAIL: a signal%/"); END;
   SEND queue (load) ON (SPACEFAIL): WRITETEXT (stdout, "SPACEFAIL: a buffer%/"); END;
   TERMINATE (spare);
   START worker (load);
   RECEIVE (done);
END out_of_storage;
