//! Strings of every kind, seen as a run of elements.

use crate::function::Function;
use crate::place::{Bits, Operand, Origin, Place};
use crate::representation::{Representation, low_bits};
use crate::search::last_with_effects;
use chill_abi::{Service, Status};
use chill_middle::{self as ir, BinaryOp, Condition};

use chill_model::{Constant, Logic, ModeId, StringElement, Value, ValueKind};

/// The elements of a string value, where they lie.
#[derive(Clone, Copy)]
pub struct Elements {
    pub kind: StringElement,
    /// The place of element 0.
    pub first: Place,
    pub length: ir::Value,
    /// What the length cannot exceed.
    pub limit: u64,
}

impl<'p> Function<'_, 'p> {
    /// Evaluates a string, or a single character or boolean.
    pub fn string(&mut self, value: &'p Value) -> Elements {
        if let (ValueKind::Constant(Constant::String(text)), Some(string)) =
            (&value.kind, self.modes.string(value.mode))
        {
            return self.constant_elements(string.element, text);
        }
        let operand = self.value(value);
        self.elements(operand)
    }

    /// The elements of a string, or a single character or boolean as a string of length 1.
    pub fn elements(&mut self, operand: Operand) -> Elements {
        let place = self.in_memory(operand);
        self.elements_at(place)
    }

    /// The elements that a string location holds at present.
    pub fn elements_at(&mut self, place: Place) -> Elements {
        let Some(string) = self.modes.string(place.mode) else {
            let kind = match self.modes.scalar(place.mode) {
                Some(ir::Scalar::Bool) => StringElement::Bool,
                Some(ir::Scalar::U8) => StringElement::Char,
                _ => StringElement::WideChar,
            };
            let first = self.first_element(place, kind, 0);
            return Elements { kind, first, length: self.code.int(1), limit: 1 };
        };
        let length = if string.varying {
            let field = self.length_field(place);
            self.load(field)
        } else {
            self.extent(place)
        };
        let first = self.first_element(place, string.element, string.header());
        Elements { kind: string.element, first, length, limit: string.length }
    }

    /// The actual length of a varying string.
    pub fn length_field(&mut self, string: Place) -> Place {
        let is_short = self.modes.string(string.mode).is_some_and(|mode| mode.short_length);
        self.part_at(string, if is_short { ModeId::USHORT } else { ModeId::UINT }, 0)
    }

    /// The element at a position, which is not checked.
    pub fn element_at(&mut self, elements: Elements, position: ir::Value) -> Place {
        let (first, mode) = (elements.first, elements.kind.mode());
        match elements.kind {
            StringElement::Bool => self.bit_part(first, mode, position, 1),
            kind => self.byte_part(first, mode, position, kind.bits() / 8),
        }
    }

    /// Evaluates the parts of a concatenation, or any other string as its only part. No part but
    /// the first overlaps `target`, so they can be copied there in order.
    pub fn string_parts(
        &mut self,
        value: &'p Value,
        kind: StringElement,
        target: Origin,
    ) -> Vec<Elements> {
        let mut values = Vec::new();
        flatten(value, &mut values);
        let last_effect = last_with_effects(values.iter().copied());
        let parts = values.into_iter().enumerate().map(|(index, value)| {
            let part = self.string(value);
            let part = self.with_kind(part, kind);
            let overlaps = index > 0 && self.unit.summary.may_overlap(part.first.origin, target);
            if overlaps || index < last_effect { self.snapshot_elements(part) } else { part }
        });
        parts.collect()
    }

    pub fn total_length(&mut self, parts: &[Elements]) -> ir::Value {
        let zero = self.code.int(0);
        parts.iter().fold(zero, |total, part| self.add(total, part.length))
    }

    /// Stores parts whose total length is known to fit.
    pub fn put_string(&mut self, place: Place, parts: &[Elements]) {
        let target = self.elements_at(place);
        let length = self.join(target, parts);
        if self.modes.string(place.mode).is_some_and(|string| string.varying) {
            let field = self.length_field(place);
            self.store(field, length);
        }
    }

    /// A concatenation, as a value of its own mode.
    pub fn concatenate(&mut self, value: &'p Value, kind: StringElement) -> Operand {
        let mut values = Vec::new();
        flatten(value, &mut values);
        let is_scalar = |mode: ModeId| self.modes.scalar(mode).is_some();
        if !is_scalar(value.mode) || !values.iter().all(|part| is_scalar(part.mode)) {
            let parts = self.string_parts(value, kind, Origin::Temporary);
            let joined = self.joined(kind, &parts);
            return self.string_operand(joined, value.mode);
        }
        let (mut joined, mut length) = (self.code.int(0), 0);
        for part in values {
            let bits = self.scalar(part);
            let bits = self.bits_of_scalar(bits);
            let bits = self.shift(BinaryOp::Shl, bits, length);
            joined = self.or(joined, bits);
            length += self.modes.string(part.mode).map_or(1, |string| string.length);
        }
        Operand::Scalar(value.mode, joined)
    }

    /// Elements that are known to fit a string mode, as a value of it.
    pub fn string_operand(&mut self, elements: Elements, mode: ModeId) -> Operand {
        let mut place = self.with_mode(elements.first, mode, elements.length);
        if self.modes.string(mode).is_some_and(|string| string.varying) {
            place = self.temporary(mode, place.extent);
            self.put_string(place, &[elements]);
        }
        self.read(place)
    }

    /// Elements that nothing can change.
    pub fn snapshot_elements(&mut self, elements: Elements) -> Elements {
        if elements.first.origin.can_change() {
            self.joined(elements.kind, &[elements])
        } else {
            elements
        }
    }

    /// Widens characters, or narrows them with RANGEFAIL for one that does not fit.
    pub fn with_kind(&mut self, elements: Elements, kind: StringElement) -> Elements {
        if elements.kind == kind {
            return elements;
        }
        let converted = self.new_elements(kind, elements.length, elements.limit);
        self.repeat(elements.length, |this, position| {
            let [from, to] = [elements, converted].map(|each| this.element_at(each, position));
            let character = this.read(from);
            let character = this.number_of(character);
            this.confine(character, this.modes.bounds(kind.mode()), Status::RANGEFAIL);
            this.store(to, character.value);
        });
        converted
    }

    /// An Int below, at or above zero, by the first of `count` elements at which strings differ.
    pub fn order_of_elements(&mut self, strings: [Elements; 2], count: ir::Value) -> ir::Value {
        let [left, right] = strings.map(|each| self.address(each.first));
        match strings[0].kind {
            StringElement::Char => self.code.compare_memory(left, right, count),
            StringElement::Bool => {
                let [left_bit, right_bit] = strings.map(|each| self.bit_offset(each.first));
                let arguments = [left, left_bit, right, right_bit, count];
                self.code.service(Service::BitsCompare, &arguments)[0]
            }
            StringElement::WideChar => {
                let (done, zero) = (self.code.block(), self.code.int(0));
                let order = self.code.block_param(done, ir::Type::Int);
                self.repeat(count, |this, position| {
                    let places = strings.map(|each| this.element_at(each, position));
                    let [left, right] = places.map(|place| this.load(place));
                    let difference = this.subtract(left, right);
                    let same = this.is_zero(difference);
                    this.unless_goto(same, ir::Edge::new(done, &[difference]));
                });
                self.code.jump(ir::Edge::new(done, &[zero]));
                self.code.switch_to(done);
                order
            }
        }
    }

    /// AND, OR or XOR of bit strings (5.3.3, 5.3.4).
    pub fn bit_logic(&mut self, operator: Logic, operands: [Operand; 2], mode: ModeId) -> Operand {
        let same_length = operands.iter().all(|operand| {
            self.modes.scalar(operand.mode()).is_some()
                && self.modes.extent(operand.mode()) == self.modes.extent(mode)
        });
        if same_length && self.modes.scalar(mode).is_some() {
            let [left, right] = operands.map(Operand::scalar);
            return Operand::Scalar(mode, self.combine(operator, left, right));
        }
        let [left, right] = operands.map(|operand| self.elements(operand));
        let equal = self.code.compare(Condition::Eq, left.length, right.length);
        self.require(equal, Status::RANGEFAIL);
        let right = self.joined(StringElement::Bool, &[right]);
        self.map_words(left, mode, |this, word, index| {
            let other = this.word_at(right.first, index);
            let other = this.load(other);
            this.combine(operator, word, other)
        })
    }

    /// NOT of a bit string (5.3.9).
    pub fn invert_bits(&mut self, operand: Operand, mode: ModeId) -> Operand {
        if let (Operand::Scalar(_, bits), Some(_)) = (operand, self.modes.scalar(mode)) {
            let all = low_bits(self.modes.extent(mode));
            return Operand::Scalar(mode, self.code.binary_imm(BinaryOp::Xor, bits, all));
        }
        let elements = self.elements(operand);
        self.map_words(elements, mode, |this, word, _| this.not(word))
    }

    /// A copy of a bit string with each of its 64-bit words changed.
    fn map_words(
        &mut self,
        bits: Elements,
        mode: ModeId,
        change: impl FnOnce(&mut Self, ir::Value, ir::Value) -> ir::Value,
    ) -> Operand {
        let result = self.joined(StringElement::Bool, &[bits]);
        let padded = self.plus(bits.length, 63);
        let words = self.shift(BinaryOp::UShr, padded, 6);
        self.repeat(words, |this, index| {
            let place = this.word_at(result.first, index);
            let word = this.load(place);
            let word = change(this, word, index);
            this.store(place, word);
        });
        self.string_operand(result, mode)
    }

    /// A temporary that holds the parts, from the start of a word and in whole words.
    fn joined(&mut self, kind: StringElement, parts: &[Elements]) -> Elements {
        let length = self.total_length(parts);
        let limit = parts.iter().fold(0u64, |total, part| total.saturating_add(part.limit));
        let joined = self.new_elements(kind, length, limit);
        self.join(joined, parts);
        joined
    }

    /// Copies parts to one after another, and gives their total length.
    fn join(&mut self, target: Elements, parts: &[Elements]) -> ir::Value {
        let mut position = self.code.int(0);
        for part in parts {
            let to = self.element_at(target, position);
            if self.known(part.length) == Some(1) {
                let element = self.load(part.first);
                self.store(to, element);
            } else if part.kind == StringElement::Bool {
                self.copy_bits(to, part.first, part.length);
            } else {
                let bytes = self.times(part.length, part.kind.bits() / 8);
                self.copy_bytes(to, part.first, bytes);
            }
            position = self.add(position, part.length);
        }
        position
    }

    fn new_elements(&mut self, kind: StringElement, length: ir::Value, limit: u64) -> Elements {
        let bits = self.times(length, kind.bits());
        let bytes = self.bytes_of_bits(bits);
        let address = self.dynamic_scratch(bytes, limit.saturating_mul(kind.bits()).div_ceil(8));
        let words = Place { align: 8, ..self.place(kind.mode(), address, Origin::Temporary) };
        Elements { kind, first: self.run_from(words, kind), length, limit }
    }

    /// The first of a run of elements of unknown length, which starts at the address of a place.
    pub fn run_from(&mut self, start: Place, kind: StringElement) -> Place {
        let (offset, width) = (self.code.int(0), self.code.int(1));
        let bits = Bits { offset, multiple: u64::MAX, width, confined: false };
        Place { mode: kind.mode(), bits: (kind == StringElement::Bool).then_some(bits), ..start }
    }

    fn first_element(&mut self, string: Place, kind: StringElement, header: u64) -> Place {
        match kind {
            StringElement::Bool => self.bit_field(string, ModeId::BOOL, 8 * header, 1),
            _ => self.part_at(string, kind.mode(), header),
        }
    }
}

fn flatten<'p>(value: &'p Value, parts: &mut Vec<&'p Value>) {
    match &value.kind {
        ValueKind::Concatenate(values) => values.iter().for_each(|part| flatten(part, parts)),
        _ => parts.push(value),
    }
}
