-- files: hdlc.ch uart.ch pl011.ch pl011_stand_in.ch
-- targets: host -- the files above suit a test on the host; docs/hardware.md has the commands for boards
--
-- A station that sends back every sound HDLC frame that reaches it over the console's UART.
station:
MODULE
   SEIZE open_uart, close_uart, put_octet, get_octet;
   SEIZE decoder, verdict, new_decoder, decode, send_frame;

   -- The runner of a board sends a window of input for each request, and marks where input ends.
   SYN escape = H'10, request = H'06, end_of_input = H'04, window = 8;
   DCL room INT := 0;

   next_octet: PROC () RETURNS (UBYTE);
      IF room = 0 THEN
         put_octet (escape);
         put_octet (request);
         room := window;
      FI;
      room -:= 1;
      RETURN get_octet ();
   END next_octet;

   DCL state decoder := new_decoder, octet UBYTE, echoed, dropped INT := 0;

   open_uart ();
   serve: DO FOR EVER;
      octet := next_octet ();
      IF octet = end_of_input THEN EXIT serve; FI;
      IF octet = escape THEN octet := next_octet (); FI;
      CASE decode (state, octet) OF
         (sound): send_frame (state.held, put_octet); echoed +:= 1;
         (damaged): dropped +:= 1;
         (incomplete):
      ESAC;
   OD serve;
   close_uart ();
   WRITETEXT (stdout, "%/%C echoed, %C dropped%/", echoed, dropped);
END station;
