#ifndef MOST
#define MOST \
   8
#endif
