//! SiFive's UART.

use super::Registers;
use crate::console::Uart;

#[repr(C)]
struct SifiveUart {
    registers: Registers,
    /// The baud rate is the clock divided by this.
    divisor: u64,
}

driver!("sifive", SifiveUart as Uart);

const TRANSMIT: usize = 0x00;
const RECEIVE: usize = 0x04;
const TRANSMIT_CONTROL: usize = 0x08;
const RECEIVE_CONTROL: usize = 0x0c;
const INTERRUPT_ENABLE: usize = 0x10;
const INTERRUPT_PENDING: usize = 0x14;
const DIVISOR: usize = 0x18;

/// In the transmit register it means full, and in the receive register empty.
const NOT_READY: u32 = 1 << 31;
const ENABLE: u32 = 1;
/// With this the transmit watermark tells that the FIFO is empty.
const WATERMARK_OF_ONE: u32 = 1 << 16;
const BELOW_WATERMARK: u32 = 1;

impl Uart for SifiveUart {
    fn start(&self) {
        self.registers.write(INTERRUPT_ENABLE, 0u32);
        self.registers.write(TRANSMIT_CONTROL, ENABLE | WATERMARK_OF_ONE);
        self.drain();
        self.registers.write(DIVISOR, self.divisor as u32 - 1);
        // No register resets the FIFO, which may hold what was meant for a loader.
        for _ in 0..crate::wire::WINDOW {
            self.receive();
        }
        self.registers.write(RECEIVE_CONTROL, ENABLE);
    }

    fn send(&self, byte: u8) {
        while self.registers.read::<u32>(TRANSMIT) & NOT_READY != 0 {}
        self.registers.write(TRANSMIT, u32::from(byte));
    }

    fn receive(&self) -> Option<u8> {
        let word: u32 = self.registers.read(RECEIVE);
        (word & NOT_READY == 0).then_some(word as u8)
    }

    /// The last byte may still be in the shift register, of which the UART tells nothing.
    fn drain(&self) {
        while self.registers.read::<u32>(INTERRUPT_PENDING) & BELOW_WATERMARK == 0 {}
    }
}
