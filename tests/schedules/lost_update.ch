-- Two processes add to a count. Outside a region, one can store over the other's update.
tally: REGION
--? tally: MODULE
   GRANT add, total;
   DCL count INT := 0;
   add: PROC (); count + := 1; END add;
   total: PROC () RETURNS (INT); RETURN count; END total;
END tally;

lost_update: MODULE
   SEIZE add, total;
   SIGNAL done;
   clerk: PROCESS (boss INSTANCE); add (); SEND done TO boss; END clerk;

   START clerk (THIS); START clerk (THIS);
   RECEIVE (done); RECEIVE (done);
   WRITETEXT (stdout, "%C%/", total ());
END lost_update;
