//! Locations (clause 4).

use crate::assign::Shape;
use crate::function::Function;
use crate::number::{Number, SIGNED};
use crate::place::{Operand, Origin, Place};
use crate::representation::Representation;
use crate::search::{has_effects, whole};
use crate::string::Elements;
use chill_abi::Status;
use chill_middle::{self as ir, Condition};
use chill_model::{Array, Comparison, Location, LocationKind, ModeId, SliceEnd, Value};

impl<'p> Function<'_, 'p> {
    /// Evaluates a location, with its dynamic conditions.
    pub fn location(&mut self, location: &'p Location) -> Place {
        let mode = location.mode;
        self.at(location.span, |this| match &location.kind {
            LocationKind::Variable(variable) => Place { mode, ..this.variable(*variable) },
            LocationKind::Dereference(reference) => this.dereference(reference, mode),
            LocationKind::Element { base, index } => {
                let (base, index) = (this.base(base, &[index]), this.number(index));
                Place { mode, ..this.element(base, index) }
            }
            LocationKind::Slice { base, first, end } => this.slice(base, first, end, mode),
            LocationKind::Field { base, field } => {
                let base = this.location(base);
                Place { mode, ..this.checked_field(base, *field) }
            }
            LocationKind::Call(call) => this.location_call(call, mode),
            LocationKind::Reinterpret(base) => {
                let base = this.location(base);
                // An object is seen under a derived mode only if it has that mode's alignment.
                let align = if this.modes.is_object(mode) && this.modes.is_object(base.mode) {
                    this.modes.align(mode)
                } else {
                    base.align
                };
                Place { mode, align, extent: None, ..base }
            }
            LocationKind::Held(value) => {
                let operand = this.value(value);
                this.in_memory(operand)
            }
            LocationKind::Temporary(value) => this.new_location(value, mode),
            LocationKind::Stream(stream) => this.stream(*stream, mode),
            LocationKind::Io(call) => this.io_location(call, mode),
        })
    }

    /// The place that a reference refers to, under a mode. NULL causes EMPTY.
    pub fn dereference(&mut self, reference: &'p Value, mode: ModeId) -> Place {
        let reference = self.value(reference);
        let referent = self.referent(reference);
        let refers = self.is_nonzero(referent.base);
        self.require(refers, Status::EMPTY);
        let extent = self.extent(referent);
        self.with_mode(self.place(mode, referent.base, Origin::Unknown), mode, extent)
    }

    /// A temporary that holds a value. If its mode is dynamic it takes the value's extent.
    pub fn new_location(&mut self, value: &'p Value, mode: ModeId) -> Place {
        if !self.modes[mode].dynamic {
            let place = self.temporary(mode, None);
            self.assign(place, value);
            return place;
        }
        let operand = self.value(value);
        let shape = self.own_shape(operand, mode);
        let prepared = self.coerce(operand, &shape);
        let place = self.temporary(mode, shape.extent);
        self.put(place, &prepared);
        place
    }

    /// The number of elements that an array or string location has at present.
    pub fn length(&mut self, place: Place) -> ir::Value {
        match self.modes.string(place.mode) {
            Some(_) => self.elements_at(place).length,
            None => self.extent(place),
        }
    }

    /// The shape of a location of a dynamic mode that just holds an operand.
    fn own_shape(&mut self, operand: Operand, mode: ModeId) -> Shape {
        let place = self.in_memory(operand);
        if let Some(structure) = self.modes.structure(mode) {
            let extent = Some(self.extent(place));
            return Shape { mode, extent, tags: self.load_tags(place, structure) };
        }
        let length = match self.modes.string(mode) {
            Some(_) => self.elements_at(place).length,
            None => self.extent(place),
        };
        self.require_within_limit(Place { extent: Some(length), ..place }, mode);
        Shape { mode, extent: Some(length), tags: Vec::new() }
    }

    /// The location that indices are about to be applied to. They must not change a held value.
    fn base(&mut self, base: &'p Location, indices: &[&'p Value]) -> Place {
        let place = self.location(base);
        let held = matches!(whole(base).kind, LocationKind::Held(_));
        if held && place.origin.can_change() && indices.iter().any(|&index| has_effects(index)) {
            let operand = self.read(place);
            return self.copy_of(operand);
        }
        place
    }

    fn element(&mut self, base: Place, index: Number) -> Place {
        if let Some(array) = self.modes.array(base.mode) {
            let position = self.array_position(base, array, index);
            return self.array_element(base, array, position);
        }
        let elements = self.elements_at(base);
        let inside = self.indexes(index, 0, elements.length);
        self.require(inside, Status::RANGEFAIL);
        self.element_at(elements, index.value)
    }

    fn checked_field(&mut self, base: Place, field: usize) -> Place {
        let structure = self.modes.structure(base.mode).expect("only a structure has fields");
        if structure.fields[field].variant.is_some() {
            let shape = self.variant_shape(base);
            self.require_field(&shape, structure, field);
        }
        self.field(base, structure, field)
    }

    fn slice(
        &mut self,
        base: &'p Location,
        first: &'p Value,
        end: &'p SliceEnd,
        mode: ModeId,
    ) -> Place {
        let (SliceEnd::Last(bound) | SliceEnd::Size(bound)) = end;
        let base = self.base(base, &[first, bound]);
        let (first, bound) = (self.number(first).distrusted(), self.number(bound).distrusted());
        let (start, size) = match self.modes.array(base.mode) {
            Some(array) => self.array_slice(base, array, [first, bound], end),
            None => {
                let elements = self.elements_at(base);
                self.string_slice(elements, [first, bound], end)
            }
        };
        self.with_mode(start, mode, size)
    }

    /// Where a slice of an array starts, and its size (4.2.9).
    fn array_slice(
        &mut self,
        base: Place,
        array: Array,
        [first, bound]: [Number; 2],
        end: &SliceEnd,
    ) -> (Place, ir::Value) {
        let position = self.array_position(base, array, first);
        let extent = self.extent(base);
        let room = self.subtract(extent, position);
        let size = match end {
            SliceEnd::Size(_) => bound.value,
            SliceEnd::Last(_) => {
                let last = self.array_position(base, array, bound);
                let distance = self.subtract(last, position);
                self.plus(distance, 1)
            }
        };
        let fits = self.indexes(Number::new(size, SIGNED), 1, room);
        self.require(fits, Status::RANGEFAIL);
        (self.array_from(base, array, position), size)
    }

    /// Where a slice of a string starts, and its size (4.2.7).
    fn string_slice(
        &mut self,
        elements: Elements,
        [first, bound]: [Number; 2],
        end: &SliceEnd,
    ) -> (Place, ir::Value) {
        let zero = self.literal(0);
        let (empty, size, ends_inside) = match end {
            SliceEnd::Last(_) => {
                let distance = self.subtract(bound.value, first.value);
                let empty = self.compare_numbers(Comparison::Less, bound, first);
                (empty, self.plus(distance, 1), self.indexes(bound, 0, elements.length))
            }
            SliceEnd::Size(_) => {
                let room = self.subtract(elements.length, first.value);
                let empty = self.compare_numbers(Comparison::LessOrEqual, bound, zero);
                (empty, bound.value, self.code.compare(Condition::ULe, bound.value, room))
            }
        };
        let starts_inside = self.indexes(first, 0, elements.length);
        let inside = self.and(starts_inside, ends_inside);
        let allowed = self.or(empty, inside);
        self.require(allowed, Status::RANGEFAIL);
        let position = self.select(empty, zero.value, first.value);
        (self.element_at(elements, position), self.select(empty, zero.value, size))
    }

    /// Checks an index (4.2.8), and gives its position counted from 0.
    fn array_position(&mut self, base: Place, array: Array, index: Number) -> ir::Value {
        let ((low, _), extent) = (self.modes.bounds(array.index), self.extent(base));
        let inside = self.indexes(index, low, extent);
        self.require(inside, Status::RANGEFAIL);
        self.plus(index.value, (low as i64).wrapping_neg())
    }

    /// A Bool: whether an index is one of `count` from `low` on. Its mode is not trusted.
    pub fn indexes(&mut self, index: Number, low: i128, count: ir::Value) -> ir::Value {
        let index = index.distrusted();
        if let Some(count) = self.known(count) {
            return self.within(index, (low, low + i128::from(count) - 1));
        }
        let position = self.plus(index.value, (low as i64).wrapping_neg());
        let inside = self.code.compare(Condition::ULt, position, count);
        // A position wraps around only if the index and the bound differ in how their bits are read.
        let bounds = if low < 0 { SIGNED } else { index.domain() };
        let comparable = self.within(index, bounds);
        self.and(inside, comparable)
    }
}
