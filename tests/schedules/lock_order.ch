-- Two locks, each a buffer that holds one token. Taken in opposite orders, they can deadlock.
lock_order: MODULE
   DCL locks ARRAY (1:2) BUFFER (1) BOOL;
   SIGNAL done;

   transfer: PROCESS (first, second INT, boss INSTANCE);
      DCL token BOOL;
      RECEIVE (locks (first) IN token); RECEIVE (locks (second) IN token);
      SEND locks (second) (token); SEND locks (first) (token);
      SEND done TO boss;
   END transfer;

   SEND locks (1) (TRUE); SEND locks (2) (TRUE);
   START transfer (1, 2, THIS);
   START transfer (1, 2, THIS);
   --? START transfer (2, 1, THIS);
   RECEIVE (done); RECEIVE (done);
   WRITETEXT (stdout, "settled%/");
END lock_order;
