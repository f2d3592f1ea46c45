<> DIALECT (1988) <>
middle: MODULE
   GRANT take, box, Kept;
   SYN Kept = 2;
   DCL box BUFFER (1) INT;
   take: PROC () RETURNS (INT); RETURN RECEIVE box; END take;
END middle;
