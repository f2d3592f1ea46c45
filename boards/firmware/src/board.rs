//! What the firmware is told of the board that it runs on.

use crate::drivers::{Calendar, Power, Timer, Uart};

pub struct Board {
    pub console: &'static dyn Uart,
    pub timer: &'static dyn Timer,
    /// Without one, the wall clock starts at 1970.
    pub calendar: Option<&'static dyn Calendar>,
    /// Without one, the core sleeps for ever when the program ends.
    pub power: Option<&'static dyn Power>,
    pub outermost_recursion: usize,
    pub process_recursion: usize,
}

/// Addresses in RAM, in ascending order, and the core that is to run.
#[cfg(target_os = "none")]
#[repr(C)]
pub(crate) struct Layout {
    /// First, because the start-up code reads it.
    pub boot_core: usize,
    pub ram_start: usize,
    pub heap_start: usize,
    pub ram_end: usize,
}

// SAFETY: the crate generated for the board defines the first as a constant of this type, and the
// linker script lays out the second as four constant 64-bit words.
#[cfg(target_os = "none")]
unsafe extern "Rust" {
    #[link_name = "CHILL_BOARD"]
    pub(crate) safe static BOARD: Board;
    #[link_name = "chill_layout"]
    pub(crate) safe static LAYOUT: Layout;
}
