-- A billing process that has Rust price each call. With chill installed, `cargo run` boots it.
billing: MODULE
   SYNMODE call = STRUCT (number CHARS (8), seconds UINT);
   SIGNAL finished = (call), close;

   <> EXTERNAL <>
   charge: PROC (record call LOC) RETURNS (UINT);
   END charge;

   <> EXPORT <>
   alert: PROC (record call LOC, cents UINT);
      WRITETEXT (stdout, "alert: %C cents to %C%/", cents, record.number);
   END alert;

   clerk: PROCESS ();
      DCL total UINT := 0, cents UINT;
      DO FOR EVER;
         RECEIVE CASE
            (finished IN record):
               cents := charge (record);
               total + := cents;
               WRITETEXT (stdout, "%C %C4 s %C4 cents%/", record.number, record.seconds, cents);
            (close):
               WRITETEXT (stdout, "total %C cents%/", total);
               STOP;
         ESAC;
      OD;
   END clerk;

   DCL office INSTANCE := START clerk ();
   SEND finished (["55501234", 61]) TO office;
   SEND finished (["08001234", 600]) TO office;
   SEND finished (["00441234", 900]) TO office;
   SEND close TO office;
END billing;
