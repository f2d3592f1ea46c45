//! RISC-V's platform-level interrupt controller.
//!
//! A line that has been taken stays claimed, which masks it. Completing it at once would latch a
//! second request from a device that has yet to be served.

use super::{InterruptController, Registers};
use crate::arch;
use crate::board::BOARD;

#[repr(C)]
struct Plic {
    registers: Registers,
    /// They are numbered from 1.
    lines: usize,
}

driver!("plic", Plic as InterruptController);

const PRIORITY: usize = 0;
const THRESHOLD: usize = 0;
const CLAIM: usize = 4;

impl Plic {
    /// Each hart has one for machine mode and then, but for a monitor hart, one for supervisor mode.
    fn context(&self) -> usize {
        2 * BOARD.boot_core - BOARD.monitor_hart + usize::from(arch::is_supervisor())
    }

    fn enables(&self, word: usize) -> usize {
        0x2000 + 0x80 * self.context() + 4 * word
    }

    fn control(&self, register: usize) -> usize {
        0x20_0000 + 0x1000 * self.context() + register
    }
}

impl InterruptController for Plic {
    fn start(&self) {
        for word in 0..=self.lines / 32 {
            self.registers.write(self.enables(word), 0u32);
        }
        self.registers.write(self.control(THRESHOLD), 0u32);
        arch::admit_timer_and_devices();
    }

    fn has(&self, line: u32) -> bool {
        (1..=self.lines).contains(&(line as usize))
    }

    fn unmask(&self, line: u32) {
        let word = self.enables(line as usize / 32);
        self.registers.write(word, self.registers.read::<u32>(word) | 1 << (line % 32));
        self.registers.write(PRIORITY + 4 * line as usize, 1u32);
        // This comes last, because the completion of a disabled line is ignored.
        self.registers.write(self.control(CLAIM), line);
    }

    fn mask(&self, line: u32) {
        self.registers.write(PRIORITY + 4 * line as usize, 0u32);
    }

    fn take(&self) -> Option<u32> {
        Some(self.registers.read(self.control(CLAIM))).filter(|&line| line != 0)
    }
}
