//! Floating point arithmetic, mathematical routines and conversions (5.2.12, 5.3, 6.20.3).

use crate::function::Function;
use crate::number::{Number, SIGNED, UNSIGNED};
use crate::place::Operand;
use chill_abi::{Service, Status};
use chill_middle::{self as ir, BinaryOp, Condition, Type, UnaryOp};
use chill_model::{Arithmetic, Float, FloatWidth, Math, ModeId};

impl Function<'_, '_> {
    pub fn float_arithmetic(
        &mut self,
        operator: Arithmetic,
        width: FloatWidth,
        left: Operand,
        right: Operand,
    ) -> ir::Value {
        let left = self.with_width(left.scalar(), width);
        if operator == Arithmetic::Power {
            return self.float_power(left, right, width);
        }
        let right = self.with_width(right.scalar(), width);
        let operation = match operator {
            Arithmetic::Add => BinaryOp::FAdd,
            Arithmetic::Subtract => BinaryOp::FSub,
            Arithmetic::Multiply => BinaryOp::FMul,
            _ => BinaryOp::FDiv,
        };
        let result = self.code.binary(operation, left, right);
        match operation {
            BinaryOp::FMul => self.check_float(result, &[left, right]),
            BinaryOp::FDiv => self.check_float(result, &[left]),
            // A tiny sum is exact.
            _ => self.check_float(result, &[result]),
        }
    }

    /// An argument outside the routine's domain gives no finite result, which is OVERFLOW.
    pub fn math(&mut self, routine: Math, width: FloatWidth, argument: ir::Value) -> ir::Value {
        let service = match routine {
            Math::Sin => Service::Sin,
            Math::Cos => Service::Cos,
            Math::Tan => Service::Tan,
            Math::Arcsin => Service::Asin,
            Math::Arccos => Service::Acos,
            Math::Arctan => Service::Atan,
            Math::Exp => Service::Exp,
            Math::Ln => Service::Ln,
            Math::Log => Service::Log10,
            Math::Sqrt => {
                let zero = self.zero(self.type_of(argument));
                let defined = self.code.compare(Condition::FGe, argument, zero);
                self.require(defined, Status::OVERFLOW);
                let root = self.code.unary(UnaryOp::Sqrt, argument);
                return self.with_width(root, width);
            }
        };
        let argument = self.with_width(argument, FloatWidth::Double);
        let result = self.code.service(service, &[argument])[0];
        let factors: &[_] = if routine == Math::Exp { &[] } else { &[result] };
        let result = self.check_float(result, factors);
        self.with_width(result, width)
    }

    /// Converts to a width. Narrowing can cause OVERFLOW and UNDERFLOW.
    pub fn with_width(&mut self, value: ir::Value, width: FloatWidth) -> ir::Value {
        match (self.type_of(value), width) {
            (Type::F32, FloatWidth::Double) => self.code.unary(UnaryOp::F32ToF64, value),
            (Type::F64, FloatWidth::Single) => {
                let narrow = self.code.unary(UnaryOp::F64ToF32, value);
                self.check_float(narrow, &[value])
            }
            _ => value,
        }
    }

    /// The assignment conditions of a float of mode `from`, or of any float with None.
    pub fn assign_float(&mut self, value: ir::Value, from: Option<Float>, to: Float) -> ir::Value {
        let value = self.with_width(value, to.width);
        let fits = from.is_some_and(|from| to.low <= from.low && from.high <= to.high);
        if to.parent.is_some() && !fits {
            for (condition, bound) in [(Condition::FGe, to.low), (Condition::FLe, to.high)] {
                let bound = self.float(to.width, bound);
                let inside = self.code.compare(condition, value, bound);
                self.require(inside, Status::RANGEFAIL);
            }
        }
        value
    }

    pub fn float(&mut self, width: FloatWidth, number: f64) -> ir::Value {
        match width {
            FloatWidth::Single => self.code.constant(number as f32),
            FloatWidth::Double => self.code.constant(number),
        }
    }

