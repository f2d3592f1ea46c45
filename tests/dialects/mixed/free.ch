<> DIALECT (gnu) <>
Free: Module
   Grant Shorten;
   Seize KEPT;
   Shorten: Proc (s Char (10) Varying) Returns (Char (10) Varying)
      Length (s) := kept * Size (Int);
      Return s;
   End;
End;
