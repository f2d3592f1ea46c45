-- 12.1.2.9: a mode in a spec must be alike to the real one, which is more than equivalent.
modes: SPEC MODULE
   GRANT ALL;
   SYNMODE whole = INT;
   --!~ SYNMODE whole = READ INT; -- only one is read-only
   --!~ SYNMODE whole = LONG; -- the novelties differ
   --!~ SYNMODE whole = CHAR; -- the kinds differ
   SYNMODE flag = BOOL, letter = CHAR, free = PTR, who = INSTANCE, file = ASSOCIATION;
   SYNMODE pause = DURATION, moment = TIME;
   --!~ SYNMODE pause = DURATION, moment = DURATION; -- a duration is not a time
   SYNMODE colour = SET (red, green);
   --!~ SYNMODE colour = SET (green, red); -- the sets are not similar
   SYNMODE digit = RANGE (0:4 + 5);
   --!~ SYNMODE digit = RANGE (1:9); -- the lower bounds differ
   SYNMODE share = FLOAT (0.0:1.0);
   --!~ SYNMODE share = FLOAT (0.0:2.0); -- the upper bounds differ
   SYNMODE bits = POWERSET INT (0:7);
   --!~ SYNMODE bits = POWERSET INT (0:6); -- the member modes differ
   SYNMODE link = REF INT;
   --!~ SYNMODE link = REF READ INT; -- the referenced modes differ
   SYNMODE view = ROW CHARS (8);
   --!~ SYNMODE view = ROW CHARS (9); -- the origin modes differ
   SYNMODE routine = PROC (INT LOC) RETURNS (BOOL) EXCEPTIONS (busy);
   --!~ SYNMODE routine = PROC (INT) RETURNS (BOOL) EXCEPTIONS (busy); -- the attributes differ
   --!~ SYNMODE routine = PROC (INT LOC) RETURNS (BOOL LOC) EXCEPTIONS (busy); -- the results differ
   --!~ SYNMODE routine = PROC (INT LOC) RETURNS (BOOL); -- the exceptions differ
   SYNMODE bell = EVENT (2);
   --!~ SYNMODE bell = EVENT; -- only one has a length
   SYNMODE queue = BUFFER (2) INT;
   --!~ SYNMODE queue = BUFFER (3) INT; -- the buffer lengths differ
   --!~ SYNMODE queue = BUFFER (2) BOOL; -- the buffer element modes differ
   SYNMODE table = ACCESS (INT (0:9)) CHARS (4);
   --!~ SYNMODE table = ACCESS CHARS (4); -- only one has an index
   --!~ SYNMODE table = ACCESS (INT (0:9)) CHARS (4) DYNAMIC; -- only one has dynamic records
   SYNMODE page = TEXT (20);
   --!~ SYNMODE page = TEXT (21); -- the text lengths differ
   SYNMODE word = CHARS (4) VARYING;
   --!~ SYNMODE word = CHARS (4); -- only one is varying
   --!~ SYNMODE word = CHARS (5) VARYING; -- the string lengths differ
   --!~ SYNMODE word = BOOLS (4) VARYING; -- the string elements differ
   SYNMODE list = ARRAY (1:3) BOOL;
   --!~ SYNMODE list = ARRAY (0:2) BOOL; -- the index modes differ
   --!~ SYNMODE list = ARRAY (1:3) READ BOOL; -- the element modes differ
   --!~ SYNMODE list = ARRAY (1:3) BOOL PACK; -- the layouts differ
   SYNMODE shape = STRUCT (round BOOL, CASE round OF (TRUE): radius INT, (FALSE): side INT ESAC);
   SYNMODE disc = shape (TRUE);
   --!~ SYNMODE disc = shape (FALSE); -- the parameters differ
END modes;
modes: REMOTE "modes.ch";

alike:
MODULE
   SEIZE whole, digit, word, disc;
   DCL n whole := 12, d digit := 9, w word := "ab", wheel disc := [TRUE, 3];
   WRITETEXT (stdout, "%C %C %C %C%/", n, d, w, wheel.radius);
END alike;
