-- A status that does not fit in a byte becomes 255, so that 256 cannot pass for success.
-- status: 255
halt_out_of_range:
MODULE
   DCL code INT := 256;
   WRITETEXT (stdout, "halting%/");
   HALT (code);
END halt_out_of_range;
