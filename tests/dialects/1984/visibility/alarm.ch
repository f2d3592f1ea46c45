alarm: MODULE
   ring: PROC (); WRITETEXT (stdout, 'quasi%/'); END ring;
   GRANT ring;
END alarm;
