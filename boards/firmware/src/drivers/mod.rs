//! Device drivers. Each is a few constant words that a board description fills in.

/// Exports a driver, a `repr(C)` structure of 64-bit numbers, for linker scripts to name.
macro_rules! driver {
    ($name:literal, $driver:ty as $kind:path) => {
        const _: () = {
            assert!(size_of::<$driver>() <= size_of::<crate::board::Words>());

            #[unsafe(export_name = concat!("chill_driver_", $name))]
            fn driver(words: &'static crate::board::Words) -> &'static dyn $kind {
                // SAFETY: the driver fits in the words, and the linker script puts its fields there.
                unsafe { &*words.as_ptr().cast::<$driver>() }
            }
        };
    };
}

#[cfg(target_arch = "aarch64")]
mod arm_timer;
#[cfg(target_arch = "aarch64")]
mod bcm2836;
mod cadence;
mod calendar;
#[cfg(target_arch = "riscv64")]
mod clint;
#[cfg(target_arch = "aarch64")]
mod gic;
mod ns16550;
mod pl011;
#[cfg(target_arch = "riscv64")]
mod plic;
mod power;
mod registers;
mod sifive_uart;

use core::num::NonZeroU64;

pub(crate) use registers::Registers;

/// A 64-bit counter that never goes back, with an alarm that wakes this core.
pub(crate) trait Timer {
    /// Ticks in a second.
    fn frequency(&self) -> NonZeroU64;
    fn ticks(&self) -> u64;
    /// Replaces the alarm. One that has already passed rings at once.
    fn set_alarm(&self, ticks: u64);
    fn cancel_alarm(&self);
}

/// Gathers the devices' lines into this core's one interrupt.
pub(crate) trait InterruptController {
    /// Masks every line, whatever a loader has left, and lets the timer's alarm through.
    fn start(&self);
    fn has(&self, line: u32) -> bool;
    fn unmask(&self, line: u32);
    fn mask(&self, line: u32);
    /// Masks one pending line and returns it.
    fn take(&self) -> Option<u32>;
}

/// A real-time clock.
pub(crate) trait Calendar {
    fn unix_milliseconds(&self) -> i64;
}

pub(crate) trait Power {
    /// May return before the power has gone.
    fn off(&self, status: u8);
}
