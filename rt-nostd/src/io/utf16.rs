//! Reading text that starts with a UTF-16 byte-order mark, as if it were UTF-8.

use super::Outcome;
use super::line::Source;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum ByteOrder {
    Little,
    Big,
}

impl ByteOrder {
    pub const MARK_BYTES: usize = 2;

    /// That of a stream which starts with these bytes, if it is UTF-16.
    pub fn of(start: &[u8]) -> Option<Self> {
        match start {
            [0xFF, 0xFE, ..] => Some(Self::Little),
            [0xFE, 0xFF, ..] => Some(Self::Big),
            _ => None,
        }
    }
}

/// With no byte order, it is the source as it is. Otherwise it is one character ahead after a `peek`.
pub(super) struct Decoded<'s> {
    source: &'s mut dyn Source,
    order: Option<ByteOrder>,
    character: [u8; 4],
    start: usize,
    end: usize,
}

impl<'s> Decoded<'s> {
    pub fn new(source: &'s mut dyn Source, order: Option<ByteOrder>) -> Self {
        Self { source, order, character: [0; 4], start: 0, end: 0 }
    }

    fn unit(&mut self) -> Outcome<Option<u16>> {
        let mut bytes = [0; 2];
        for byte in &mut bytes {
            let Some(&next) = self.source.peek()?.first() else { return Ok(None) };
            *byte = next;
            self.source.consume(1);
        }
        let unit = u16::from_le_bytes(bytes);
        Ok(Some(if self.order == Some(ByteOrder::Big) { unit.swap_bytes() } else { unit }))
    }
}

impl Source for Decoded<'_> {
    fn peek(&mut self) -> Outcome<&[u8]> {
        if self.order.is_none() {
            return self.source.peek();
        }
        if self.start == self.end
            && let Some(first) = self.unit()?
        {
            let second = if (0xD800..0xDC00).contains(&first) { self.unit()? } else { None };
            let character = char::decode_utf16([first].into_iter().chain(second)).next();
            let character = character.and_then(Result::ok).unwrap_or(char::REPLACEMENT_CHARACTER);
            (self.start, self.end) = (0, character.encode_utf8(&mut self.character).len());
        }
        Ok(self.character.get(self.start..self.end).unwrap_or_default())
    }

    fn consume(&mut self, count: usize) {
        match self.order {
            Some(_) => self.start += count,
            None => self.source.consume(count),
        }
    }
}
