//! A view of a program's character string.

use core::ops::Range;

use chill_abi::io::Characters;

/// Narrow or wide characters. It is not a slice, because a program may name one string as both
/// the text argument and an element of the io list.
#[derive(Clone, Copy)]
pub(super) struct Chars {
    start: *const u8,
    length: usize,
    wide: bool,
}

impl Chars {
    /// # Safety
    ///
    /// `length` characters at `start` must be aligned and readable for as long as the view is used.
    pub unsafe fn new(start: *const u8, length: usize, wide: bool) -> Self {
        Self { start, length, wide }
    }

    pub fn len(self) -> usize {
        self.length
    }

    /// The address of the characters, if each is one byte.
    pub fn narrow(self) -> Option<*const u8> {
        (!self.wide).then_some(self.start)
    }

    pub fn get(self, index: usize) -> Option<u16> {
        // SAFETY: the index is within the characters that the maker of the view vouched for.
        (index < self.length).then(|| unsafe {
            if self.wide {
                *self.start.cast::<u16>().add(index)
            } else {
                (*self.start.add(index)).into()
            }
        })
    }

    pub fn iter(self) -> impl Iterator<Item = u16> {
        (0..).map_while(move |index| self.get(index))
    }

    /// As much of `range` as there is.
    pub fn slice(self, range: Range<usize>) -> Self {
        let end = range.end.min(self.length);
        let start = range.start.min(end);
        let address = self.start.wrapping_add(start << usize::from(self.wide));
        Self { start: address, length: end - start, ..self }
    }

    pub fn skip(self, count: usize) -> Self {
        self.slice(count..self.length)
    }

    /// How many characters at the start are wanted.
    pub fn span(self, wanted: impl Fn(u16) -> bool) -> usize {
        self.iter().take_while(|&character| wanted(character)).count()
    }

    /// The character at `index` if it is ASCII, and otherwise 0.
    pub fn ascii(self, index: usize) -> u8 {
        self.get(index).filter(|&character| character < 128).unwrap_or(0) as u8
    }
}

impl Characters for Chars {
    fn character(self, offset: usize) -> Option<u16> {
        self.get(offset)
    }
}

/// The UTF-8 form of wide characters, or `None` at a surrogate that lacks its partner.
pub(super) fn utf8(characters: Chars) -> impl Iterator<Item = Option<([u8; 4], usize)>> {
    char::decode_utf16(characters.iter()).map(|character| {
        let mut bytes = [0; 4];
        let length = character.ok()?.encode_utf8(&mut bytes).len();
        Some((bytes, length))
    })
}
