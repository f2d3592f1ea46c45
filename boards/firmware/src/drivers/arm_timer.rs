//! The virtual timer of Arm's Generic Timer.

use core::arch::asm;
use core::num::NonZeroU64;

use super::Timer;

#[repr(C)]
struct ArmTimer {
    /// In hertz, or 0 for what the boot firmware has put in CNTFRQ.
    frequency: u64,
}

driver!("arm_generic", ArmTimer as Timer);

impl Timer for ArmTimer {
    fn frequency(&self) -> NonZeroU64 {
        let mut frequency = self.frequency;
        if frequency == 0 {
            // SAFETY: reads a register that EL1 may always read.
            unsafe { asm!("mrs {}, cntfrq_el0", out(reg) frequency, options(nomem, nostack)) };
        }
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

    fn cancel_alarm(&self) {
        set_enabled(false);
    }
}

fn set_enabled(enabled: bool) {
    // SAFETY: the register belongs to this timer, which nothing else uses.
    unsafe { asm!("msr cntv_ctl_el0, {}", "isb", in(reg) u64::from(enabled), options(nostack)) };
}
