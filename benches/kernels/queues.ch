-- Records pass through a ring buffer into a priority queue kept as a heap.
queues: MODULE
   SYN room = 100;
   NEWMODE job = STRUCT (due, source, amount INT, urgent BOOL),
           ring = STRUCT (items ARRAY (0:room - 1) job, head, tail, count INT);
   DCL waiting ring, heap ARRAY (1:256) job, used INT := 0;

   put: PROC (q ring LOC, item job);
      q.items (q.tail) := item;
      q.tail := (q.tail + 1) MOD room;
      q.count +:= 1;
   END put;

   take: PROC (q ring LOC) RETURNS (job);
      RESULT q.items (q.head);
      q.head := (q.head + 1) MOD room;
      q.count -:= 1;
   END take;

   push: PROC (item job);
      DCL i INT;
      used +:= 1;
      i := used;
      DO WHILE i > 1 ANDIF heap (i / 2).due > item.due;
         heap (i) := heap (i / 2);
         i := i / 2;
      OD;
      heap (i) := item;
   END push;

   pop: PROC () RETURNS (job);
      DCL last job := heap (used), i INT := 1, child INT;
      RESULT heap (1);
      used -:= 1;
      sift: DO WHILE 2 * i <= used;
         child := 2 * i;
         IF child < used ANDIF heap (child + 1).due < heap (child).due THEN child +:= 1; FI;
         IF last.due <= heap (child).due THEN EXIT sift; FI;
         heap (i) := heap (child);
         i := child;
      OD sift;
      heap (i) := last;
   END pop;

   DCL seed INT := 1, total INT := 0, done job;
   waiting.head, waiting.tail, waiting.count := 0;
   DO FOR time := 1 TO 20_000_000;
      seed := (seed * 1103 + 12_345) MOD 1_000_003;
      put (waiting, [time + seed MOD 64, time MOD 16, seed MOD 100, seed MOD 8 = 0]);
      IF waiting.count > 60 THEN push (take (waiting)); FI;
      IF used > 200 THEN
         done := pop ();
         total := (total + done.amount * done.source + NUM (done.urgent)) MOD 1_000_003;
      FI;
   OD;
   WRITETEXT (stdout, "%C%/", total);
END queues;
