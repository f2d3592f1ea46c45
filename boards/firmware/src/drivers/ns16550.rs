//! The 16550 UART.

use super::Registers;
use crate::console::Uart;

#[repr(C)]
struct Ns16550 {
    registers: Registers,
    /// The baud rate is the clock divided by 16 times this.
    divisor: u64,
    /// Bytes from one register to the next. With 4, the bus may carry only whole words.
    stride: usize,
}

driver!("ns16550", Ns16550 as Uart);

const DATA: usize = 0;
const INTERRUPT_ENABLE: usize = 1;
const FIFO_CONTROL: usize = 2;
const LINE_CONTROL: usize = 3;
const LINE_STATUS: usize = 5;
/// These replace the first two registers while `DIVISOR_ACCESS` is set.
const DIVISOR: [usize; 2] = [0, 1];

const EIGHT_BITS: u8 = 3;
const DIVISOR_ACCESS: u8 = 1 << 7;
/// Enabled and cleared, with the highest trigger level.
const FRESH_FIFOS: u8 = 3 << 6 | 7;
const DATA_READY: u8 = 1;
const HOLDING_EMPTY: u8 = 1 << 5;
const TRANSMITTER_EMPTY: u8 = 1 << 6;

impl Ns16550 {
    fn get(&self, register: usize) -> u8 {
        match self.stride {
            4 => self.registers.read::<u32>(4 * register) as u8,
            stride => self.registers.read(stride * register),
        }
    }

    fn set(&self, register: usize, value: u8) {
        match self.stride {
            4 => self.registers.write(4 * register, u32::from(value)),
            stride => self.registers.write(stride * register, value),
        }
    }

    fn is(&self, flag: u8) -> bool {
        self.get(LINE_STATUS) & flag != 0
    }
}

impl Uart for Ns16550 {
    fn start(&self) {
        self.drain();
        self.set(LINE_CONTROL, DIVISOR_ACCESS);
        for (register, byte) in DIVISOR.into_iter().zip((self.divisor as u16).to_le_bytes()) {
            self.set(register, byte);
        }
        self.set(LINE_CONTROL, EIGHT_BITS);
        self.set(INTERRUPT_ENABLE, 0);
        self.set(FIFO_CONTROL, FRESH_FIFOS);
    }

    fn send(&self, byte: u8) {
        while !self.is(HOLDING_EMPTY) {}
        self.set(DATA, byte);
    }

    fn receive(&self) -> Option<u8> {
        self.is(DATA_READY).then(|| self.get(DATA))
    }

    fn drain(&self) {
        while !self.is(TRANSMITTER_EMPTY) {}
    }
}