    pub fn float_of_number(&mut self, number: Number, width: FloatWidth) -> ir::Value {
        let operator = match (number.is_unsigned(), width) {
            (false, FloatWidth::Single) => UnaryOp::SignedToF32,
            (false, FloatWidth::Double) => UnaryOp::SignedToF64,
            (true, FloatWidth::Single) => UnaryOp::UnsignedToF32,
            (true, FloatWidth::Double) => UnaryOp::UnsignedToF64,
        };
        self.code.unary(operator, number.value)
    }

    /// The nearest integer, ties to even, as a 64-bit number with the sign that `mode` has.
    pub fn round(&mut self, value: ir::Value, mode: ModeId) -> Number {
        let value = self.with_width(value, FloatWidth::Double);
        // From 2^52 on every float is an integer, so adding that much rounds a smaller one.
        let [whole, minus_whole] = [1.0, -1.0].map(|sign| self.code.constant(sign * 2f64.powi(52)));
        let (zero, magnitude) = (self.zero(Type::F64), self.code.unary(UnaryOp::FAbs, value));
        let negative = self.code.compare(Condition::FLt, value, zero);
        let addend = self.select(negative, minus_whole, whole);
        let raised = self.code.binary(BinaryOp::FAdd, value, addend);
        let lowered = self.code.binary(BinaryOp::FSub, raised, addend);
        let small = self.code.compare(Condition::FLt, magnitude, whole);
        let rounded = self.select(small, lowered, value);
        let (domain, conversion) = if self.modes.bounds(mode).1 > SIGNED.1 {
            (UNSIGNED, UnaryOp::FloatToUnsigned)
        } else {
            (SIGNED, UnaryOp::FloatToSigned)
        };
        for (condition, bound) in [(Condition::FGe, domain.0), (Condition::FLt, domain.1 + 1)] {
            let bound = self.code.constant(bound as f64);
            let inside = self.code.compare(condition, rounded, bound);
            self.require(inside, Status::OVERFLOW);
        }
        Number::new(self.code.unary(conversion, rounded), domain)
    }

    fn float_power(&mut self, base: ir::Value, exponent: Operand, width: FloatWidth) -> ir::Value {
        let exponent = if self.modes.float(exponent.mode()).is_some() {
            self.with_width(exponent.scalar(), FloatWidth::Double)
        } else if self.known(exponent.scalar()) == Some(2) {
            let square = self.code.binary(BinaryOp::FMul, base, base);
            return self.check_float(square, &[base]);
        } else {
            let exponent = self.number_of(exponent);
            self.float_of_number(exponent, FloatWidth::Double)
        };
        let base = self.with_width(base, FloatWidth::Double);
        let power = self.code.service(Service::Pow, &[base, exponent])[0];
        let power = self.check_float(power, &[base]);
        self.with_width(power, width)
    }

    /// Checks a result whose exact value is zero just if one of `factors` is. One test of its
    /// exponent passes every normal number; the others are looked at in cold code.
    fn check_float(&mut self, result: ir::Value, factors: &[ir::Value]) -> ir::Value {
        if !self.checks(Status::OVERFLOW) && !self.checks(Status::UNDERFLOW) {
            return result;
        }
        let (fraction_bits, all_ones) =
            if self.type_of(result) == Type::F32 { (23, 0xff) } else { (52, 0x7ff) };
        let bits = self.bits_of_scalar(result);
        let exponent = self.shift(BinaryOp::UShr, bits, fraction_bits);
        // Adding 1 turns the two reserved exponents into 0 and 1.
        let turned = self.plus(exponent, 1);
        let turned = self.mask(turned, all_ones - 1);
        let normal = self.is_nonzero(turned);
        if self.code.body().as_bool(normal) == Some(true) {
            return result;
        }
        let (unusual, after) = (self.code.cold_block(), self.code.block());
        self.code.branch(normal, after, unusual);
        self.code.switch_to(unusual);
        let exponent = self.mask(exponent, all_ones);
        let finite = self.is_zero(exponent);
        self.require(finite, Status::OVERFLOW);
        let mut excused = self.not(finite);
        for &factor in factors {
            let zero = self.zero(self.type_of(factor));
            let is_zero = self.code.compare(Condition::FEq, factor, zero);
            excused = self.or(excused, is_zero);
        }
        self.require(excused, Status::UNDERFLOW);
        self.enter(after);
        result
    }
}
