modes: MODULE
   GRANT ALL;
   SYNMODE whole = INT, flag = BOOL, letter = CHAR, free = PTR, who = INSTANCE;
   SYNMODE file = ASSOCIATION, pause = DURATION, moment = TIME;
   SYNMODE colour = SET (red, green), digit = INT (0:9), share = FLOAT (0.0:1.0);
   SYNMODE bits = POWERSET INT (0:7), link = REF whole, view = ROW CHARS (8);
   SYNMODE routine = PROC (whole LOC) RETURNS (flag) EXCEPTIONS (busy);
   SYNMODE bell = EVENT (2), queue = BUFFER (2) whole;
   SYNMODE table = ACCESS (digit) CHARS (4), page = TEXT (20);
   SYNMODE word = CHARS (4) VARYING, list = ARRAY (1:3) flag;
   SYNMODE shape = STRUCT (round flag, CASE round OF (TRUE): radius INT, (FALSE): side INT ESAC);
   SYNMODE disc = shape (TRUE);
END modes;
