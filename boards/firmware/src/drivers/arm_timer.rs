//! The virtual timer of Arm's Generic Timer.

use core::arch::asm;
use core::num::NonZeroU64;

use super::{Gic, Timer};

pub struct ArmTimer {
    pub gic: Gic,
    pub interrupt: usize,
}

impl Timer for ArmTimer {
    fn start(&self) {
        set_enabled(false);
        self.gic.enable(self.interrupt);
    }

    fn frequency(&self) -> NonZeroU64 {
        let frequency;
        // SAFETY: reads a register that EL1 may always read.
        unsafe { asm!("mrs {}, cntfrq_el0", out(reg) frequency, options(nomem, nostack)) };
        NonZeroU64::new(frequency).unwrap_or(NonZeroU64::MIN)
    }

    fn ticks(&self) -> u64 {
        let ticks;
        // SAFETY: reads a register that EL1 may always read. The barrier keeps readings in order.
        unsafe { asm!("isb", "mrs {}, cntvct_el0", out(reg) ticks, options(nomem, nostack)) };
        ticks
    }

    fn set_alarm(&self, ticks: u64) {
        // SAFETY: the register belongs to this timer, which nothing else uses.
        unsafe { asm!("msr cntv_cval_el0, {}", in(reg) ticks, options(nostack)) };
        set_enabled(true);
    }

    fn handle_interrupt(&self) {
        self.gic.handle(|| set_enabled(false));
    }
}

fn set_enabled(enabled: bool) {
    // SAFETY: the register belongs to this timer, which nothing else uses.
    unsafe { asm!("msr cntv_ctl_el0, {}", "isb", in(reg) u64::from(enabled), options(nostack)) };
}
