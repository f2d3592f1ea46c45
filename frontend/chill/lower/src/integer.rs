//! Integer arithmetic (5.3.6 to 5.3.9).
//!
//! It is done in 64 bits, so a narrower result overflows if it is out of range afterwards.

use crate::function::Function;
use crate::number::{Number, SIGNED};
use crate::representation::Representation;
use chill_abi::Status;
use chill_middle::{self as ir, BinaryOp, Condition, OverflowOp, UnaryOp};
use chill_model::{Arithmetic, ModeId};

impl Function<'_, '_> {
    pub fn integer_arithmetic(
        &mut self,
        operator: Arithmetic,
        mode: ModeId,
        left: Number,
        right: Number,
    ) -> ir::Value {
        let bounds = self.modes.bounds(mode);
        let left = self.confine(left, bounds, Status::OVERFLOW);
        if operator == Arithmetic::Power {
            return self.power(bounds, left, right);
        }
        let right = self.confine(right, bounds, Status::OVERFLOW);
        match operator {
            Arithmetic::Add | Arithmetic::Subtract | Arithmetic::Multiply => {
                self.exact(operator, bounds, left, right)
            }
            _ => self.divide(operator, mode, left, right),
        }
    }

    /// `operand + 1` or `operand - 1`, in a discrete mode.
    pub fn neighbour(&mut self, mode: ModeId, operand: Number, step: i64) -> ir::Value {
        let (low, high) = self.modes.bounds(mode);
        self.confine(operand, (low - i128::from(step), high - i128::from(step)), Status::OVERFLOW);
        self.plus(operand.value, step)
    }

    pub fn negate(&mut self, mode: ModeId, operand: Number) -> ir::Value {
        let (low, high) = self.modes.bounds(mode);
        self.confine(operand, (-high, -low), Status::OVERFLOW);
        self.code.unary(UnaryOp::Neg, operand.value)
    }

    pub fn absolute(&mut self, mode: ModeId, operand: Number) -> ir::Value {
        let (_, high) = self.modes.bounds(mode);
        self.confine(operand, (-high, high), Status::OVERFLOW);
        if operand.low < 0 { self.code.unary(UnaryOp::Abs, operand.value) } else { operand.value }
    }

    /// A sum, difference or product of operands that lie within the bounds.
    fn exact(
        &mut self,
        operator: Arithmetic,
        bounds: (i128, i128),
        left: Number,
        right: Number,
    ) -> ir::Value {
        use OverflowOp::*;
        let (signed, unsigned, reach) = match operator {
            Arithmetic::Add => (SAdd, UAdd, (left.low + right.low, left.high + right.high)),
            Arithmetic::Subtract => (SSub, USub, (left.low - right.high, left.high - right.low)),
            _ => (SMul, UMul, product_bounds(left, right)),
        };
        let result = self.code.binary(signed.operation(), left.value, right.value);
        let result = Number::new(result, reach);
        if result.lies_in(result.domain()) {
            return self.confine(result, bounds, Status::OVERFLOW).value;
        }
        let operation = if bounds.0 < 0 { signed } else { unsigned };
        let overflows = self.code.overflows(operation, left.value, right.value);
        let fits = self.not(overflows);
        self.require(fits, Status::OVERFLOW);
        result.value
    }

    fn divide(
        &mut self,
        operator: Arithmetic,
        mode: ModeId,
        left: Number,
        right: Number,
    ) -> ir::Value {
        let (low, high) = self.modes.bounds(mode);
        let unsigned = low >= 0;
        let defined = match operator {
            Arithmetic::Mod if !unsigned => self.code.compare_imm(Condition::SGt, right.value, 0),
            _ => self.is_nonzero(right.value),
        };
        self.insist(defined, Status::OVERFLOW);
        let division = match (operator, unsigned) {
            (Arithmetic::Divide, true) => BinaryOp::UDiv,
            (Arithmetic::Divide, false) => BinaryOp::SDiv,
            (_, true) => BinaryOp::URem,
            (Arithmetic::Mod, false) => BinaryOp::FloorMod,
            (_, false) => BinaryOp::SRem,
        };
        let by_minus_one = self.known(right.value).is_none_or(|divisor| divisor as i64 == -1);
        if division != BinaryOp::SDiv || !by_minus_one {
            return self.code.binary(division, left.value, right.value);
        }
        if low == SIGNED.0 {
            let not_least = self.code.compare_imm(Condition::Ne, left.value, i64::MIN);
            let not_minus_one = self.code.compare_imm(Condition::Ne, right.value, -1);
            let fits = self.or(not_least, not_minus_one);
            self.insist(fits, Status::OVERFLOW);
            return self.code.binary(division, left.value, right.value);
        }
        // Without checks a narrow dividend can have grown to any 64-bit value.
        let unchecked = self.modes.scalar(mode).filter(|_| !self.checks(Status::OVERFLOW));
        let dividend = unchecked.map_or(left.value, |scalar| self.code.wrap(scalar, left.value));
        let quotient = self.code.binary(division, dividend, right.value);
        let most = left.high.max(if right.low < 0 { -left.low } else { 0 });
        self.confine(Number::new(quotient, (low, most)), (low, high), Status::OVERFLOW).value
    }

    /// By squaring. A square is taken only if the result needs it, so it overflows only if that does.
    fn power(&mut self, bounds: (i128, i128), base: Number, exponent: Number) -> ir::Value {
        if self.known(exponent.value) == Some(2) {
            return self.exact(Arithmetic::Multiply, bounds, base, base);
        }
        self.confine(exponent, (0, exponent.domain().1), Status::OVERFLOW);
        let one = self.code.int(1);
        let [product, square, rest] = [one, base.value, exponent.value].map(|each| self.cell(each));
        let (head, done) = (self.loop_head(), self.code.block());
        let (factor, bits) = (Number::new(self.get(square), bounds), self.get(rest));
        let lowest = self.mask(bits, 1);
        let odd = self.is_nonzero(lowest);
        self.when(odd, |this| {
            let so_far = Number::new(this.get(product), bounds);
            let more = this.exact(Arithmetic::Multiply, bounds, so_far, factor);
            this.set(product, more);
        });
        let bits = self.shift(BinaryOp::UShr, bits, 1);
        let finished = self.is_zero(bits);
        self.if_goto(finished, done);
        let squared = self.exact(Arithmetic::Multiply, bounds, factor, factor);
        self.set(square, squared);
        self.set(rest, bits);
        self.code.jump(head);
        self.code.switch_to(done);
        self.get(product)
    }
}

fn product_bounds(left: Number, right: Number) -> (i128, i128) {
    let corners = [left.low, left.high]
        .into_iter()
        .flat_map(|factor| [right.low, right.high].map(|other| factor.saturating_mul(other)));
    corners.fold((i128::MAX, i128::MIN), |(low, high), corner| (low.min(corner), high.max(corner)))
}
