-- 3.7.3: PTR refers to a location of any static mode.
free_reference_modes:
MODULE
   SYNMODE pair = STRUCT (a, b INT), word = CHARS (4);
   DCL i INT := 1, s pair := [2, 3], w word := "abcd", bound REF INT := ->i;
   DCL all ARRAY (1:3) PTR := [->i, ->s, ->w], p PTR;

   WRITETEXT (stdout, "any mode: %C %C %C %C%/",
              all (1)->INT, all (2)->pair.b, all (3)->word, SIZE (PTR));
   p := ->i;
   --! p := ->w (0 UP i); -- the mode of the location is dynamic
   --! p := bound; -- a strong bound reference is not a free one
   --! bound := all (1); -- nor the other way round
   --! p := 0; -- an integer is not a reference
   WRITETEXT (stdout, "equality: %C %C %C %C%/",
              p = all (1), p = all (2), p = ->bound->, p = NULL);
END free_reference_modes;
