geometry: MODULE
  GRANT point, area, counter;
  NEWMODE point = STRUCT (x, y INT);
  DCL calls INT := 0;

  area: PROC (corner point, scale INT) RETURNS (INT);
    DCL product INT;
    calls + := 1;
    product := corner.x * corner.y;
    RETURN product * scale;
  END area;

  counter: PROC (limit INT) RETURNS (INT);
    DCL sum INT := 0;
    add: PROC (amount INT);
      sum + := amount;
    END add;
    DO FOR i := 1 TO limit;
      IF i = 3 THEN
        RETURN sum;
      FI;
      add (i);
    OD;
    RETURN 0;
  END counter;
END geometry;

drawing: MODULE
  SEIZE point, area, counter;
  DCL calls INT := 100, origin point := [3, 4], total INT;
  DCL done BUFFER (1) INT;

  painter: PROCESS (size INT);
    DCL brush point := [5, 6];
    SEND done (area (brush, size));
  END painter;

  total := area (origin, 2);
  total + := counter (5);
  START painter (7);
  RECEIVE (done IN total);
  calls := total / (total - 210);
END drawing;
