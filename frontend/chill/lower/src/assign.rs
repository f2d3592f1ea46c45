//! The assignment conditions (6.2), wherever a value reaches a location.
//!
//! A value is first *prepared*: evaluated and checked against the shape of its target. It is then
//! *put*, which cannot fail. So an exception leaves the target as it was, and a tuple or
//! concatenation needs no temporary although it reads its own target.

use crate::function::Function;
use crate::place::{Operand, Origin, Place};
use crate::powerset::Members;
use crate::representation::Representation;
use crate::string::Elements;
use chill_abi::Status;
use chill_middle::{self as ir, Condition};
use chill_model::{Constant, Location, ModeId, ModeKind, RangeSet, StringMode, Value, ValueKind};

/// What a target demands of a value.
#[derive(Clone)]
pub struct Shape {
    pub mode: ModeId,
    /// Present if the mode is dynamic.
    pub extent: Option<ir::Value>,
    /// The parameters of a dynamic tagged structure.
    pub tags: Vec<ir::Value>,
}

impl From<ModeId> for Shape {
    fn from(mode: ModeId) -> Self {
        Self { mode, extent: None, tags: Vec::new() }
    }
}

/// A value that is ready to be stored in a location of the shape that it was prepared for.
#[derive(Clone)]
pub enum Prepared<'p> {
    Operand(Operand),
    /// A composite constant, with its own mode.
    Constant(ModeId, &'p Constant),
    String(Vec<Elements>),
    Members(Vec<Members>),
    /// Values with their positions, and the value of all others.
    Array(Vec<(&'p RangeSet, Prepared<'p>)>, Option<Box<Prepared<'p>>>),
    Struct(Vec<(&'p [usize], Prepared<'p>)>),
}

impl<'p> Function<'_, 'p> {
    /// An assignment action.
    pub fn assignment(&mut self, targets: &'p [Location], value: &'p Value) {
        let places: Vec<_> = targets.iter().map(|target| self.location(target)).collect();
        if let ([target], [place]) = (targets, &places[..]) {
            if !self.update_members(target, *place, value) {
                self.assign(*place, value);
            }
            return;
        }
        if value.constant().is_some() && places.iter().all(|place| place.extent.is_none()) {
            return places.into_iter().for_each(|place| self.assign(place, value));
        }
        let operand = self.value(value);
        let operand = self.snapshot(operand);
        let prepared: Vec<_> =
            places.iter().map(|&place| self.coerce_for(place, operand)).collect();
        places.into_iter().zip(&prepared).for_each(|(place, value)| self.put(place, value));
    }

    /// Evaluates a value, and stores it if it meets the assignment conditions.
    pub fn assign(&mut self, place: Place, value: &'p Value) {
        let composite = self.modes.scalar(place.mode).is_none();
        let direct = value.mode == place.mode || self.modes[value.mode].dynamic;
        match &value.kind {
            ValueKind::If { .. } | ValueKind::Case(_) if composite && direct => {
                self.choose(value, |this, chosen| this.scoped(|this| this.assign(place, chosen)));
            }
            ValueKind::Call(call) if composite && self.can_return_into(place, call) => {
                self.call(call, Some(place));
            }
            _ => {
                let shape = self.shape(place);
                let prepared = self.prepare(value, &shape, place.origin);
                self.put(place, &prepared);
            }
        }
    }

    /// Stores an operand if it meets the assignment conditions.
    pub fn assign_operand(&mut self, place: Place, operand: Operand) {
        let prepared = self.coerce_for(place, operand);
        self.put(place, &prepared);
    }

    /// Evaluates a value under the assignment conditions of a static mode. It may not be a copy.
    pub fn value_as(&mut self, value: &'p Value, mode: ModeId) -> Operand {
        let prepared = self.prepare(value, &mode.into(), Origin::Temporary);
        self.realise(prepared, &mode.into())
    }

    pub fn shape(&mut self, place: Place) -> Shape {
        let dynamic = self.modes.structure(place.mode).filter(|_| place.extent.is_some());
        let tags = dynamic.map_or_else(Vec::new, |structure| self.load_tags(place, structure));
        Shape { mode: place.mode, extent: place.extent, tags }
    }

    /// The extent of a shape, whether its mode is static or dynamic.
    pub fn shape_extent(&mut self, shape: &Shape) -> ir::Value {
        shape.extent.unwrap_or_else(|| self.word(self.modes.extent(shape.mode)))
    }

    /// Evaluates and checks a value that is going to a part of `target`.
    pub fn prepare(&mut self, value: &'p Value, shape: &Shape, target: Origin) -> Prepared<'p> {
        let composite = self.modes.scalar(shape.mode).is_none();
        let string = self.modes.string(shape.mode).filter(|_| composite);
        match (&value.kind, string) {
            (ValueKind::Constant(constant @ Constant::Undefined), _) if composite => {
                return Prepared::Constant(shape.mode, constant);
            }
            (ValueKind::Constant(Constant::Undefined), _) => {
                return Prepared::Operand(self.constant(shape.mode, &Constant::Undefined));
            }
            (ValueKind::Concatenate(_) | ValueKind::Constant(_), Some(string)) => {
                let parts = self.string_parts(value, string.element, target);
                return self.fit_string(parts, string, shape);
            }
            (ValueKind::If { .. } | ValueKind::Case(_), _)
                if composite && self.modes[value.mode].dynamic =>
            {
                return Prepared::Operand(self.conditional(value, Some(shape)));
            }
            _ => {}
        }
        if composite && let Some(prepared) = self.prepare_tuple(value, shape, target) {
            return prepared;
        }
        let operand = self.value(value);
        self.coerce(operand, shape)
    }

    /// Checks an operand that is going to a location of this shape.
    pub fn coerce(&mut self, operand: Operand, shape: &Shape) -> Prepared<'p> {
        let (modes, from, to) = (self.modes, operand.mode(), shape.mode);
        Prepared::Operand(match (&modes[to].kind, operand) {
            (ModeKind::Discrete(discrete), _) => {
                let number = self.number_of(operand);
                self.confine(number, (discrete.low, discrete.high), Status::RANGEFAIL);
                Operand::Scalar(to, operand.scalar())
            }
            (ModeKind::Float(float), _) => {
                Operand::Scalar(to, self.assign_float(operand.scalar(), modes.float(from), *float))
            }
            (ModeKind::Ref(_) | ModeKind::Ptr | ModeKind::Row(_), _) => {
                self.coerce_reference(operand, to)
            }
            (ModeKind::Instance, Operand::Scalar(_, value)) => {
                Operand::Scalar(to, self.bits_of_scalar(value))
            }
            (ModeKind::String(string), _)
                if modes.string(from) != Some(*string)
                    || modes[from].dynamic
                    || modes[to].dynamic =>
            {
                let elements = self.elements(operand);
                let elements = self.with_kind(elements, string.element);
                return self.fit_string(vec![elements], *string, shape);
            }
            (_, Operand::Scalar(_, value)) => Operand::Scalar(to, value),
            (_, Operand::Memory(place)) => {
                let actual = if shape.tags.is_empty() {
                    self.shape(place)
                } else {
                    self.variant_shape(place)
                };
                self.require_same_shape(&actual, shape);
                let extent = self.shape_extent(shape);
                Operand::Memory(self.with_mode(place, to, extent))
            }
        })
    }

    /// The dynamic part of the compatibility of two modes (12.1.2.15).
    pub fn require_same_shape(&mut self, one: &Shape, other: &Shape) {
        if self.modes.structure(one.mode).is_some() {
            if one.extent.is_some() || other.extent.is_some() {
                self.require_same_parameters(one, other);
            }
        } else {
            let [one, other] = [one, other].map(|shape| self.shape_extent(shape));
            let same = self.code.compare(Condition::Eq, one, other);
            self.require(same, Status::RANGEFAIL);
        }
    }

    pub fn put(&mut self, place: Place, prepared: &Prepared<'p>) {
        match prepared {
            Prepared::Operand(operand) => self.write(place, *operand),
            Prepared::Constant(mode, constant) => self.put_constant(place, *mode, constant),
            Prepared::String(parts) => self.put_string(place, parts),
            Prepared::Members(members) => self.put_members(place, members),
            Prepared::Array(entries, otherwise) => {
                self.put_array(place, entries, otherwise.as_deref());
            }
            Prepared::Struct(entries) => self.put_struct(place, entries),
        }
    }

    /// A prepared value as an operand, for which it is copied only if it is in pieces.
    pub fn realise(&mut self, prepared: Prepared<'p>, shape: &Shape) -> Operand {
        match prepared {
            Prepared::Operand(operand) => operand,
            Prepared::Constant(mode, constant) if shape.extent.is_none() => {
                let data = self.constant(mode, constant);
                Operand::Memory(Place { mode: shape.mode, ..self.in_memory(data) })
            }
            Prepared::String(parts) if parts.len() == 1 && shape.extent.is_none() => {
                self.string_operand(parts[0], shape.mode)
            }
            prepared => {
                let place = self.temporary(shape.mode, shape.extent);
                self.put(place, &prepared);
                self.read(place)
            }
        }
    }

    /// Copies those pieces of a prepared value whose origin is at risk.
    pub fn protect(
        &mut self,
        prepared: &mut Prepared<'p>,
        at_risk: &dyn Fn(&Self, Origin) -> bool,
    ) {
        match prepared {
            Prepared::Operand(operand) => {
                if matches!(operand, Operand::Memory(place) if at_risk(self, place.origin)) {
                    *operand = self.snapshot(*operand);
                }
            }
            Prepared::String(parts) => {
                for part in parts {
                    if at_risk(self, part.first.origin) {
                        *part = self.snapshot_elements(*part);
                    }
                }
            }
            Prepared::Array(entries, otherwise) => {
                let values = entries.iter_mut().map(|entry| &mut entry.1);
                values.chain(otherwise.as_deref_mut()).for_each(|each| self.protect(each, at_risk));
            }
            Prepared::Struct(entries) => {
                entries.iter_mut().for_each(|entry| self.protect(&mut entry.1, at_risk));
            }
            Prepared::Constant(..) | Prepared::Members(_) => {}
        }
    }

    fn coerce_for(&mut self, place: Place, operand: Operand) -> Prepared<'p> {
        let shape = self.shape(place);
        self.coerce(operand, &shape)
    }

    /// The string assignment condition.
    fn fit_string(
        &mut self,
        parts: Vec<Elements>,
        string: StringMode,
        shape: &Shape,
    ) -> Prepared<'p> {
        let (length, room) = (self.total_length(&parts), self.shape_extent(shape));
        let limit = parts.iter().fold(0u64, |total, part| total.saturating_add(part.limit));
        if !string.varying || self.known(room).is_none_or(|room| room < limit) {
            let condition = if string.varying { Condition::ULe } else { Condition::Eq };
            let fits = self.code.compare(condition, length, room);
            self.require(fits, Status::RANGEFAIL);
        }
        match parts[..] {
            [only] if !string.varying && shape.extent.is_none() => {
                Prepared::Operand(self.string_operand(only, shape.mode))
            }
            _ => Prepared::String(parts),
        }
    }
}
