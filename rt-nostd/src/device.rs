//! Device registers. Each service makes exactly one access, which no compiler can see into.

use core::ptr;

use crate::arch;
use crate::kernel::Kernel;

impl Kernel<'_> {
    /// # Safety
    ///
    /// `value` must be writable, and on a board `address` must be that of a register of `bytes`.
    pub unsafe fn device_read(&mut self, address: u64, bytes: u64, value: *mut u64) -> u64 {
        if !self.platform.has_devices() {
            self.report_absent_device("read", address, bytes);
            return 0;
        }
        let register = ptr::with_exposed_provenance::<u8>(address as usize);
        // SAFETY: the caller vouches for both pointers.
        unsafe {
            value.write(match bytes {
                1 => register.read_volatile().into(),
                2 => register.cast::<u16>().read_volatile().into(),
                4 => register.cast::<u32>().read_volatile().into(),
                _ => register.cast::<u64>().read_volatile(),
            });
        }
        arch::device_barrier();
        1
    }

    /// # Safety
    ///
    /// On a board, `address` must be that of a register of `bytes`.
    pub unsafe fn device_write(&mut self, address: u64, bytes: u64, value: u64) -> u64 {
        if !self.platform.has_devices() {
            self.report_absent_device("write", address, bytes);
            return 0;
        }
        let register = ptr::with_exposed_provenance_mut::<u8>(address as usize);
        arch::device_barrier();
        // SAFETY: the caller vouches for the register.
        unsafe {
            match bytes {
                1 => register.write_volatile(value as u8),
                2 => register.cast::<u16>().write_volatile(value as u16),
                4 => register.cast::<u32>().write_volatile(value as u32),
                _ => register.cast::<u64>().write_volatile(value),
            }
        }
        1
    }
}
