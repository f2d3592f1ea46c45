-- 6.4: case actions with one selector or several, with and without a range list.
case_action:
MODULE
   SYNMODE day = SET (mon, tue, wed, thu, fri, sat, sun), weekend = day (sat:sun);
   SYNMODE digit = INT (0:9), low = INT (0:3), number = INT (0:99);
   DCL n INT := UPPER (number) - 95, d digit := 2, flag BOOL := TRUE, x FLOAT := 1.0, calls INT := 0;
   DCL extremes ARRAY (1:3) LONG := [LOWER (LONG), 0, UPPER (LONG)];
   DCL tops ARRAY (1:2) ULONG := [1, UPPER (ULONG)];

   next: PROC () RETURNS (digit);
      calls + := 1;
      RETURN 7;
   END next;

   DO FOR today IN day;
      CASE today OF
         (mon, wed): WRITETEXT (stdout, "a");
         (tue): ;
         --! (tue, wed): ; -- two alternatives match wed
         --! (1): ; -- the label does not suit the selector
         --! (today): ; -- the label is not literal
         --! (tue), (*): ; -- more label lists than in the other alternatives
         (thu:fri): WRITETEXT (stdout, "b");
         (weekend): WRITETEXT (stdout, "c");
      ESAC;
   OD;
   WRITETEXT (stdout, "%/");

   CASE next () OF (0:6): ; (7): WRITETEXT (stdout, "evaluated %C time%/", calls); (ELSE): ; ESAC;
   --! CASE x OF (*): ESAC; -- a floating point selector is not discrete
   --! CASE "ab" OF (*): ESAC; -- nor is a string
   --! CASE d OF (0:8): ESAC; -- 9 is missing and there is no ELSE
   --! CASE n OF (0:9): ESAC; -- most of INT is missing
   --! CASE d OF (10): ELSE ESAC; -- the label is outside the mode of the selector
   --! CASE d OF (5:10): ELSE ESAC; -- so is the end of the range
   --! CASE d OF (number): ESAC; -- so is part of the mode
   --! CASE d OF (0:5): (5:9): ESAC; -- the ranges overlap
   --! CASE d OF (*): (1): ESAC; -- the irrelevant label overlaps every other
   --! CASE d OF (ELSE): (ELSE): ESAC; -- both match every value
   --! CASE d OF (FLOAT): ELSE ESAC; -- the mode in the label is not discrete
   --! CASE d OF ELSE ESAC; -- there is no alternative
   --! CASE d, flag OF (1): ELSE ESAC; -- fewer label lists than selectors
   --! CASE d OF (1), (TRUE): ELSE ESAC; -- more label lists than selectors

   DO FOR i IN low;
      DO FOR b IN BOOL;
         CASE i, b OF
            (0), (*): WRITETEXT (stdout, "w");
            (1, 2), (TRUE): WRITETEXT (stdout, "x");
            --! (0:2), (TRUE): ; -- the pair 0, TRUE matches twice
            --! (1, 2), ('t'): ; -- the second label does not suit the second selector
            (ELSE), (FALSE): WRITETEXT (stdout, "y");
            ELSE WRITETEXT (stdout, "z");
         ESAC;
      OD;
   OD;
   WRITETEXT (stdout, "%/");

   CASE n OF digit; (0:4): WRITETEXT (stdout, "complete by its range list%/"); (5:9): ; ESAC;
   --! CASE n OF digit; (0:4): ESAC; -- incomplete for the range list
   --! CASE n OF digit; (0:10): ESAC; -- a label is outside the range list
   --! CASE d OF number; (0:9): ELSE ESAC; -- the range list is wider than the selector's mode
   --! CASE n OF day; (*): ESAC; -- the range list does not suit the selector
   --! CASE n OF FLOAT; (*): ESAC; -- the range list is not discrete
   --! CASE n OF d; (*): ESAC; -- the range list names a location
   --! CASE n OF digit, BOOL; (*): ESAC; -- more modes than selectors
   --! CASE n, flag OF digit; (*), (*): ESAC; -- fewer modes than selectors
   --! CASE d, flag OF (0:9), (TRUE): (0:8), (FALSE): ESAC; -- the pair 9, FALSE is missing
   CASE n OF low; (0): ; ELSE WRITETEXT (stdout, "not reached%/"); ESAC
      ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: in spite of ELSE%/"); END;
   CASE flag, n OF BOOL, low; (TRUE), (0:1): ; (TRUE), (2:3): ; (FALSE), (*): ; ESAC
      ON (RANGEFAIL): WRITETEXT (stdout, "RANGEFAIL: second selector%/"); END;

   DO FOR each IN extremes;
      CASE each OF
         (LOWER (LONG):-1): WRITETEXT (stdout, "negative ");
         (0): WRITETEXT (stdout, "zero ");
         (1:UPPER (LONG)): WRITETEXT (stdout, "positive ");
      ESAC;
   OD;
   DO FOR each IN tops;
      CASE each OF
         (0:9): WRITETEXT (stdout, "small ");
         (10:UPPER (ULONG)): WRITETEXT (stdout, "huge%/");
      ESAC;
   OD;
   DO FOR c IN "a7?";
      CASE c OF
         ('a':'z', 'A':'Z'): WRITETEXT (stdout, "letter ");
         ('0':'9'): WRITETEXT (stdout, "figure ");
         ELSE WRITETEXT (stdout, "other %C %C%/", d, x > 0.0);
      ESAC;
   OD;
END case_action;
