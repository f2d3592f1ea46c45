//! The constant description of an io list element (7.5.5).

use super::data::Constant;
use crate::representation::Representation;
use crate::unit::Unit;
use chill_abi::DataSymbol;
use chill_abi::io::{Converter, Direction, Item, ItemKind, Literal, Passing};
use chill_middle::{Base, DataId};
use chill_model::io::TextTransfer;
use chill_model::{DiscreteKind, FloatWidth, ModeId, ModeKind, Modes, Set, StringElement};
use std::mem::offset_of;
use std::sync::Arc;

impl Unit<'_> {
    /// The [`Item`] of a value, or of a location to read into.
    pub(super) fn item_data(
        &mut self,
        mode: ModeId,
        direction: Direction,
        transfer: &TextTransfer,
    ) -> DataId {
        let modes = &self.program.modes;
        let (kind, element) = kind_and_element(modes, mode);
        let passing = match modes.string(mode) {
            _ if direction == Direction::Write => Passing::Value,
            Some(string) if string.short_length => Passing::ShortVarying,
            Some(string) if string.varying => Passing::Varying,
            _ => Passing::Location,
        };
        let (low, high) = match modes.float(element) {
            Some(float) => (float.low.to_bits().into(), float.high.to_bits().into()),
            None => modes.bounds(element),
        };
        let mut item = Constant::of::<Item>("io list element")
            .byte(offset_of!(Item, kind), kind as u8)
            .byte(offset_of!(Item, passing), passing as u8)
            .byte(offset_of!(Item, bytes), modes.bytes(element) as u8)
            .byte(
                offset_of!(Item, signed),
                modes.discrete(element).is_some_and(|d| d.signed).into(),
            )
            .address(
                offset_of!(Item, converter),
                Base::Symbol(DataSymbol::Converter(Converter::of(direction, kind))),
            );
        if direction == Direction::Read {
            item = item
                .word(offset_of!(Item, low), low as u64)
                .word(offset_of!(Item, high), high as u64);
        }
        if let Some(float) =
            modes.float(element).filter(|_| direction == Direction::Write && transfer.fixed_digits)
        {
            item = item.word(
                offset_of!(Item, low),
                if float.width == FloatWidth::Single { 8 } else { 16 },
            );
        }
        let literals = literals(modes, mode, direction, transfer.lower_case);
        if !literals.is_empty() {
            let table = self.bytes(literal_table(&literals), 8);
            item = item
                .address(offset_of!(Item, literals), Base::Data(table))
                .count(offset_of!(Item, literal_count), literals.len());
        }
        item.share(self)
    }
}

/// The kind of an io list element, and its mode or, if it is a string, that of its elements.
fn kind_and_element(modes: &Modes, mode: ModeId) -> (ItemKind, ModeId) {
    match &modes[mode].kind {
        ModeKind::String(string) if string.element == StringElement::Bool => {
            (ItemKind::BitString, ModeId::BOOL)
        }
        ModeKind::String(string) => (ItemKind::CharacterString, string.element.mode()),
        ModeKind::Discrete(discrete) => match discrete.kind {
            DiscreteKind::Integer => (ItemKind::Integer, mode),
            DiscreteKind::Boolean => (ItemKind::Boolean, mode),
            DiscreteKind::Character => (ItemKind::Character, mode),
            DiscreteKind::Set(_) => (ItemKind::Set, mode),
        },
        _ => (ItemKind::Float, mode),
    }
}

/// The values and names of a set or boolean mode. Predefined names are read in either case.
fn literals(
    modes: &Modes,
    mode: ModeId,
    direction: Direction,
    lower_case: bool,
) -> Vec<(i128, String)> {
    let (literals, predefined): (Vec<_>, _) = match modes.discrete(mode).map(|mode| &mode.kind) {
        Some(DiscreteKind::Set(set)) => {
            let named = set.elements.iter().map(|element| (element.value, element.name.as_str()));
            (named.collect(), is_predefined(modes, set))
        }
        Some(DiscreteKind::Boolean) => (vec![(0, "FALSE"), (1, "TRUE")], true),
        _ => return Vec::new(),
    };
    let cases: &[bool] = match direction {
        _ if !predefined => &[false],
        Direction::Read => &[false, true],
        Direction::Write => &[lower_case],
    };
    let spell = |name: &str, lower| if lower { name.to_lowercase() } else { name.to_owned() };
    let spellings = |(value, name)| cases.iter().map(move |&lower| (value, spell(name, lower)));
    literals.into_iter().flat_map(spellings).collect()
}

fn is_predefined(modes: &Modes, set: &Arc<Set>) -> bool {
    let mut known =
        [ModeId::USAGE, ModeId::WHERE].into_iter().flat_map(|mode| modes.discrete(mode));
    known.any(|mode| matches!(&mode.kind, DiscreteKind::Set(known) if Arc::ptr_eq(known, set)))
}

/// An array of [`Literal`], and then the names.
fn literal_table(literals: &[(i128, String)]) -> Vec<u8> {
    let (mut table, mut names) = (Vec::new(), Vec::new());
    for (value, name) in literals {
        let literal = Constant::of::<Literal>("literal")
            .word(offset_of!(Literal, value), *value as u64)
            .count(offset_of!(Literal, offset), literals.len() * size_of::<Literal>() + names.len())
            .count(offset_of!(Literal, length), name.len());
        table.extend(literal.into_bytes());
        names.extend(name.bytes());
    }
    [table, names].concat()
}
