//! The actual length at the start of a varying string.

#[derive(Clone, Copy)]
pub(super) struct Header {
    /// It has 16 bits, as in GNU CHILL, and not 32.
    pub short: bool,
}

impl Header {
    pub fn bytes(self) -> usize {
        if self.short { size_of::<u16>() } else { size_of::<u32>() }
    }

    /// # Safety
    ///
    /// `string` must be a varying string with this header.
    pub unsafe fn read(self, string: *const u8) -> usize {
        // SAFETY: the caller's promise.
        unsafe {
            if self.short { (*string.cast::<u16>()).into() } else { *string.cast::<u32>() as usize }
        }
    }

    /// # Safety
    ///
    /// As for [`read`](Self::read).
    pub unsafe fn write(self, string: *mut u8, length: usize) {
        // SAFETY: the caller's promise.
        unsafe {
            if self.short { *string.cast() = length as u16 } else { *string.cast() = length as u32 }
        }
    }
}
