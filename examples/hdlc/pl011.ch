-- The ARM PL011 of qemu-aarch64. The firmware has set its speed and switched it on.
pl011:
MODULE
   GRANT uart_address, uart_line, has_input, has_room, take_input, give_output, listen_for;

   SYN uart_address = H'0900_0000, uart_line = 33;
   NEWMODE causes = STRUCT (input BOOL POS (0, 4), room BOOL POS (0, 5), idle_input BOOL POS (0, 6)),
      registers = STRUCT (
         data UINT POS (0),
         no_input READ BOOL POS (6, 4),
         no_room READ BOOL POS (6, 5),
         enabled causes POS (14));
   DCL chip registers LOC := DEVICE (registers, uart_address);

   has_input: PROC () RETURNS (BOOL); RETURN NOT chip.no_input; END;
   has_room: PROC () RETURNS (BOOL); RETURN NOT chip.no_room; END;
   -- The bits above the octet flag errors on the line, which the check sequence finds too.
   take_input: PROC () RETURNS (UBYTE); RETURN UBYTE (chip.data MOD 256); END;
   give_output: PROC (octet UBYTE); chip.data := UINT (octet); END;

   listen_for: PROC (input, room BOOL);
      chip.enabled := [.input, .idle_input: input, .room: room];
   END listen_for;
END pl011;
