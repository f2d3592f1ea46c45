modes: MODULE
  NEWMODE colour = SET (red, green, blue),
          state = SET (idle = 1, busy = 4, dead = 300),
          node = STRUCT (key INT, next REF node),
          shape = STRUCT (tint colour,
                          CASE tint OF (red): radius INT, (green): w, h SHORT ELSE ESAC),
          loose = STRUCT (CASE OF : whole INT, : low, high USHORT ESAC),
          status = STRUCT (ready BOOL POS (0, 0), tint colour POS (0, 1:2),
                           level INT (0:7) POS (0, 3:5), offset INT (-4:3) POS (0, 6:8),
                           year INT (2000:2015) POS (0, 9:12), top UBYTE POS (0, 24:31));
  SYNMODE line = ARRAY (1:9) INT, text = CHARS (20);
  DCL small SHORT := -5, wide ULONG := 18446744073709551615, digit INT (0:9) := 7,
      ratio FLOAT := 2.5, half SHORT_FLOAT := 0.5, flag BOOL := TRUE, letter CHAR := 'q',
      tint colour := blue, now state := dead, warm POWERSET colour := [red, blue],
      word CHARS (5) := "hello", name CHARS (4) VARYING := "ab", broad WCHARS (2) := W"ok",
      bits BOOLS (3) := B'110', table ARRAY (-1:1) INT := [10, 20, 30],
      grid ARRAY (1:2, 5:6) SHORT := [[1, 2], [3, 4]],
      crumbs ARRAY (colour) INT (0:3) PACK := [3, 0, 2],
      shapes ARRAY (1:3) shape := [[red, 9], [green, 2, 3], [blue]],
      pair STRUCT (first shape, last INT) := [[blue], 8],
      either loose, device status := [TRUE, blue, 7, -3, 2014, 200],
      tail node := [2, NULL], head node, span ROW line, all line, delay_of DURATION,
      action PROC (INT, INT, INT, INT, INT, INT, INT, INT, INT, INT), twin INT LOC := table (0);

  many: PROC (a, b, c, d, e, f, g, h, i, j INT) GENERAL;
    DCL seen INT STATIC := 40;
    seen + := j;
  END many;

  look: PROC (part line LOC DYNAMIC, phrase text LOC DYNAMIC, cell INT LOC, answer INT OUT);
    DCL big ARRAY (1:100) INT, huge ARRAY (1:300000) INT;
    big (100) := 1; huge (300000) := 2; answer := 3;
    DO FOR element IN table;
      many (1, 2, 3, 4, 5, 6, 7, 8, 9, element);
    OD;
  END look;

  either.whole := H'20001;
  head := [1, ->tail];
  all := [1, 2, 3, 4, 5, 6, 7, 8, 9];
  span := ->all (1:digit - 5);
  action := many;
  delay_of := SECS (2);
  DCL page text := "to be or not to be, ";
  look (all (1:digit - 4), page (0:digit - 3), tail.key, head.key);
END modes;
