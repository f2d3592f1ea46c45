//! What the firmware is told of the board that it runs on.
//!
//! The linker script writes this record as 64-bit words. It names each driver by a symbol, so the
//! linker drops the drivers that a board does not use.

use core::slice;

use crate::console::Uart;
use crate::drivers::{Calendar, InterruptController, Power, Registers, Timer};

#[repr(C)]
pub(crate) struct Board {
    pub boot_core: usize,
    /// Not 0 if hart 0 has no supervisor mode.
    pub monitor_hart: usize,
    pub ram_start: usize,
    pub heap_start: usize,
    pub ram_end: usize,
    pub outermost_recursion: usize,
    pub process_recursion: usize,
    pub console: Device<dyn Uart>,
    pub timer: Device<dyn Timer>,
    pub interrupts: Device<dyn InterruptController>,
    pub calendar: Device<dyn Calendar>,
    pub power: Device<dyn Power>,
    setup: *const Setting,
    setup_count: usize,
}

// SAFETY: the linker script lays out a constant of this type, with each driver in the place for its
// kind of device, and with the words that the driver's own type is made of.
unsafe extern "Rust" {
    #[link_name = "chill_board"]
    pub(crate) safe static BOARD: Board;
}

impl Board {
    /// Routes pins and starts clocks, as the description asks.
    pub fn set_up(&self) {
        // SAFETY: the linker script lays out this many settings at this address.
        for setting in unsafe { slice::from_raw_parts(self.setup, self.setup_count) } {
            let others = setting.register.read::<u32>(0) & !(setting.mask as u32);
            setting.register.write(0, others | setting.value as u32);
        }
    }
}

/// The fields of a driver, and zeros after them.
pub(crate) type Words = [u64; 3];

#[repr(C)]
pub(crate) struct Device<Kind: ?Sized + 'static> {
    driver: fn(&'static Words) -> &'static Kind,
    words: Words,
}

impl<Kind: ?Sized> Device<Kind> {
    pub fn get(&'static self) -> &'static Kind {
        (self.driver)(&self.words)
    }
}

/// Some bits of a 32-bit register.
#[repr(C)]
struct Setting {
    register: Registers,
    mask: u64,
    value: u64,
}
