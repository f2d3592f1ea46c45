//! An element of an io list. All access to the program's values and locations is here.

use core::slice;

use chill_abi::Status;
use chill_abi::io::{Argument, Item, ItemKind, Literal, Passing};

use crate::io::Outcome;
use crate::io::characters::Chars;
use crate::io::text::Shape;
use crate::io::varying::Header;

#[derive(Clone, Copy)]
pub(in crate::io) struct Element<'a> {
    item: &'a Item,
    argument: &'a Argument,
}

impl<'a> Element<'a> {
    /// # Safety
    ///
    /// `argument` must hold what `item` says. The element may be given only to the converter of
    /// its kind, and to one that reads only if it is a location.
    pub unsafe fn new(item: &'a Item, argument: &'a Argument) -> Self {
        Self { item, argument }
    }

    pub fn item(self) -> &'a Item {
        self.item
    }

    /// A discrete value, or the bits of a float.
    pub fn word(self) -> u64 {
        self.argument.word
    }

    fn address<T>(self) -> *mut T {
        core::ptr::with_exposed_provenance_mut(self.argument.word as usize)
    }

    /// The actual length of a string value, or the string length of a location.
    pub fn length(self) -> usize {
        self.argument.length as usize
    }

    /// The element as a variable clause width. A location gives what it holds at this moment.
    pub fn width(self) -> Outcome<usize> {
        if self.item.kind != ItemKind::Integer {
            return Err(Status::TEXTFAIL);
        }
        let unused = 64 - 8 * u32::from(self.item.bytes);
        // SAFETY: the location is an integer of `bytes` bytes.
        let word = unsafe {
            match (self.item.passing, self.item.bytes) {
                (Passing::Value, _) => self.word(),
                (_, 1) => u64::from(*self.address::<u8>()),
                (_, 2) => u64::from(*self.address::<u16>()),
                (_, 4) => u64::from(*self.address::<u32>()),
                _ => *self.address::<u64>(),
            }
        };
        if self.item.signed && ((word << unused) as i64) < 0 {
            return Err(Status::TEXTFAIL);
        }
        Ok(word.min(u32::MAX.into()) as usize)
    }

    /// Whether the mode has this discrete value.
    pub fn admits(self, value: i128) -> bool {
        let bound = |word: u64| if self.item.signed { (word as i64).into() } else { word.into() };
        (bound(self.item.low)..=bound(self.item.high)).contains(&value)
    }

    /// Assigns to a discrete or float location.
    pub fn assign(self, word: u64) {
        // SAFETY: the location has `bytes` bytes and is naturally aligned.
        unsafe {
            match self.item.bytes {
                1 => *self.address() = word as u8,
                2 => *self.address() = word as u16,
                4 => *self.address() = word as u32,
                _ => *self.address() = word,
            }
        }
    }

    pub fn literals(self) -> &'a [Literal] {
        // SAFETY: the item of a set or boolean has this many literals.
        unsafe { slice::from_raw_parts(self.item.literals, self.item.literal_count as usize) }
    }

    /// The name of one of [`Self::literals`].
    pub fn name(self, literal: &Literal) -> Chars {
        let start = self.item.literals.cast::<u8>().wrapping_add(literal.offset as usize);
        // SAFETY: the names lie in the same constant object as the literals.
        unsafe { Chars::new(start, literal.length as usize, false) }
    }

    /// A character value, or a character string value.
    pub fn characters(self) -> Chars {
        let (start, length) = match self.item.kind {
            // Every target is little-endian.
            ItemKind::Character => ((&raw const self.argument.word).cast(), 1),
            _ => (self.address::<u8>().cast_const(), self.length()),
        };
        // SAFETY: the argument, and the string that it points at, last for the call.
        unsafe { Chars::new(start, length, self.item.bytes == 2) }
    }

    /// The bits of a bit string value.
    pub fn bits(self) -> impl Iterator<Item = u8> {
        // SAFETY: the string has `length` bits.
        (0..self.length())
            .map(move |at| unsafe { *self.address::<u8>().add(at / 8) } >> (at % 8) & 1)
    }

    /// Of a character or string location.
    pub fn shape(self) -> Shape {
        let (varying, bits) = (self.is_varying(), self.item.kind == ItemKind::BitString);
        Shape::String { length: self.length(), varying, bits }
    }

    /// How many of the `available` characters or bits the location takes, if that is enough.
    pub fn takes(self, available: usize) -> Option<usize> {
        (self.is_varying() || available >= self.length()).then(|| available.min(self.length()))
    }

    /// Assigns characters, or the digits of a bit string, to a character or string location.
    pub fn assign_string(self, text: Chars) {
        let text = text.slice(0..self.length());
        let start = self.address::<u8>().wrapping_add(self.header().map_or(0, Header::bytes));
        for (at, character) in text.iter().enumerate() {
            // SAFETY: `at` is below the string length. If `text` is part of the location, it
            // starts no earlier, so nothing is overwritten before it is read.
            unsafe {
                match (self.item.kind, self.item.bytes) {
                    (ItemKind::BitString, _) => {
                        let byte = &mut *start.add(at / 8);
                        *byte = *byte & !(1 << (at % 8)) | (character as u8 & 1) << (at % 8);
                    }
                    (_, 2) => *start.cast::<u16>().add(at) = character,
                    _ => *start.add(at) = character as u8,
                }
            }
        }
        if let Some(header) = self.header() {
            // SAFETY: a varying string starts with its actual length.
            unsafe { header.write(self.address(), text.len()) };
        }
    }

    fn is_varying(self) -> bool {
        self.header().is_some()
    }

    fn header(self) -> Option<Header> {
        let short = self.item.passing == Passing::ShortVarying;
        (short || self.item.passing == Passing::Varying).then_some(Header { short })
    }
}
