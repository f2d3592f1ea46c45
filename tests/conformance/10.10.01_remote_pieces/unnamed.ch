unnamed: MODULE
   WRITETEXT (stdout, "by its label%/");
END unnamed;
