-- 3.1.1 to 3.1.3: static and dynamic modes, and a value of each of the five kinds of class.
modes_and_classes:
MODULE
   NEWMODE metres = INT, seconds = INT;
   SYNMODE line = CHARS (8);
   SYN weak = 5, strong metres = 6;
   DCL length metres, lapse seconds, bound REF metres, free PTR, part ROW line;
   DCL letters line := "abcdefgh", n INT := 3;

   length := weak;
   lapse := weak;
   --! lapse := strong; -- a value class keeps the novelty of its mode
   --! lapse := TRUE; -- a derived class still needs a similar mode
   --! lapse := NULL; -- the null class does not suit an integer mode
   --! lapse := ->length; -- a reference class does not suit an integer mode
   --! lapse := seconds; -- a mode is not a value
   WRITETEXT (stdout, "derived class: %C %C%/", length, lapse);
   length := strong;
   WRITETEXT (stdout, "value class: %C %C%/", length, UPPER (strong));
   n := 3;
   --! n := UPPER (weak); -- a derived class is not strong, so it has no bounds
   bound := ->length;
   free := ->length;
   WRITETEXT (stdout, "reference class: %C %C%/", bound->, free->metres);
   bound := NULL;
   free := NULL;
   part := NULL;
   WRITETEXT (stdout, "null class: %C %C %C%/", bound = NULL, free = NULL, part = NULL);
   length := *;
   letters := *;
   letters := "stuvwxyz";
   part := ->letters (1 UP n);
   WRITETEXT (stdout, "dynamic mode: %C %C %C%/", LENGTH (letters), LENGTH (part->), part->);
END modes_and_classes;
