//! Discrete values as integers with known bounds, and the checks on their ranges.

use crate::function::Function;
use crate::place::Operand;
use chill_abi::Status;
use chill_middle::{self as ir, Condition};
use chill_model::{Comparison, ModeId, RangeSet, Value};

pub const SIGNED: (i128, i128) = (i64::MIN as i128, i64::MAX as i128);
pub const UNSIGNED: (i128, i128) = (0, u64::MAX as i128);

/// An Int, and the bounds that it lies in unless it is undefined.
#[derive(Clone, Copy)]
pub struct Number {
    pub value: ir::Value,
    pub low: i128,
    pub high: i128,
}

impl Number {
    pub fn new(value: ir::Value, (low, high): (i128, i128)) -> Self {
        Self { value, low, high }
    }

    /// Whether its bits must be read as unsigned.
    pub fn is_unsigned(self) -> bool {
        self.high > SIGNED.1
    }

    /// The values that its bits can stand for.
    pub fn domain(self) -> (i128, i128) {
        if self.is_unsigned() { UNSIGNED } else { SIGNED }
    }

    /// The same number, about which its mode promises nothing: it may be undefined.
    pub fn distrusted(self) -> Self {
        Self::new(self.value, self.domain())
    }

    pub fn lies_in(self, (low, high): (i128, i128)) -> bool {
        low <= self.low && self.high <= high
    }
}

impl<'p> Function<'_, 'p> {
    /// Evaluates a discrete or timing value.
    pub fn number(&mut self, value: &'p Value) -> Number {
        let operand = self.value(value);
        self.number_of(operand)
    }

    pub fn number_of(&mut self, operand: Operand) -> Number {
        let discrete = self.modes.discrete(operand.mode());
        let bounds = discrete.map_or(SIGNED, |discrete| (discrete.low, discrete.high));
        let number = Number::new(self.bits_of_scalar(operand.scalar()), bounds);
        match self.known(number.value) {
            Some(bits) if number.is_unsigned() => self.literal(bits.into()),
            Some(bits) => self.literal((bits as i64).into()),
            None => number,
        }
    }

    pub fn literal(&mut self, number: i128) -> Number {
        Number::new(self.code.int(number as i64), (number, number))
    }

    /// The discrete value of a mode that has this representation.
    pub fn discrete(&mut self, mode: ModeId, representation: ir::Value) -> Operand {
        Operand::Scalar(mode, self.scalar_of_bits(mode, representation))
    }

    /// A Bool: whether a number lies between two bounds.
    pub fn within(&mut self, number: Number, bounds: (i128, i128)) -> ir::Value {
        let domain = number.domain();
        let (low, high) = (bounds.0.max(domain.0), bounds.1.min(domain.1));
        if low > high || number.lies_in(bounds) {
            self.code.bool(low <= high)
        } else if low == high {
            self.code.compare_imm(Condition::Eq, number.value, low as i64)
        } else {
            self.code.in_range_imm(number.value, low as i64, high as i64)
        }
    }

    /// Checks that a number lies between two bounds.
    pub fn confine(&mut self, number: Number, bounds: (i128, i128), exception: Status) -> Number {
        let inside = self.within(number, bounds);
        self.require(inside, exception);
        let clamp = |bound: i128| bound.max(bounds.0).min(bounds.1);
        Number::new(number.value, (clamp(number.low), clamp(number.high)))
    }

    /// A Bool: whether a number is in a set.
    pub fn contained(&mut self, number: Number, set: &RangeSet) -> ir::Value {
        let none = self.code.bool(false);
        set.ranges().iter().fold(none, |found, &range| {
            let inside = self.within(number, range);
            self.or(found, inside)
        })
    }

    /// Compares two numbers exactly, whatever their signs.
    pub fn compare_numbers(
        &mut self,
        operator: Comparison,
        left: Number,
        right: Number,
    ) -> ir::Value {
        use Condition::*;
        let (signed, unsigned) = match operator {
            Comparison::Equal => (Eq, Eq),
            Comparison::NotEqual => (Ne, Ne),
            Comparison::Less => (SLt, ULt),
            Comparison::LessOrEqual => (SLe, ULe),
            Comparison::Greater => (SGt, UGt),
            Comparison::GreaterOrEqual => (SGe, UGe),
        };
        if !left.is_unsigned() && !right.is_unsigned() {
            return self.code.compare(signed, left.value, right.value);
        }
        let outcome = self.code.compare(unsigned, left.value, right.value);
        let (suspect, condition) = match (left.low < 0, right.low < 0) {
            (false, false) => return outcome,
            (true, _) => (left, signed),
            (false, true) => (right, signed.swapped()),
        };
        let negative = self.code.compare_imm(SLt, suspect.value, 0);
        let if_negative = self.code.bool(matches!(condition, Ne | SLt | SLe));
        self.select(negative, if_negative, outcome)
    }
}
