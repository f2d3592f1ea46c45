//! Volatile access to a device's registers.

use core::ptr;

#[derive(Clone, Copy)]
pub struct Registers(usize);

impl Registers {
    /// # Safety
    ///
    /// `address` must be that of the device whose driver gets the result.
    pub const unsafe fn at(address: usize) -> Self {
        Self(address)
    }

    pub(super) fn read<T: Copy>(self, offset: usize) -> T {
        // SAFETY: by `at` this is the driver's device, and a driver names only its own registers.
        unsafe { ptr::with_exposed_provenance::<T>(self.0 + offset).read_volatile() }
    }

    pub(super) fn write<T: Copy>(self, offset: usize, value: T) {
        // SAFETY: as for `read`.
        unsafe { ptr::with_exposed_provenance_mut::<T>(self.0 + offset).write_volatile(value) }
    }
}
