//! READTEXT and WRITETEXT (7.5.3): all arguments are evaluated, and then one service runs the format.

use super::data::Constant;
use super::record::access_mode;
use crate::function::Function;
use crate::place::{Operand, Origin, Place};
use crate::representation::Representation;
use crate::search::has_effects;
use chill_abi::io::{Argument, Direction, Format, StoredClause, TextCall, TextKind};
use chill_abi::{Service, Status};
use chill_middle::{self as ir, Base, Condition, DataId};
use chill_model::io::{TextItem, TextTransfer};

use chill_model::{self as model, FloatWidth, LocationKind, ModeKind, StringElement, Value};
use std::mem::offset_of;

/// The words of an [`Argument`]. A scalar value needs only the first.
type Words = Vec<ir::Value>;

/// A location that has no address, and the temporary that is read into in its stead.
struct StandIn {
    location: Place,
    temporary: Place,
    before: Operand,
}

impl<'p> Function<'_, 'p> {
    pub(super) fn text_transfer(&mut self, transfer: &'p TextTransfer) {
        let text = self.text_place(transfer);
        let index = self.record_index(text.mode, transfer.index.as_ref());
        let constant = constant_format(&transfer.format);
        let mut arguments = Vec::new();
        if constant.is_none() {
            // The copy keeps the call from changing its own format.
            arguments.push(self.string_words(&transfer.format, |_, _| true));
        }
        let stand_ins = self.io_list(transfer, text, &mut arguments);
        let call = self.text_call(transfer, constant);
        let [address, length] = self.text_words(transfer, text);
        let arguments =
            [self.code.data_address(call), address, length, index, self.argument_array(&arguments)];
        let (service, failure) = match (transfer.write, constant) {
            (true, Some(_)) => (Service::WriteText, Status::WRITEFAIL),
            (true, None) => (Service::WriteTextInterpreted, Status::WRITEFAIL),
            (false, Some(_)) => (Service::ReadText, Status::READFAIL),
            (false, None) => (Service::ReadTextInterpreted, Status::READFAIL),
        };
        let status = self.code.service(service, &arguments)[0];
        // What was read before an exception stays assigned.
        stand_ins.into_iter().for_each(|stand_in| self.copy_back(stand_in));
        match self.text_kind(transfer) {
            TextKind::String => self.check_status(status, &[Status::TEXTFAIL]),
            _ => {
                let all = [Status::TEXTFAIL, Status::NOTCONNECTED, Status::RANGEFAIL, failure];
                self.check_status(status, &all);
            }
        }
    }

    /// The text argument. One that is a value is copied if a later argument could change it.
    fn text_place(&mut self, transfer: &'p TextTransfer) -> Place {
        let place = self.location(&transfer.text);
        if matches!(transfer.text.kind, LocationKind::Held(_))
            && place.origin.can_change()
            && (transfer.items.iter().any(has_effects) || has_effects(&transfer.format))
        {
            return self.copy_of(Operand::Memory(place));
        }
        place
    }

    fn text_kind(&self, transfer: &TextTransfer) -> TextKind {
        match self.modes[transfer.text.mode].kind {
            ModeKind::Text(text) if access_mode(self.modes, text.access).dynamic => {
                TextKind::Dynamic
            }
            ModeKind::Text(_) => TextKind::Static,
            _ => TextKind::String,
        }
    }

    /// The address and the length of the text argument, as its [`TextKind`] defines them.
    fn text_words(&mut self, transfer: &TextTransfer, text: Place) -> [ir::Value; 2] {
        if self.text_kind(transfer) != TextKind::String {
            [self.address(text), self.word(self.text_record_mode(text.mode).length)]
        } else if transfer.write {
            [self.address(text), self.extent(text)]
        } else {
            let characters = self.elements_at(text);
            [self.address(characters.first), characters.length]
        }
    }

    fn io_list(
        &mut self,
        transfer: &'p TextTransfer,
        text: Place,
        arguments: &mut Vec<Words>,
    ) -> Vec<StandIn> {
        let last_effect = transfer.items.iter().rposition(has_effects);
        let into_string = transfer.write && self.text_kind(transfer) == TextKind::String;
        let mut stand_ins = Vec::new();
        for (position, item) in transfer.items.iter().enumerate() {
            let at_risk = |this: &Self, origin| {
                Some(position) < last_effect
                    || (into_string && this.unit.summary.may_overlap(origin, text.origin))
            };
            arguments.push(match item {
                TextItem::Value(value) if self.modes.string(value.mode).is_some() => {
                    self.string_words(value, at_risk)
                }
                TextItem::Value(value) => vec![self.scalar_word(value)],
                TextItem::Location(location) => {
                    let place = self.location(location);
                    self.location_words(place, &mut stand_ins)
                }
            });
        }
        stand_ins
    }

    fn scalar_word(&mut self, value: &'p Value) -> ir::Value {
        let mut scalar = self.scalar(value);
        if self.modes.float(value.mode).is_some() {
            scalar = self.with_width(scalar, FloatWidth::Double);
        }
        self.bits_of_scalar(scalar)
    }

    /// The address and number of a string's elements, which are copied if they are `at_risk`.
    fn string_words(&mut self, value: &'p Value, at_risk: impl Fn(&Self, Origin) -> bool) -> Words {
        if self.modes.string(value.mode).is_some_and(|string| string.element == StringElement::Bool)
        {
            let operand = self.value(value);
            let risky = matches!(operand, Operand::Memory(place) if at_risk(self, place.origin));
            let operand = if risky { self.snapshot(operand) } else { operand };
            return self.bit_string(operand).into();
        }
        let mut characters = self.string(value);
        if at_risk(self, characters.first.origin) {
            characters = self.snapshot_elements(characters);
        }
        vec![self.address(characters.first), characters.length]
    }

    /// The address of a bit string whose elements start at a byte, and their number.
    pub(super) fn bit_string(&mut self, operand: Operand) -> [ir::Value; 2] {
        let place = self.addressable(operand);
        let header = self.modes.string(place.mode).map_or(0, |string| string.header());
        let address = self.address(place);
        [self.offset(address, header), self.elements_at(place).length]
    }

    fn location_words(&mut self, location: Place, stand_ins: &mut Vec<StandIn>) -> Words {
        let mut place = location;
        if !self.is_addressable(location, location.mode) {
            let before = self.read(location);
            place = self.copy_of(before);
            stand_ins.push(StandIn { location, temporary: place, before });
        }
        let is_string = self.modes.string(place.mode).is_some();
        vec![self.address(place), if is_string { self.extent(place) } else { self.code.int(1) }]
    }

    /// A scalar that was not changed is left alone, since another element may be the same location.
    fn copy_back(&mut self, StandIn { location, temporary, before }: StandIn) {
        let after = self.read(temporary);
        let changed = if self.modes.scalar(location.mode).is_some() {
            let [before, after] = [before, after].map(|each| self.bits_of_scalar(each.scalar()));
            self.code.compare(Condition::Ne, before, after)
        } else {
            self.code.bool(true)
        };
        self.when(changed, |this| this.write(location, after));
    }

    fn argument_array(&mut self, arguments: &[Words]) -> ir::Value {
        if arguments.is_empty() {
            return self.code.null();
        }
        let step = size_of::<Argument>() as u64;
        let array = self.scratch(step * arguments.len() as u64);
        for (words, position) in arguments.iter().zip(0..) {
            let argument = self.offset(array, step * position);
            self.store_words(argument, words);
        }
        array
    }

    /// The [`TextCall`], with the clauses of a constant format.
    fn text_call(
        &mut self,
        transfer: &TextTransfer,
        constant: Option<(&[u16], Format<&[u16]>)>,
    ) -> DataId {
        let [text, format] = [transfer.text.mode, transfer.format.mode]
            .map(|mode| self.text_record_mode(mode).element);
        let mut call = Constant::of::<TextCall>("text call")
            .count(offset_of!(TextCall, item_count), transfer.items.len())
            .byte(offset_of!(TextCall, text), self.text_kind(transfer) as u8)
            .byte(offset_of!(TextCall, wide_text), (text == StringElement::WideChar).into())
            .byte(
                offset_of!(TextCall, short_length),
                self.text_record_mode(transfer.text.mode).short_length.into(),
            )
            .byte(offset_of!(TextCall, wide_format), (format == StringElement::WideChar).into());
        let items: Vec<_> = transfer.items.iter().map(|item| self.item(transfer, item)).collect();
        if !items.is_empty() {
            let list = Constant::list("io list", &items).share(self.unit);
            call = call.address(offset_of!(TextCall, items), Base::Data(list));
        }
        if let Some((characters, parsed)) = constant {
            let stored: Vec<_> = parsed.clauses().map(StoredClause::new).collect();
            let clauses = self.unit.bytes(stored.iter().flat_map(|each| each.bytes()).collect(), 4);
            call = call
                .address(
                    offset_of!(TextCall, format),
                    Base::Data(self.unit.text_data(format, characters)),
                )
                .count(offset_of!(TextCall, format_length), characters.len())
                .address(offset_of!(TextCall, clauses), Base::Data(clauses))
                .count(offset_of!(TextCall, clause_count), stored.len());
        }
        call.share(self.unit)
    }

    fn item(&mut self, transfer: &TextTransfer, item: &TextItem) -> DataId {
        match item {
            TextItem::Value(value) => self.unit.item_data(value.mode, Direction::Write, transfer),
            TextItem::Location(location) => {
                self.unit.item_data(location.mode, Direction::Read, transfer)
            }
        }
    }
}

/// A format that is known and well formed. The interpreter causes TEXTFAIL for one that is not.
fn constant_format(format: &Value) -> Option<(&[u16], Format<&[u16]>)> {
    let model::Constant::String(characters) = format.constant()? else { return None };
    Some((characters, Format::parse(&characters[..]).ok()?))
}
