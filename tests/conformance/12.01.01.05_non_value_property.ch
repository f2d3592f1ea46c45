-- 12.1.1.5: modes that hold an event, a buffer or an input-output location have no values.
non_value_property:
MODULE
   SYNMODE port = STRUCT (n INT, wake EVENT), ports = ARRAY (1:2) port;
   SYNMODE carrier = BUFFER REF ports;
   --! SYNMODE carrier = BUFFER ASSOCIATION; -- an association mode
   --! SYNMODE carrier = BUFFER ACCESS INT; -- an access mode
   --! SYNMODE carrier = BUFFER TEXT (8); -- a text mode
   --! SYNMODE carrier = BUFFER BUFFER INT; -- a buffer mode
   --! SYNMODE carrier = BUFFER ports; -- an array of structures with an event
   DCL a, b ports, mail carrier, p REF ports;

   a (1).n := 1;
   --! a := b; -- the array cannot be assigned
   --! a (1) := b (1); -- nor can its elements
   --! a (1) := [1, *]; -- nor is there a tuple for them
   --! ASSERT a (1) = b (1); -- nor can they be compared
   b (2).n := a (1).n + 1;
   SEND mail (->b);
   RECEIVE (mail IN p);
   WRITETEXT (stdout, "a reference is a value: %C%/", p->(2).n);
END non_value_property;
