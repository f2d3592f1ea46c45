//! Array and structure tuples (5.2.5).

use crate::assign::{Prepared, Shape};
use crate::encode::is_zero;
use crate::function::Function;
use crate::place::{Operand, Origin, Place};
use crate::representation::Representation;
use crate::search::last_with_effects;
use chill_abi::Status;
use chill_middle::{self as ir, Condition};
use chill_model::layout::Stride;
use chill_model::{Array, ArrayTuple, Constant, ModeId, RangeSet, Structure, Value, ValueKind};

impl<'p> Function<'_, 'p> {
    /// Prepares a composite tuple or constant piece by piece. Gives None for other values, and
    /// for a structure whose parameters must be compared with the target's.
    pub fn prepare_tuple(
        &mut self,
        value: &'p Value,
        shape: &Shape,
        target: Origin,
    ) -> Option<Prepared<'p>> {
        let (modes, dynamic) = (self.modes, self.modes[value.mode].dynamic);
        if modes.structure(shape.mode).is_some() && shape.extent.is_some() && !dynamic {
            return None;
        }
        let prepared = match &value.kind {
            ValueKind::Constant(
                constant @ (Constant::Array(_) | Constant::Struct(_) | Constant::Powerset(_)),
            ) => Prepared::Constant(value.mode, constant),
            ValueKind::PowersetTuple(members) => {
                Prepared::Members(self.members(members, value.mode))
            }
            ValueKind::ArrayTuple(tuple) => {
                if dynamic {
                    self.require_positions(tuple, shape);
                }
                self.prepare_array(tuple, modes.array(value.mode)?, target)
            }
            ValueKind::StructTuple(entries) => {
                let structure = modes.structure(value.mode)?;
                if dynamic {
                    let fields = entries.iter().flat_map(|entry| &entry.0);
                    fields.for_each(|&field| self.require_field(shape, structure, field));
                }
                self.prepare_struct(entries, structure, target)
            }
            _ => return None,
        };
        if !dynamic {
            self.require_same_shape(&value.mode.into(), shape);
        }
        Some(prepared)
    }

    pub fn put_array(
        &mut self,
        place: Place,
        entries: &[(&RangeSet, Prepared<'p>)],
        otherwise: Option<&Prepared<'p>>,
    ) {
        if let Some(otherwise) = otherwise {
            let named = positions(entries.iter().map(|entry| entry.0));
            let end = named.last().map_or(0, |last| last + 1);
            self.put_positions(place, &RangeSet::range(0, end - 1).difference(&named), otherwise);
            let extent = self.extent(place);
            let rest = self.plus(extent, -(end as i64));
            self.put_run(place, end as u64, rest, otherwise);
        }
        for (positions, value) in entries {
            self.put_positions(place, positions, value);
        }
    }

    /// Stores one value in `count` elements of an array, from position `first` on.
    pub fn put_run(&mut self, place: Place, first: u64, count: ir::Value, value: &Prepared<'p>) {
        let Some(array) = self.modes.array(place.mode) else { return };
        let first = self.word(first);
        let several = self.known(count).is_none_or(|count| count > 1);
        let start = self.array_element(place, array, first);
        match (array.stride, value) {
            (Stride::Bytes { step, .. }, _)
                if several && step == self.modes.bytes(array.element) =>
            {
                if let Some(byte) = self.repeated_byte(array.element, value) {
                    let bytes = self.times(count, step);
                    return self.fill_bytes(start, byte, bytes);
                }
            }
            (Stride::Bits { step: 1, .. }, Prepared::Operand(Operand::Scalar(_, element)))
                if several
                    && self.modes.discrete(array.element).is_some_and(|each| each.low == 0) =>
            {
                let bit = self.bits_of_scalar(*element);
                return self.fill_bits(start, bit, count);
            }
            _ => {}
        }
        self.repeat(count, |this, index| {
            let position = this.add(first, index);
            let element = this.array_element(place, array, position);
            this.put(element, value);
        });
    }

    pub fn put_struct(&mut self, place: Place, entries: &[(&[usize], Prepared<'p>)]) {
        let Some(structure) = self.modes.structure(place.mode) else { return };
        if !structure.alternatives.is_empty() && self.modes.needs_clearing(place.mode) {
            self.reset(place);
        }
        for (fields, value) in entries {
            for &field in *fields {
                let field = self.field(place, structure, field);
                self.put(field, value);
            }
        }
    }

    fn prepare_array(
        &mut self,
        tuple: &'p ArrayTuple,
        array: Array,
        target: Origin,
    ) -> Prepared<'p> {
        let values = tuple.entries.iter().map(|entry| &entry.1).chain(tuple.otherwise.as_deref());
        let components = values.map(|value| (value, array.element)).collect();
        let mut prepared = self.prepare_components(components, target).into_iter();
        let entries = tuple.entries.iter().map(|entry| &entry.0).zip(&mut prepared).collect();
        Prepared::Array(entries, prepared.next().map(Box::new))
    }

    fn prepare_struct(
        &mut self,
        entries: &'p [(Vec<usize>, Value)],
        structure: &Structure,
        target: Origin,
    ) -> Prepared<'p> {
        let mode = |fields: &[usize]| structure.fields[fields[0]].mode;
        let components = entries.iter().map(|(fields, value)| (value, mode(fields))).collect();
        let prepared = self.prepare_components(components, target);
        Prepared::Struct(entries.iter().map(|entry| &entry.0[..]).zip(prepared).collect())
    }

    /// Neither a later component nor the store of any component can change one of the results.
    fn prepare_components(
        &mut self,
        components: Vec<(&'p Value, ModeId)>,
        target: Origin,
    ) -> Vec<Prepared<'p>> {
        let last_effect = last_with_effects(components.iter().map(|component| component.0));
        let prepared = components.into_iter().enumerate().map(|(index, (value, mode))| {
            let mut prepared =
                self.at(value.span, |this| this.prepare(value, &mode.into(), target));
            self.protect(&mut prepared, &|this, origin| {
                index < last_effect || this.unit.summary.may_overlap(origin, target)
            });
            prepared
        });
        prepared.collect()
    }

    /// Conditions b3 and b5 of 5.2.5, for a tuple that takes the extent of its target.
    fn require_positions(&mut self, tuple: &ArrayTuple, shape: &Shape) {
        let named = positions(tuple.entries.iter().map(|entry| &entry.0));
        let end = named.last().map_or(0, |last| last + 1);
        let extent = self.shape_extent(shape);
        let fits = match tuple.otherwise {
            Some(_) => self.code.compare_imm(Condition::UGe, extent, end as i64),
            None if named.count() == end => {
                self.code.compare_imm(Condition::Eq, extent, end as i64)
            }
            None => self.code.bool(false),
        };
        self.require(fits, Status::RANGEFAIL);
    }

    fn put_positions(&mut self, place: Place, positions: &RangeSet, value: &Prepared<'p>) {
        for &(first, last) in positions.ranges() {
            let count = self.word((last - first + 1) as u64);
            self.put_run(place, first as u64, count, value);
        }
    }

    /// The byte that every byte of a value is, if that is known.
    fn repeated_byte(&mut self, mode: ModeId, value: &Prepared<'p>) -> Option<ir::Value> {
        let zero = match *value {
            Prepared::Operand(Operand::Scalar(_, scalar)) if self.modes.bytes(mode) == 1 => {
                return Some(self.bits_of_scalar(scalar));
            }
            Prepared::Operand(Operand::Scalar(_, scalar)) => {
                scalar == self.zero(self.type_of(scalar))
            }
            Prepared::Constant(mode, constant) => is_zero(self.modes, mode, constant),
            _ => false,
        };
        zero.then(|| self.code.int(0))
    }
}

fn positions<'a>(sets: impl Iterator<Item = &'a RangeSet>) -> RangeSet {
    sets.flat_map(RangeSet::ranges).copied().collect()
}
