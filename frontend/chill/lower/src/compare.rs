//! The relational operators (5.3.5).

use crate::function::Function;
use crate::number::{Number, SIGNED};
use crate::place::{Operand, Place};
use crate::representation::Representation;
use crate::string::Elements;
use crate::structure::known_fields;
use chill_middle::{self as ir, Condition};
use chill_model::{
    Array, Comparison, FloatWidth, Logic, ModeKind, StringElement, Structure, Value, VariantIndex,
};

/// A structure up to this size is compared field by field even if it has no padding.
const SMALL_STRUCTURE_BYTES: u64 = 32;

impl<'p> Function<'_, 'p> {
    pub fn comparison(
        &mut self,
        operator: Comparison,
        left: &'p Value,
        right: &'p Value,
    ) -> ir::Value {
        let operands = self.operands(left, right);
        if let [Operand::Memory(left), Operand::Memory(right)] = operands
            && matches!(self.modes[left.mode].kind, ModeKind::Array(_) | ModeKind::Struct { .. })
        {
            let [one, other] = [left, right].map(|place| self.variant_shape(place));
            self.require_same_shape(&one, &other);
            let equal = self.passes(|this, unequal| this.match_places([left, right], unequal));
            return self.polarity(operator, equal);
        }
        self.compare_simple(operator, operands)
    }

    /// Compares values that are neither arrays nor structures.
    fn compare_simple(&mut self, operator: Comparison, operands: [Operand; 2]) -> ir::Value {
        let modes = self.modes;
        match operands.map(|operand| &modes[operand.mode()].kind) {
            [ModeKind::String(_), _] | [_, ModeKind::String(_)] => {
                self.compare_strings(operator, operands)
            }
            [ModeKind::Powerset { .. }, _] => self.compare_powersets(operator, operands),
            [ModeKind::Float(one), ModeKind::Float(other)] => {
                let width = if one.width == other.width { one.width } else { FloatWidth::Double };
                let [left, right] = operands.map(|each| self.with_width(each.scalar(), width));
                self.code.compare(float_condition(operator), left, right)
            }
            [
                ModeKind::Discrete(_) | ModeKind::Duration | ModeKind::Time | ModeKind::Instance,
                _,
            ]
            | [_, ModeKind::Instance] => {
                let [left, right] = operands.map(|operand| self.number_of(operand));
                self.compare_numbers(operator, left, right)
            }
            _ => {
                let [left, right] = operands.map(|operand| self.referenced_address(operand));
                let equal = self.code.compare(Condition::Eq, left, right);
                self.polarity(operator, equal)
            }
        }
    }

    /// The outcome of `=` or `/=`, given whether the operands are equal.
    fn polarity(&mut self, operator: Comparison, equal: ir::Value) -> ir::Value {
        if operator == Comparison::Equal { equal } else { self.not(equal) }
    }

    fn compare_powersets(
        &mut self,
        operator: Comparison,
        [left, right]: [Operand; 2],
    ) -> ir::Value {
        let sets = match operator {
            Comparison::Equal | Comparison::NotEqual => {
                let equal = self.leaves_nothing(Logic::Xor, [left, right]);
                return self.polarity(operator, equal);
            }
            Comparison::Less | Comparison::LessOrEqual => [left, right],
            Comparison::Greater | Comparison::GreaterOrEqual => [right, left],
        };
        let included = self.leaves_nothing(Logic::Difference, sets);
        if matches!(operator, Comparison::LessOrEqual | Comparison::GreaterOrEqual) {
            return included;
        }
        let unequal = self.compare_powersets(Comparison::NotEqual, sets);
        self.and(included, unequal)
    }

    /// Strings are in the order of their first difference, and a prefix comes first.
    fn compare_strings(&mut self, operator: Comparison, operands: [Operand; 2]) -> ir::Value {
        let equality = matches!(operator, Comparison::Equal | Comparison::NotEqual);
        if let [Operand::Scalar(one, left), Operand::Scalar(other, right)] = operands
            && equality
            && self.modes.string(one) == self.modes.string(other)
        {
            let equal = self.code.compare(Condition::Eq, left, right);
            return self.polarity(operator, equal);
        }
        let mut strings = operands.map(|operand| self.elements(operand));
        if strings[0].kind != strings[1].kind {
            strings = strings.map(|string| self.with_kind(string, StringElement::WideChar));
        }
        if equality {
            let equal = self.passes(|this, unequal| this.match_strings(strings, unequal));
            return self.polarity(operator, equal);
        }
        let [left, right] = strings.map(|string| string.length);
        let shorter = self.code.compare(Condition::ULt, left, right);
        let common = self.select(shorter, left, right);
        let (by_element, by_length) =
            (self.order_of_elements(strings, common), self.subtract(left, right));
        let tied = self.is_zero(by_element);
        let order = Number::new(self.select(tied, by_length, by_element), SIGNED);
        let zero = self.literal(0);
        self.compare_numbers(operator, order, zero)
    }

    fn match_strings(&mut self, strings: [Elements; 2], unequal: ir::Block) {
        let [left, right] = strings.map(|string| string.length);
        let same_length = self.code.compare(Condition::Eq, left, right);
        self.unless_goto(same_length, unequal);
        let length = if self.known(left).is_some() { left } else { right };
        let order = self.order_of_elements(strings, length);
        let same = self.is_zero(order);
        self.unless_goto(same, unequal);
    }

    /// Goes to `unequal` unless two places of the same shape hold equal values.
    fn match_places(&mut self, places: [Place; 2], unequal: ir::Block) {
        let (modes, mode) = (self.modes, places[0].mode);
        let by_bytes = places.iter().all(|place| place.bits.is_none());
        let small = modes.bytes(mode) <= SMALL_STRUCTURE_BYTES;
        match &modes[mode].kind {
            ModeKind::Struct { structure, .. } if small || !by_bytes || !modes.is_dense(mode) => {
                self.match_structures(places, structure, unequal);
            }
            ModeKind::Array(array) if !by_bytes || !modes.is_dense(mode) => {
                self.match_arrays(places, *array, unequal);
            }
            ModeKind::Struct { .. } | ModeKind::Array(_) => {
                let size = self.size(mode, places[0].extent);
                let [left, right] = places.map(|place| self.address(place));
                let order = self.code.compare_memory(left, right, size);
                let same = self.is_zero(order);
                self.unless_goto(same, unequal);
            }
            _ => {
                let equal = self.scoped(|this| {
                    let operands = places.map(|place| this.read(place));
                    this.compare_simple(Comparison::Equal, operands)
                });
                self.unless_goto(equal, unequal);
            }
        }
    }

    fn match_arrays(&mut self, places: [Place; 2], array: Array, unequal: ir::Block) {
        let count = self.extent(places[0]);
        self.repeat(count, |this, position| {
            let elements = places.map(|place| this.array_element(place, array, position));
            this.match_places(elements, unequal);
        });
    }

    fn match_structures(&mut self, places: [Place; 2], structure: &Structure, unequal: ir::Block) {
        let match_field = |this: &mut Self, index: usize| {
            let fields = places.map(|place| this.field(place, structure, index));
            this.match_places(fields, unequal);
        };
        known_fields(structure, None).into_iter().for_each(|index| match_field(self, index));
        let shapes = places.map(|place| self.variant_shape(place));
        let parameters = shapes.iter().find_map(|shape| self.parameters(shape)).unwrap_or_default();
        for (alternative, each) in structure.alternatives.iter().enumerate() {
            for (variant, fields) in each.variants.iter().map(|each| &each.fields).enumerate() {
                let at = VariantIndex { alternative, variant };
                let exists = self.variant_exists(structure, at, &parameters);
                self.when(exists, |this| fields.clone().for_each(|index| match_field(this, index)));
            }
        }
    }
}

fn float_condition(operator: Comparison) -> Condition {
    match operator {
        Comparison::Equal => Condition::FEq,
        Comparison::NotEqual => Condition::FNe,
        Comparison::Less => Condition::FLt,
        Comparison::LessOrEqual => Condition::FLe,
        Comparison::Greater => Condition::FGt,
        Comparison::GreaterOrEqual => Condition::FGe,
    }
}
