//! What READTEXT and WRITETEXT have in common: the format and the io list (Z.200 7.5.3).

use core::slice;

use chill_abi::Status;
use chill_abi::io::{
    Argument, Conversion, Edit, Item, RecordForm, RecordMode, StoredClause, TextCall, TextKind,
    Width,
};

use crate::io::Outcome;
use crate::io::characters::Chars;
use crate::io::convert::Element;

pub(super) struct Call<'a> {
    pub description: &'a TextCall,
    pub format: Chars,
    /// Counted from the lower bound.
    pub index: u64,
    arguments: *const Argument,
    /// How many elements of the io list have been taken.
    taken: u32,
    transfers: u32,
}

impl<'a> Call<'a> {
    /// # Safety
    ///
    /// `description` must have a constant format, and describe `arguments`.
    pub unsafe fn constant(
        description: *const TextCall,
        index: u64,
        arguments: *const Argument,
    ) -> (Self, &'a [StoredClause]) {
        // SAFETY: the caller's promise.
        unsafe {
            let description = &*description;
            let length = description.format_length as usize;
            let format = Chars::new(description.format, length, description.wide_format);
            let clauses =
                slice::from_raw_parts(description.clauses, description.clause_count as usize);
            (Self { description, format, index, arguments, taken: 0, transfers: 0 }, clauses)
        }
    }

    /// # Safety
    ///
    /// The first of `arguments` must be the format, which the call does not change, and
    /// `description` must describe the rest.
    pub unsafe fn computed(
        description: *const TextCall,
        index: u64,
        arguments: *const Argument,
    ) -> Self {
        // SAFETY: the caller's promise.
        unsafe {
            let (description, Argument { word, length }) = (&*description, *arguments);
            let start = core::ptr::with_exposed_provenance(word as usize);
            let format = Chars::new(start, length as usize, description.wide_format);
            Self { description, format, index, arguments: arguments.add(1), taken: 0, transfers: 0 }
        }
    }

    pub fn format_text(&self, start: u32, length: u32) -> Chars {
        self.format.skip(start as usize).slice(0..length as usize)
    }

    pub fn width(&mut self, width: Width) -> Outcome<usize> {
        match width {
            Width::Constant(width) => Ok(width as usize),
            Width::Variable => self.next()?.width(),
        }
    }

    /// The next element, which must suit the conversion.
    pub fn element(&mut self, how: &Conversion) -> Outcome<Element<'a>> {
        let element = self.next()?;
        how.objection(element.item().kind).map_or(Ok(element), |_| Err(Status::TEXTFAIL))
    }

    fn next(&mut self) -> Outcome<Element<'a>> {
        if self.taken == self.description.item_count {
            return Err(Status::TEXTFAIL);
        }
        let at = self.taken as usize;
        self.taken += 1;
        // SAFETY: there are `item_count` items and arguments, each as its item says.
        unsafe {
            let item: &Item = &**self.description.items.add(at);
            Ok(Element::new(item, &*self.arguments.add(at)))
        }
    }

    /// Notes an io clause, which a string cannot take.
    pub fn begin_transfer(&mut self) -> Outcome {
        self.transfers = self.transfers.wrapping_add(1);
        if self.description.text == TextKind::String { Err(Status::TEXTFAIL) } else { Ok(()) }
    }

    /// The record mode of the text location's access.
    pub fn record_mode(&self, text_length: usize) -> RecordMode {
        let fixed = self.description.text == TextKind::Static;
        let (most, character_bytes) =
            (text_length as u64, 1 + u8::from(self.description.wide_text));
        RecordMode {
            head_bits: 0,
            element_bits: 8 * u64::from(character_bytes),
            least: if fixed { most } else { 0 },
            most,
            size: most * u64::from(character_bytes),
            form: if fixed { RecordForm::Static } else { RecordForm::Dynamic },
            character_bytes,
            indexed: false,
            text: true,
        }
    }

    pub fn progress(&self, index: usize) -> u64 {
        u64::from(self.taken.wrapping_add(self.transfers)) << 32 ^ index as u64
    }

    /// At the end of the format, no element may be left.
    pub fn finish(&self) -> Outcome {
        if self.taken == self.description.item_count { Ok(()) } else { Err(Status::TEXTFAIL) }
    }
}

/// Where an editing code moves the actual index to (7.5.6).
pub(super) fn destination(edit: Edit, index: usize, width: usize) -> Outcome<usize> {
    match edit {
        Edit::Space | Edit::Right => Ok(index + width),
        Edit::Left => index.checked_sub(width).ok_or(Status::TEXTFAIL),
        Edit::Tabulate => Ok(width),
    }
}
