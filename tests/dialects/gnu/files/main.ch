-- options: --dialect gnu -D LOUD -D LINES=3
-- Seize files and the preprocessor.
#include "limits.h"
#define SQUARE(x) ((x) * (x))
#define SHOW(name) WRITETEXT (stdout, "%C = %C%/", #name, name)
<> USE_SEIZE_FILE "ports.grt" <>
<> USE_SEIZE_FILE_RESTRICTED "kinds.grt" <>
main: MODULE
   SEIZE open_port, kind, analogue;
   DCL area INT := SQUARE (LINES + 1), k kind := digital;
   SHOW (area);
#if defined (LOUD) && MOST > 2 * LINES
   WRITETEXT (stdout, "loud " // "%H%/", H'ff);
#elif LINES
   this is not compiled
#else
#error there are no lines
#endif
#undef LOUD
#ifndef LOUD
   open_port (k);
#endif
END main;
