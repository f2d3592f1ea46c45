//! Volatile access to a device's registers.

use core::ptr;

/// The address of a driver's own device. Only a board description makes one.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub(crate) struct Registers(usize);

impl Registers {
    pub fn read<T: Copy>(self, offset: usize) -> T {
        // SAFETY: the description vouches for the device, and a driver names only its own registers.
        unsafe { ptr::with_exposed_provenance::<T>(self.0 + offset).read_volatile() }
    }

    pub fn write<T: Copy>(self, offset: usize, value: T) {
        // SAFETY: as for `read`.
        unsafe { ptr::with_exposed_provenance_mut::<T>(self.0 + offset).write_volatile(value) }
    }

    /// Writes a word with a single 1, at place `bit` of the bits that start at `offset`.
    #[cfg(target_arch = "aarch64")]
    pub fn write_bit(self, offset: usize, bit: u32) {
        self.write(offset + bit as usize / 32 * 4, 1u32 << (bit % 32));
    }
}
