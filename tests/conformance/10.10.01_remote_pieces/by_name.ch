counter: REGION
   GRANT next;
   DCL count INT := 0;
   next: PROC () RETURNS (INT);
      count + := 1;
      RETURN count;
   END next;
END counter;
