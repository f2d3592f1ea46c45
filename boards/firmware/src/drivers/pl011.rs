//! Arm's PL011 UART.

use super::Registers;
use crate::console::Uart;

#[repr(C)]
struct Pl011 {
    registers: Registers,
    /// In 64ths. The baud rate is the clock divided by 16 times this.
    divisor: u64,
}

driver!("pl011", Pl011 as Uart);

const DATA: usize = 0x00;
const FLAGS: usize = 0x18;
const INTEGER_DIVISOR: usize = 0x24;
const FRACTIONAL_DIVISOR: usize = 0x28;
const LINE_CONTROL: usize = 0x2c;
const CONTROL: usize = 0x30;
const INTERRUPT_MASK: usize = 0x38;

const BUSY: u32 = 1 << 3;
const RECEIVE_EMPTY: u32 = 1 << 4;
const TRANSMIT_FULL: u32 = 1 << 5;
const EIGHT_BITS_WITH_FIFOS: u32 = 3 << 5 | 1 << 4;
const ENABLE_BOTH_WAYS: u32 = 3 << 8 | 1;

impl Pl011 {
    fn is(&self, flag: u32) -> bool {
        self.registers.read::<u32>(FLAGS) & flag != 0
    }
}

impl Uart for Pl011 {
    fn start(&self) {
        let divisor = self.divisor as u32;
        self.drain();
        self.registers.write(CONTROL, 0u32);
        // Disabling the FIFOs empties them.
        self.registers.write(LINE_CONTROL, 0u32);
        self.registers.write(INTERRUPT_MASK, 0u32);
        self.registers.write(INTEGER_DIVISOR, divisor / 64);
        self.registers.write(FRACTIONAL_DIVISOR, divisor % 64);
        self.registers.write(LINE_CONTROL, EIGHT_BITS_WITH_FIFOS);
        self.registers.write(CONTROL, ENABLE_BOTH_WAYS);
    }

    fn send(&self, byte: u8) {
        while self.is(TRANSMIT_FULL) {}
        self.registers.write(DATA, u32::from(byte));
    }

    fn receive(&self) -> Option<u8> {
        (!self.is(RECEIVE_EMPTY)).then(|| self.registers.read::<u32>(DATA) as u8)
    }

    fn drain(&self) {
        while self.is(BUSY) {}
    }
}
