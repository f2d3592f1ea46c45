-- The 16550 of qemu-riscv64, whose registers are bytes. The firmware has set its speed.
ns16550:
MODULE
   GRANT uart_line, has_input, has_room, take_input, give_output, listen_for;

   SYN uart_address = H'1000_0000, uart_line = 10;
   NEWMODE causes = STRUCT (input, room BOOL PACK),
      conditions = POWERSET SET (data_ready, overrun, parity, framing, break, holding_empty),
      registers = STRUCT (data UBYTE, enabled causes, setup ARRAY (2:4) UBYTE, status READ conditions);
   DCL chip registers LOC := DEVICE (registers, uart_address);

   has_input: PROC () RETURNS (BOOL); RETURN data_ready IN chip.status; END;
   has_room: PROC () RETURNS (BOOL); RETURN holding_empty IN chip.status; END;
   take_input: PROC () RETURNS (UBYTE); RETURN chip.data; END;
   give_output: PROC (octet UBYTE); chip.data := octet; END;
   listen_for: PROC (input, room BOOL); chip.enabled := [input, room]; END;
END ns16550;
