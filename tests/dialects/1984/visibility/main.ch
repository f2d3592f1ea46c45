-- options: --dialect 1984
-- V.25 and V.28 to V.30.
whole: MODULE
   limits: MODULE
      SYN most = 9, least = 2;
      GRANT most PERVASIVE;
      GRANT least;
   END limits;

   colours: MODULE
      NEWMODE colour = SET (red, green);
      DCL shade colour := green;
      GRANT shade;
   END colours;

   tools: MODULE
      SYN hammer = 1, saw = 2;
      GRANT ALL;
   END tools;

   /* V.29: most needs no SEIZE, however deep */
   outer: MODULE
      inner: MODULE
         WRITETEXT (stdout, 'pervasive %C%/', most);
         --! WRITETEXT (stdout, 'pervasive %C%/', least);
      END inner;
   END outer;

   /* V.28: red comes with the mode of shade, and can be seized */
   painter: MODULE
      SEIZE shade, red;
      shade := red;
      WRITETEXT (stdout, 'weak %C%/', shade);
   END painter;

   /* V.30 */
   joiner: MODULE
      SEIZE tools ALL;
      WRITETEXT (stdout, 'by module %C%/', hammer + saw);
      --! WRITETEXT (stdout, 'by module %C%/', least);
   END joiner;

   /* V.25 */
   alarm: SPEC MODULE
      CAUSE fire;
      ring: PROC () END ring;
      GRANT ring;
   END alarm;
   alarm: MODULE REMOTE 'alarm.ch';
   ring ();
END whole;
