//! Strings of bits at any offset. Bit 0 is the least significant bit of byte 0.

/// The most bits that lie within 8 bytes wherever they start.
const CHUNK: u64 = 56;

/// # Safety
///
/// The bytes that hold both ranges must be valid.
pub(crate) unsafe fn bits_copy(
    to: *mut u8,
    to_bit: u64,
    from: *const u8,
    from_bit: u64,
    count: u64,
) {
    let (to, from) = (Position::new(to, to_bit), Position::new(from, from_bit));
    // SAFETY: every chunk lies within the ranges.
    let copy = |(at, width)| unsafe { to.after(at).store(width, from.after(at).load(width)) };
    // Where the ranges overlap, each bit is read before it is overwritten.
    if to <= from { chunks(count).for_each(copy) } else { chunks(count).rev().for_each(copy) }
}

/// # Safety
///
/// The bytes that hold the range must be valid.
pub(crate) unsafe fn bits_fill(to: *mut u8, to_bit: u64, value: u64, count: u64) {
    let (to, pattern) = (Position::new(to, to_bit), if value == 0 { 0 } else { u64::MAX });
    // SAFETY: every chunk lies within the range.
    chunks(count).for_each(|(at, width)| unsafe { to.after(at).store(width, pattern) });
}

/// # Safety
///
/// The bytes that hold both ranges must be valid.
pub(crate) unsafe fn bits_compare(
    left: *const u8,
    left_bit: u64,
    right: *const u8,
    right_bit: u64,
    count: u64,
) -> i64 {
    let (left, right) = (Position::new(left, left_bit), Position::new(right, right_bit));
    for (at, width) in chunks(count) {
        // SAFETY: every chunk lies within the ranges.
        let (left, right) = unsafe { (left.after(at).load(width), right.after(at).load(width)) };
        if left != right {
            return if left >> (left ^ right).trailing_zeros() & 1 == 1 { 1 } else { -1 };
        }
    }
    0
}

/// The offset and width of each piece of `count` bits.
fn chunks(count: u64) -> impl DoubleEndedIterator<Item = (u64, u64)> {
    (0..count.div_ceil(CHUNK)).map(move |index| (index * CHUNK, CHUNK.min(count - index * CHUNK)))
}

#[derive(Clone, Copy, PartialEq, PartialOrd)]
struct Position {
    byte: *mut u8,
    /// Less than 8.
    bit: u64,
}

impl Position {
    fn new(base: *const u8, bit: u64) -> Self {
        Self { byte: base.cast_mut().wrapping_add((bit / 8) as usize), bit: bit % 8 }
    }

    fn after(self, bits: u64) -> Self {
        Self::new(self.byte, self.bit + bits)
    }

    /// The bytes that hold `width` bits from here, each with its shift in a little-endian word.
    fn bytes(self, width: u64) -> impl Iterator<Item = (*mut u8, usize)> {
        let count = (self.bit + width).div_ceil(8) as usize;
        (0..count).map(move |index| (self.byte.wrapping_add(index), 8 * index))
    }

    fn mask(self, width: u64) -> u64 {
        ((1 << width) - 1) << self.bit
    }

    /// # Safety
    ///
    /// The bytes that hold the bits must be readable.
    unsafe fn load(self, width: u64) -> u64 {
        // SAFETY: these are just the bytes that the caller vouches for.
        let parts = self.bytes(width).map(|(byte, shift)| u64::from(unsafe { *byte }) << shift);
        (parts.fold(0, |word, part| word | part) & self.mask(width)) >> self.bit
    }

    /// # Safety
    ///
    /// The bytes that hold the bits must be writable.
    unsafe fn store(self, width: u64, value: u64) {
        for (byte, shift) in self.bytes(width) {
            let (mask, bits) =
                ((self.mask(width) >> shift) as u8, (value << self.bit >> shift) as u8);
            // SAFETY: these are just the bytes that the caller vouches for.
            unsafe { *byte = *byte & !mask | bits & mask };
        }
    }
}
