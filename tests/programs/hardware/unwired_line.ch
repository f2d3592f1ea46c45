-- status: 71
-- targets: host -- a board goes on waiting
unwired:
MODULE
   SIGNAL tick;
   ARM_INTERRUPT (40, tick);
   RECEIVE (tick);
END unwired;
