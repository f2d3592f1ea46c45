//! Cadence's UART, as in the Zynq.

use super::Registers;
use crate::console::Uart;

#[repr(C)]
struct Cadence {
    registers: Registers,
    /// The baud rate is the clock divided by both.
    divisor: u64,
    samples: u64,
}

driver!("cadence", Cadence as Uart);

const CONTROL: usize = 0x00;
const MODE: usize = 0x04;
const INTERRUPT_DISABLE: usize = 0x0c;
const DIVISOR: usize = 0x18;
const STATUS: usize = 0x2c;
const DATA: usize = 0x30;
const SAMPLES: usize = 0x34;

const RESET_BOTH_WAYS: u32 = 3;
const DISABLE_BOTH_WAYS: u32 = 1 << 5 | 1 << 3;
const ENABLE_BOTH_WAYS: u32 = 1 << 4 | 1 << 2;
const EIGHT_BITS_NO_PARITY: u32 = 4 << 3;
const EVERY_INTERRUPT: u32 = 0x1fff;
const RECEIVE_EMPTY: u32 = 1 << 1;
const TRANSMIT_EMPTY: u32 = 1 << 3;
const TRANSMIT_FULL: u32 = 1 << 4;
const TRANSMITTING: u32 = 1 << 11;

impl Cadence {
    fn is(&self, flag: u32) -> bool {
        self.registers.read::<u32>(STATUS) & flag != 0
    }
}

impl Uart for Cadence {
    fn start(&self) {
        self.drain();
        self.registers.write(CONTROL, DISABLE_BOTH_WAYS);
        self.registers.write(INTERRUPT_DISABLE, EVERY_INTERRUPT);
        self.registers.write(MODE, EIGHT_BITS_NO_PARITY);
        self.registers.write(DIVISOR, self.divisor as u32);
        self.registers.write(SAMPLES, self.samples as u32 - 1);
        self.registers.write(CONTROL, DISABLE_BOTH_WAYS | RESET_BOTH_WAYS);
        while self.registers.read::<u32>(CONTROL) & RESET_BOTH_WAYS != 0 {}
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
        while !self.is(TRANSMIT_EMPTY) || self.is(TRANSMITTING) {}
    }
}
