-- 12.1.1.6 and 12.1.1.7: operations work in the root mode, and are strong if either operand is.
root_modes_and_resulting_classes:
MODULE
   NEWMODE metres = INT, feet = INT, name = CHARS (4) VARYING;
   SYN weak = 2 + 3, strong metres = 4;
   DCL d INT (0:9) := 9, small UBYTE (0:9) := 9, m metres, f feet, share FLOAT (0.0:1.0) := 0.75;
   DCL n name := "ab", fixed name (4);

   WRITETEXT (stdout, "root modes: %C %C %C %C %C%/",
              d * d, UPPER (d), UPPER (d + d), UPPER (small + 1), share + share);
   ASSERT small * small * small > 0
      ON (OVERFLOW): WRITETEXT (stdout, "OVERFLOW: the root mode sets the limit%/"); END;
   f := weak * weak;
   --! f := weak * strong; -- a derived and a value class give a value class
   --! f := strong * weak; -- in either order
   --! f := -strong; -- one operand keeps its class
   --! f := UPPER (weak * weak); -- two derived classes give a derived class
   m := weak * strong;
   WRITETEXT (stdout, "classes: %C %C%/", f, m);
   fixed := n (0:0) // n;
   WRITETEXT (stdout, "a fixed and a varying string give a varying one: %C %C%/",
              fixed, LENGTH (fixed));
END root_modes_and_resulting_classes;
