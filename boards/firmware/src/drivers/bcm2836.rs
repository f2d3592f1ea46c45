//! The Raspberry Pi's two interrupt controllers: one for the cores, and one for the peripherals.

use super::{InterruptController, Registers};
use crate::board::BOARD;

#[repr(C)]
struct Bcm2836 {
    local: Registers,
    peripheral: Registers,
}

driver!("bcm2836", Bcm2836 as InterruptController);

const PERIPHERAL_ROUTING: usize = 0x0c;
/// These have a word for each core.
const CORE_TIMERS: usize = 0x40;
const CORE_MAILBOXES: usize = 0x50;
const VIRTUAL_TIMER: u32 = 1 << 3;

/// These have two words, for 64 lines.
const PENDING: usize = 0x04;
const ENABLE: usize = 0x10;
const DISABLE: usize = 0x1c;
const FAST_INTERRUPT: usize = 0x0c;
const DISABLE_BASIC: usize = 0x24;

const LINES: u32 = 64;

impl InterruptController for Bcm2836 {
    fn start(&self) {
        for register in [DISABLE, DISABLE + 4, DISABLE_BASIC] {
            self.peripheral.write(register, u32::MAX);
        }
        self.peripheral.write(FAST_INTERRUPT, 0u32);
        self.local.write(PERIPHERAL_ROUTING, BOARD.boot_core as u32);
        self.local.write(CORE_MAILBOXES + 4 * BOARD.boot_core, 0u32);
        self.local.write(CORE_TIMERS + 4 * BOARD.boot_core, VIRTUAL_TIMER);
    }

    fn has(&self, line: u32) -> bool {
        line < LINES
    }

    fn unmask(&self, line: u32) {
        self.peripheral.write_bit(ENABLE, line);
    }

    fn mask(&self, line: u32) {
        self.peripheral.write_bit(DISABLE, line);
    }

    fn take(&self) -> Option<u32> {
        let word = |offset| u64::from(self.peripheral.read::<u32>(offset));
        let lines = |offset| word(offset) | word(offset + 4) << 32;
        let line = (lines(PENDING) & lines(ENABLE)).trailing_zeros();
        self.has(line).then_some(line).inspect(|&line| self.mask(line))
    }
}
