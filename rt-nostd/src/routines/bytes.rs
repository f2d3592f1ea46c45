//! Moves of many bytes. They are services because a library routine may need more stack than a
//! process has.

use core::slice;

/// # Safety
///
/// Both ranges must be valid.
pub(crate) unsafe fn bytes_copy(to: *mut u8, from: *const u8, count: u64) {
    // SAFETY: the caller vouches for the ranges, and this copy lets them overlap.
    unsafe { from.copy_to(to, count as usize) };
}

/// # Safety
///
/// The range must be valid.
pub(crate) unsafe fn bytes_fill(to: *mut u8, value: u64, count: u64) {
    // SAFETY: the caller vouches for the range.
    unsafe { to.write_bytes(value as u8, count as usize) };
}

/// # Safety
///
/// Both ranges must be valid, unless they are empty.
pub(crate) unsafe fn bytes_compare(left: *const u8, right: *const u8, count: u64) -> i64 {
    if count == 0 {
        return 0;
    }
    // SAFETY: the caller vouches for the ranges.
    let bytes = |first| unsafe { slice::from_raw_parts::<u8>(first, count as usize) };
    bytes(left).cmp(bytes(right)) as i64
}
