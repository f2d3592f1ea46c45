-- Endless recursion is SPACEFAIL, and the report shows only the latest calls.
-- status: 70
unhandled_in_deep_recursion:
MODULE
   descend: PROC (depth INT) RETURNS (INT);
      RETURN descend (depth + 1) / 2;
   END descend;

   diver: PROCESS ();
      WRITETEXT (stdout, "diving%/");
      WRITETEXT (stdout, "not reached: %C%/", descend (0));
   END diver;

   START diver ();
END unhandled_in_deep_recursion;
