-- An exception in a handler is reported there, from inside a region and a time supervision.
-- status: 70
unhandled_in_a_handler:
MODULE
   pool: REGION
      GRANT take;
      DCL left INT (0:1) := 1;
      take: PROC ();
         left - := 1 ON (RANGEFAIL): ASSERT left > 0; END;
      END take;
   END pool;

   AFTER HOURS (1) IN
      DO FOR EVER;
         take ();
         WRITETEXT (stdout, "taken%/");
      OD;
   TIMEOUT
      WRITETEXT (stdout, "not reached%/");
   END;
END unhandled_in_a_handler;
