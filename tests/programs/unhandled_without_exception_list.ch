-- A caller's handler cannot take an exception that the procedure does not list (8.3).
-- status: 70
unhandled_without_exception_list:
MODULE
   listed: PROC () EXCEPTIONS (congestion);
      CAUSE congestion;
   END listed;

   unlisted: PROC ();
      listed ();
   END unlisted;

   listed () ON (congestion): WRITETEXT (stdout, "handled%/"); END;
   unlisted () ON (congestion): WRITETEXT (stdout, "not reached%/"); END;
END unhandled_without_exception_list;
