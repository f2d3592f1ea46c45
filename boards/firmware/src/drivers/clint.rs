//! The machine timer of RISC-V's core-local interruptor.

use core::arch::asm;
use core::num::NonZeroU64;

use super::{Registers, Timer};

pub struct Clint {
    pub registers: Registers,
    /// In hertz.
    pub frequency: u64,
    pub hart: usize,
}

const COMPARE: usize = 0x4000;
const TIME: usize = 0xbff8;

/// mie.MTIE
const TIMER_INTERRUPT: u64 = 1 << 7;

impl Timer for Clint {
    fn start(&self) {
        self.set_alarm(u64::MAX);
        // SAFETY: the start-up code has installed the handler for this interrupt.
        unsafe { asm!("csrs mie, {}", in(reg) TIMER_INTERRUPT, options(nostack)) };
    }

    fn frequency(&self) -> NonZeroU64 {
        NonZeroU64::new(self.frequency).unwrap_or(NonZeroU64::MIN)
    }

    fn ticks(&self) -> u64 {
        self.registers.read(TIME)
    }

    fn set_alarm(&self, ticks: u64) {
        self.registers.write(COMPARE + 8 * self.hart, ticks);
    }

    fn handle_interrupt(&self) {
        self.set_alarm(u64::MAX);
    }
}
