-- 12.2.4: the names of set elements are found through their mode.
palette: MODULE
   GRANT colour, fruit, favourite;
   NEWMODE colour = SET (red, orange, green), fruit = SET (apple, orange);
   DCL favourite colour := orange;
END palette;

set_element_names:
MODULE
   SEIZE colour, fruit;
   DCL c colour := orange, f fruit := orange, n INT;

   n := NUM (colour.orange) + NUM (fruit.apple);
   --! n := NUM (orange); -- two modes have it, and nothing chooses between them
   --! c := apple; -- the element belongs to another mode
   --! c := colour.apple; -- also when the mode is named
   --! c := fruit.orange; -- the literal has the mode that it names
   --! red := c; -- an element is not a location
   WRITETEXT (stdout, "one name in two modes: %C %C %C%/", c, f, n);
   BEGIN
      DCL green INT := 7, red colour := colour.green;
      c := red;
      --! c := green; -- the visible name wins, and it is an integer
      WRITETEXT (stdout, "a visible name comes first: %C %C %C%/", c, colour.red, green);
   END;
END set_element_names;

MODULE
   SEIZE favourite;
   favourite := green;
   --! favourite := colour.green; -- the name of the mode is not visible
   WRITETEXT (stdout, "the mode need not be visible: %C%/", favourite);
END;
