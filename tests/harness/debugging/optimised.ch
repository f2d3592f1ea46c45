optimised: MODULE
  DCL ticks INT := 0, limit INT := 0, log ARRAY (0:3) INT;

  note: PROC (amount INT);
    log (amount MOD 4) := amount;
  END note;

  spin: PROC (turns INT);
    DO FOR i := 1 TO turns;
      ticks + := log (i MOD 4);
      note (i);
    OD;
  END spin;

  descend: PROC (depth INT, label CHARS (4), width INT) RETURNS (INT);
    DCL marks ARRAY (1:20) INT;
    DO FOR k := 1 TO 20;
      marks (k) := depth * k;
    OD;
    IF depth = 0 THEN
      spin (limit);
      RETURN 0;
    FI;
    WRITETEXT (stdout, "%C %C%/", label, width);
    RETURN marks (descend (depth - 1, label, width) MOD 20 + 1) + depth;
  END descend;

  worker: PROCESS (rounds INT);
    limit := rounds * 10;
    WRITETEXT (stdout, "%C %C%/", descend (rounds, "down", 6), ticks);
  END worker;

  START worker (2);
END optimised;
