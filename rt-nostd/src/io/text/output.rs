//! A text record that WRITETEXT is filling (Z.200 7.5.5, 7.5.6).

use core::ops::Range;

use chill_abi::Status;
use chill_abi::io::Conversion;

use super::record::{Record, SPACE};
use crate::io::Outcome;
use crate::io::characters::{Chars, utf8};
use crate::io::console::print;
use crate::{Platform, Stream};

pub(in crate::io) struct Output<'a> {
    pub record: &'a mut Record,
    /// Where a full record goes, so that a line on the console may be of any length.
    pub console: Option<(&'a mut dyn Platform, Stream)>,
}

impl Output<'_> {
    /// Writes an external representation of `length` characters, justified in `width` unless that
    /// is 0. `emit` writes the given part of it.
    pub fn field(
        &mut self,
        how: &Conversion,
        width: usize,
        length: usize,
        emit: &mut dyn FnMut(&mut Self, Range<usize>) -> Outcome,
    ) -> Outcome {
        let width = if width == 0 { length } else { width };
        self.reserve(width)?;
        if length > width && how.evidence {
            return self.fill(b'*'.into(), width);
        }
        let (shown, spare) = (length.min(width), width.saturating_sub(length));
        let padding = how.padding.unwrap_or(SPACE);
        let (before, first) = if how.left { (0, 0) } else { (spare, length - shown) };
        self.fill(padding, before)?;
        emit(self, first..first + shown)?;
        self.fill(padding, spare - before)
    }

    pub fn characters(&mut self, how: &Conversion, width: usize, text: Chars) -> Outcome {
        self.field(how, width, text.len(), &mut |output, part| output.put(text.slice(part)))
    }

    pub fn ascii(&mut self, how: &Conversion, width: usize, text: &[u8]) -> Outcome {
        // SAFETY: the view is of a slice that outlives the call.
        self.characters(how, width, unsafe { Chars::new(text.as_ptr(), text.len(), false) })
    }

    pub fn put(&mut self, text: Chars) -> Outcome {
        if self.record.copy(text) {
            return Ok(());
        }
        self.reserve(text.len())?;
        if text.narrow().is_some() || self.console.is_none() {
            return text.iter().try_for_each(|character| self.push(character));
        }
        utf8(text).try_for_each(|encoded| {
            let (bytes, length) = encoded.ok_or(Status::TEXTFAIL)?;
            bytes.into_iter().take(length).try_for_each(|byte| self.push(byte.into()))
        })
    }

    #[inline]
    pub fn fill(&mut self, character: u16, count: usize) -> Outcome {
        if count == 0 { Ok(()) } else { self.repeat(character, count) }
    }

    #[inline(never)]
    fn repeat(&mut self, character: u16, count: usize) -> Outcome {
        self.reserve(count)?;
        (0..count).try_for_each(|_| self.push(character))
    }

    /// Sets the actual index, and appends spaces if it is beyond the actual length.
    pub fn move_to(&mut self, column: usize) -> Outcome {
        let index = column.checked_sub(self.record.spilled).ok_or(Status::TEXTFAIL)?;
        if index > self.record.capacity() && self.console.is_none() {
            return Err(Status::TEXTFAIL);
        }
        self.record.index = index.min(self.record.len());
        self.fill(SPACE, index - self.record.index)
    }

    #[inline(never)]
    pub fn push(&mut self, character: u16) -> Outcome {
        if self.record.room() == 0
            && let Some((platform, stream)) = &mut self.console
        {
            self.record.spill(|text| print(*platform, *stream, text));
        }
        self.record.push(character)
    }

    /// Fails before anything is written if `count` characters will not fit.
    fn reserve(&self, count: usize) -> Outcome {
        let fits = count <= self.record.room() || self.console.is_some();
        if fits { Ok(()) } else { Err(Status::TEXTFAIL) }
    }
}
