-- 12.3: every form of case label, with one selector and several, and the rules of completeness and
-- consistency.
case_selection:
MODULE
   SYNMODE day = SET (mon, tue, wed, thu, fri, sat, sun), weekend = day (sat:sun);
   SYNMODE digit = INT (0:9), low = INT (0:2), code = SET (a = 1, b = 5);
   NEWMODE metres = INT;
   SYN far metres = 7;
   DCL n INT := 4, d digit := 4, k code := b, yes BOOL := TRUE, big ULONG := UPPER (ULONG);

   DO FOR each IN day;
      CASE each OF
         (ELSE): WRITETEXT (stdout, "e");
         (mon, wed:thu): WRITETEXT (stdout, "l");
         (weekend): WRITETEXT (stdout, "m");
      ESAC;
   OD;
   WRITETEXT (stdout, "%/");
   -- ELSE in a list stands for the values that no list in its position names.
   DO FOR i IN low;
      DO FOR j IN BOOL;
         CASE i, j OF
            (0), (*): WRITETEXT (stdout, "a");
            (1), (TRUE): WRITETEXT (stdout, "b");
            (1), (ELSE): WRITETEXT (stdout, "c");
            (ELSE), (TRUE): WRITETEXT (stdout, "d");
            ELSE WRITETEXT (stdout, "e");
         ESAC;
      OD;
   OD;
   WRITETEXT (stdout, "%/");
   CASE d OF (low, 1, 2:3): n := 0; (2 + 2, 9, ELSE): n := 1; ESAC;
   --! CASE d OF (low): n := 0; (4:9): n := 1; ESAC; -- 3 is left out
   --! CASE n OF (digit): n := 0; ESAC; -- most integers are left out
   --! CASE d OF (0:4): n := 0; (4:9): n := 1; ESAC; -- two ranges overlap
   --! CASE d OF (low): n := 0; (1, ELSE): n := 1; ESAC; -- a mode and a value overlap
   --! CASE d OF (ELSE): n := 0; (ELSE): n := 1; (0): ESAC; -- ELSE stands for the same values twice
   --! CASE d OF (*): n := 0; (1): n := 1; ESAC; -- the asterisk overlaps everything
   --! CASE d OF (n): n := 0; ELSE ESAC; -- a label must be literal
   --! CASE d OF (0:n): n := 0; ELSE ESAC; -- so must the end of a range
   --! CASE d OF (1.0): n := 0; ELSE ESAC; -- a label must be discrete
   --! CASE d OF (FLOAT): n := 0; ELSE ESAC; -- so must a mode
   --! CASE d OF (1): n := 0; ('a'): n := 1; ELSE ESAC; -- the labels are not compatible
   --! CASE d OF (far): n := 0; ELSE ESAC; -- the label has another novelty
   --! CASE d OF (1, *): n := 0; ESAC; -- the asterisk stands alone
   --! CASE d OF (): n := 0; ELSE ESAC; -- a list needs a label
   --! CASE NUM (d) OF (-1, H'FFFF_FFFF_FFFF_FFFF): n := 0; ELSE ESAC; -- no integer mode holds both labels
   WRITETEXT (stdout, "a list may repeat itself: %C %C%/", n, far);
   CASE d, yes OF (0:4), (TRUE): n := 2; (5:9), (TRUE): n := 3; (*), (FALSE): n := 4; ESAC;
   --! CASE d, yes OF (0:4), (TRUE): n := 2; (5:9), (*): n := 3; ESAC; -- a pair of values is left out
   --! CASE d, yes OF (0:4), (*): n := 2; (*), (TRUE): n := 3; ELSE ESAC; -- a pair of values matches twice
   --! CASE d, yes OF (0:4), (*): n := 2; (5:9): n := 3; ELSE ESAC; -- the numbers of lists differ
   --! CASE d, yes OF (0), (TRUE): n := 2; (1), (1): n := 3; ELSE ESAC; -- the second lists are not compatible
   WRITETEXT (stdout, "two selectors: %C%/", n);
   CASE n OF low; (0:1): n := 5; (2): n := 6; ESAC;
   --! CASE n OF low; (0:1): n := 5; ESAC; -- a value of the range list is left out
   WRITETEXT (stdout, "a range list: %C%/", n);
   CASE n OF (LOWER (INT):-1): n := 7; (0:UPPER (INT)): n := 8; ESAC;
   CASE big OF (0:H'7FFF_FFFF_FFFF_FFFF): d := 0; (ELSE): d := 1; ESAC;
   CASE k OF (a): yes := TRUE; (ELSE): yes := FALSE; ESAC;
   WRITETEXT (stdout, "whole modes: %C %C %C%/", n, d, yes);
END case_selection;
