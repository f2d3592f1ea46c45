//! A text record and its actual index, for the length of one call.

use core::slice;

use chill_abi::Status;
use chill_abi::io::Text;

use crate::io::Outcome;
use crate::io::characters::Chars;
use crate::io::varying::Header;

pub(in crate::io) const SPACE: u16 = b' ' as u16;

pub(in crate::io) struct Record {
    start: *mut u8,
    wide: bool,
    header: Header,
    capacity: usize,
    /// The actual length, which is never above `capacity`.
    length: usize,
    pub index: usize,
    /// How much of the line has gone to the console ahead of this record.
    pub spilled: usize,
}

impl Record {
    /// # Safety
    ///
    /// `string` must be a varying string of `capacity` characters that outlives the result.
    pub unsafe fn of_string(string: *mut u8, header: Header, capacity: usize, wide: bool) -> Self {
        // SAFETY: a varying string is its actual length and then its characters.
        let (length, start) = unsafe { (header.read(string), string.add(header.bytes())) };
        Self { start, wide, header, capacity, length: length.min(capacity), index: 0, spilled: 0 }
    }

    /// # Safety
    ///
    /// `text` must be a text location of this text length, which outlives the result.
    pub unsafe fn of_text(text: *mut Text, capacity: usize, wide: bool) -> Self {
        // SAFETY: the text record reference is to a string of the text record mode (7.5.8).
        unsafe {
            let string =
                Self::of_string(record_reference(text), Header { short: false }, capacity, wide);
            Self { index: (*text).index as usize, spilled: (*text).spilled as usize, ..string }
        }
    }

    /// Stores the actual length and, in `text` unless that is null, the actual index.
    ///
    /// # Safety
    ///
    /// `text` must be null or the location that this was made from.
    pub unsafe fn store(&self, text: *mut Text) {
        // SAFETY: both constructors put `start` just after the actual length.
        unsafe { self.header.write(self.start.sub(self.header.bytes()), self.length) };
        // SAFETY: the caller's promise.
        if let Some(text) = unsafe { text.as_mut() } {
            text.index = self.index as u32;
            text.spilled = self.spilled as u32;
        }
    }

    pub fn capacity(&self) -> usize {
        self.capacity
    }

    pub fn len(&self) -> usize {
        self.length
    }

    pub fn room(&self) -> usize {
        self.capacity.saturating_sub(self.index)
    }

    /// The actual index, counted from the start of the line.
    pub fn column(&self) -> usize {
        self.spilled + self.index
    }

    pub fn characters(&self) -> Chars {
        // SAFETY: the actual length is within the string.
        unsafe { Chars::new(self.start, self.length, self.wide) }
    }

    pub fn bytes(&self) -> &[u8] {
        // SAFETY: the actual length is within the string.
        unsafe { slice::from_raw_parts(self.start, self.length << usize::from(self.wide)) }
    }

    /// All of the string, for a record to be read into.
    pub fn space(&mut self) -> &mut [u8] {
        // SAFETY: the string has `capacity` characters.
        unsafe { slice::from_raw_parts_mut(self.start, self.capacity << usize::from(self.wide)) }
    }

    /// Starts a new line, of which the string holds `length` characters.
    pub fn restart(&mut self, length: usize) {
        (self.length, self.index, self.spilled) = (length.min(self.capacity), 0, 0);
    }

    /// Hands over a full narrow record, but for any UTF-8 sequence at its end, which may be
    /// unfinished. The line goes on at the start of the string.
    pub fn spill(&mut self, take: impl FnOnce(&[u8])) {
        let lead = self.bytes().iter().rev().take(3).position(|&byte| byte >= 0xC0);
        let kept = lead.map_or(0, |following| following + 1);
        let taken = self.length - kept;
        take(self.bytes().get(..taken).unwrap_or_default());
        // SAFETY: both ranges are within the actual length.
        unsafe { core::ptr::copy(self.start.add(taken), self.start, kept) };
        (self.length, self.index, self.spilled) = (kept, kept, self.spilled + taken);
    }

    pub fn push(&mut self, character: u16) -> Outcome {
        if self.room() == 0 || (character > 0xFF && !self.wide) {
            return Err(Status::TEXTFAIL);
        }
        // SAFETY: there is room, so the index is within the string.
        unsafe {
            if self.wide {
                self.start.cast::<u16>().add(self.index).write(character);
            } else {
                self.start.add(self.index).write(character as u8);
            }
        }
        self.advance(1);
        Ok(())
    }

    /// Copies narrow characters into a narrow record that has room, or else answers false.
    #[inline]
    pub fn copy(&mut self, text: Chars) -> bool {
        let Some(source) = text.narrow().filter(|_| !self.wide && text.len() < self.room()) else {
            return false;
        };
        // SAFETY: there is room, and `copy` allows the source to be part of this string.
        unsafe { core::ptr::copy(source, self.start.add(self.index), text.len()) };
        self.advance(text.len());
        true
    }

    fn advance(&mut self, count: usize) {
        self.index += count;
        self.length = self.length.max(self.index);
    }
}

/// # Safety
///
/// `text` must be a text location.
pub(super) unsafe fn record_reference(text: *mut Text) -> *mut u8 {
    // SAFETY: the caller's promise; the text record sub-location follows the header.
    unsafe {
        let set = (*text).record_reference;
        if set.is_null() { text.add(1).cast() } else { set }
    }
}
