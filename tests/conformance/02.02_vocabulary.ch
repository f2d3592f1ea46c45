-- 2.2: simple name strings, and the words that an upper-case piece reserves.
module:
MODULE
   DCL linecount INT := 1, line_count INT := 2, LineCount INT := 3, n2_ INT := 4;
   DCL set, step, time, if, End INT := 5;
   DCL spare INT := 6;
   --! DCL spare, _spare INT := 6; -- a name starts with a letter
   --! DCL spare, 2nd INT := 6; -- a name does not start with a digit
   --! DCL spare, größe INT := 6; -- a name has only letters of the CHILL character set
   --! DCL spare, cost$ INT := 6; -- a name has no other signs
   --! DCL spare, STEP INT := 6; -- a reserved word is not a name
   --! DCL spare, TASK INT := 6; -- the words of moreta modes are reserved too
   --! dcl spare INT := 6; -- reserved words are all in one case
   --! Dcl spare INT := 6; -- a word in mixed case is not reserved
   --! DCL spare int := 6; -- predefined names are in the case of the reserved words

   WRITETEXT (stdout, "different names: %C %C %C %C%/", linecount, line_count, LineCount, n2_);
   IF if = set THEN
      step := time + End + spare;
   FI;
   WRITETEXT (stdout, "words in another case: %C%/", step);
   BEGIN
      SYN MAX = 7;
      WRITETEXT (stdout, "a predefined name is not reserved: %C%/", MAX);
   END;
END module;
