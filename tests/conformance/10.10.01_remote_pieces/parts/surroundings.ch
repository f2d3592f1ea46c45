CONTEXT
   SYN scale = 100;
FOR
