//! Device drivers. Each is a constant that a board description fills in.

#[cfg(target_arch = "aarch64")]
mod arm_timer;
mod calendar;
#[cfg(target_arch = "riscv64")]
mod clint;
#[cfg(target_arch = "aarch64")]
mod gic;
mod ns16550;
mod pl011;
mod power;
mod registers;

use core::num::NonZeroU64;

pub use calendar::{Goldfish, Pl031};
#[cfg(target_arch = "riscv64")]
pub use clint::Clint;
pub use ns16550::Ns16550;
pub use pl011::Pl011;
pub use power::SifiveTest;
pub use registers::Registers;
#[cfg(target_arch = "aarch64")]
pub use {arm_timer::ArmTimer, gic::Gic, power::PsciHvc};

/// A serial port, with 8 data bits, no parity and one stop bit.
pub trait Uart: Sync {
    fn start(&self);
    /// Waits for room in the FIFO.
    fn send(&self, byte: u8);
    fn receive(&self) -> Option<u8>;
    /// Waits until the last byte is on the line.
    fn drain(&self);
}

/// A 64-bit counter that never goes back, with an alarm that interrupts this core.
pub trait Timer: Sync {
    fn start(&self);
    /// Ticks in a second.
    fn frequency(&self) -> NonZeroU64;
    fn ticks(&self) -> u64;
    /// Replaces the alarm. One that has already passed interrupts at once.
    fn set_alarm(&self, ticks: u64);
    /// Withdraws the interrupt.
    fn handle_interrupt(&self);
}

/// A real-time clock.
pub trait Calendar: Sync {
    fn unix_milliseconds(&self) -> i64;
}

pub trait Power: Sync {
    /// May return before the power has gone.
    fn off(&self, status: u8);
}
