//! The attributes of a text location (7.5.8).

use crate::function::Function;
use chill_abi::io::{TEXT_BYTES, Text};
use chill_abi::{Service, Status};
use chill_middle::{self as ir, Condition, Scalar};
use chill_model::io::TextAttribute;
use chill_model::{Location, ModeId, ModeKind, StringElement, StringMode, Value};
use std::mem::offset_of;

/// A reference of a text location. While it is null, it stands for the sub-location.
#[derive(Clone, Copy)]
pub struct Reference {
    field: usize,
    sub_location: u64,
}

pub const RECORD: Reference =
    Reference { field: offset_of!(Text, record_reference), sub_location: TEXT_BYTES };
pub const ACCESS: Reference = Reference {
    field: offset_of!(Text, access_reference),
    sub_location: offset_of!(Text, access) as u64,
};

impl<'p> Function<'_, 'p> {
    pub(super) fn text_attribute(&mut self, which: TextAttribute, text: &'p Location) -> ir::Value {
        let text = self.location_address(text);
        let mut field = |offset: usize| self.code.load(Scalar::U32, text, offset as i32);
        match which {
            TextAttribute::Record => self.get_reference(text, RECORD),
            TextAttribute::Access => self.get_reference(text, ACCESS),
            TextAttribute::Index => {
                let [index, spilled] =
                    [offset_of!(Text, index), offset_of!(Text, spilled)].map(field);
                self.add(index, spilled)
            }
            TextAttribute::EndOfLine => {
                let (index, record) =
                    (field(offset_of!(Text, index)), self.get_reference(text, RECORD));
                let length = self.code.load(Scalar::U32, record, 0);
                let at_end = self.code.compare(Condition::UGe, index, length);
                self.bits_of_scalar(at_end)
            }
        }
    }

    pub(super) fn get_reference(&mut self, text: ir::Value, reference: Reference) -> ir::Value {
        let set = self.code.load(Scalar::Ptr, text, reference.field as i32);
        let (unset, own) = (self.is_zero(set), self.offset(text, reference.sub_location));
        self.select(unset, own, set)
    }

    pub(super) fn set_reference(
        &mut self,
        text: &'p Location,
        reference: Reference,
        to: &'p Location,
    ) {
        let (text, to) = (self.location_address(text), self.location_address(to));
        self.code.store(Scalar::Ptr, text, reference.field as i32, to);
    }

    /// A negative index, taken as unsigned, is above every text length.
    pub(super) fn set_text_index(&mut self, text: &'p Location, index: &'p Value) {
        let record = self.text_record_mode(text.mode);
        let arguments = [
            self.location_address(text),
            self.word(record.length),
            self.word((record.element == StringElement::WideChar).into()),
            self.number(index).value,
        ];
        self.io_service(Service::SetTextIndex, &arguments, &[Status::TEXTFAIL]);
    }

    /// The text record mode of a text mode. A string is its own text record (7.5.3).
    pub(super) fn text_record_mode(&self, mode: ModeId) -> StringMode {
        let record =
            if let ModeKind::Text(text) = self.modes[mode].kind { text.record } else { mode };
        self.modes.string(record).expect("a text record is a string")
    }
}
