//! RISC-V's timer: the core-local interruptor in machine mode, and SBI in supervisor mode.

use core::arch::asm;
use core::num::NonZeroU64;

use super::{Registers, Timer};
use crate::arch;
use crate::board::BOARD;

#[repr(C)]
struct Clint {
    registers: Registers,
    /// In hertz.
    frequency: NonZeroU64,
}

driver!("clint", Clint as Timer);

const COMPARE: usize = 0x4000;
const TIME: usize = 0xbff8;

/// The SBI extension whose function 0 sets the timer.
const SBI_TIME: u32 = u32::from_be_bytes(*b"TIME");

impl Timer for Clint {
    fn frequency(&self) -> NonZeroU64 {
        self.frequency
    }

    fn ticks(&self) -> u64 {
        if !arch::is_supervisor() {
            return self.registers.read(TIME);
        }
        let ticks;
        // SAFETY: reads a counter, which SBI emulates on a hart that lacks it.
        unsafe { asm!("rdtime {}", out(reg) ticks, options(nomem, nostack)) };
        ticks
    }

    fn set_alarm(&self, ticks: u64) {
        if !arch::is_supervisor() {
            return self.registers.write(COMPARE + 8 * BOARD.boot_core, ticks);
        }
        // SAFETY: the call changes the timer and the two result registers, and nothing else.
        unsafe {
            asm!(
                "ecall",
                inout("a0") ticks => _, out("a1") _, in("a6") 0, in("a7") SBI_TIME,
                options(nostack),
            );
        }
    }

    fn cancel_alarm(&self) {
        self.set_alarm(u64::MAX);
    }
}
