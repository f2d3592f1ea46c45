-- Loops, CASE and arithmetic at the ends of the 64-bit modes.
extremes: MODULE
   DCL top ULONG := UPPER (ULONG), most LONG := UPPER (LONG), least LONG := LOWER (LONG);
   DCL minus_one LONG := -1, turns INT := 0, u ULONG, l LONG, i INT := -2;

   half: PROC (n ULONG) RETURNS (CHAR);
      CASE n OF
         (0:9): RETURN 'a';
         (H'7FFF_FFFF_FFFF_FFF0:H'8000_0000_0000_000F): RETURN 'b';
         ELSE RETURN 'c';
      ESAC;
   END half;

   DO FOR k := top - 2 TO top; turns +:= 1; OD;
   DO FOR k := most - 10 BY 4 TO most; turns +:= 10; OD;
   DO FOR k := least + 10 BY 5 DOWN TO least; turns +:= 100; OD;
   DO FOR k := least BY most TO most; turns +:= 1000; OD;
   DO FOR b IN BOOL, c DOWN IN CHAR; turns +:= 10_000; OD;
   WRITETEXT (stdout, "%C%/", turns);
   WRITETEXT (stdout, "%C%C%C%C%/", half (9), half (top / 2), half (top / 2 + 16), half (top));

   l := least / minus_one ON (OVERFLOW): WRITETEXT (stdout, "quotient "); END;
   l := -least ON (OVERFLOW): WRITETEXT (stdout, "negation "); END;
   l := ABS (least) ON (OVERFLOW): WRITETEXT (stdout, "magnitude "); END;
   u := top * 2 ON (OVERFLOW): WRITETEXT (stdout, "product "); END;
   u := ULONG (minus_one) ON (OVERFLOW): WRITETEXT (stdout, "sign "); END;
   i := i ** 32 ON (OVERFLOW): WRITETEXT (stdout, "power%/"); END;
   WRITETEXT (stdout, "%C %C %C %C%/", least REM minus_one, least MOD 10, top MOD 10, i ** 31);
END extremes;
