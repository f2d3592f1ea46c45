-- An interrupt-driven UART driver. The module for one kind of chip gives it the registers.
uart:
MODULE
   GRANT open_uart, close_uart, put_octet, get_octet;
   SEIZE uart_line, has_input, has_room, take_input, give_output, listen_for;

   SIGNAL attention, transmit = (UBYTE), close, closed;
   DCL received BUFFER UBYTE, server INSTANCE;

   -- It outranks its clients, so the receive FIFO is emptied however busy they are.
   <> PRIORITY (10) <>
   driver: PROCESS ();
      DCL client INSTANCE, blocked BOOL;
      DO FOR EVER;
         DO WHILE has_input ();
            SEND received (take_input ());
         OD;
         blocked := NOT has_room ();
         listen_for (TRUE, blocked);
         ARM_INTERRUPT (uart_line, attention);
         IF blocked THEN
            RECEIVE (attention);
         ELSE
            RECEIVE CASE SET client;
               (attention):
               (transmit IN octet): give_output (octet);
               (close): listen_for (FALSE, FALSE); SEND closed TO client; STOP;
            ESAC;
         FI;
      OD;
   END driver;

   open_uart: PROC ();
      server := START driver ();
   END open_uart;

   -- Returns once the chip has all the octets that were put.
   close_uart: PROC ();
      SEND close TO server;
      RECEIVE (closed);
   END close_uart;

   put_octet: PROC (octet UBYTE);
      SEND transmit (octet) TO server;
   END put_octet;

   get_octet: PROC () RETURNS (UBYTE);
      RECEIVE CASE (received IN octet): RETURN octet; ESAC;
   END get_octet;
END uart;
