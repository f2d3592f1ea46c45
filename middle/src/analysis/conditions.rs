//! What is known of each integer at one point of a walk, and what a condition adds to that.

use super::Interval;
use crate::{BinaryOp, Body, Condition, Constant, Op, Type, UnaryOp, Value};
use cranelift_entity::SecondaryMap;
use rustc_hash::FxHashMap;

/// How far a fact is followed through the instructions behind a value.
const DEPTH: u32 = 4;

pub(super) struct Facts<'a> {
    body: &'a Body,
    known: SecondaryMap<Value, Interval>,
    /// The earlier intervals of the values that definitions and assumptions have changed.
    trail: Vec<(Value, Interval)>,
    /// The signed overflow tests met so far, and the operations that they are about.
    guards: FxHashMap<(BinaryOp, Value, Value), Value>,
    operations: FxHashMap<(BinaryOp, Value, Value), Value>,
    /// Take a small upper limit as reached. A loop's counter then gets its bound in one walk.
    guess: bool,
}

impl<'a> Facts<'a> {
    pub fn new(body: &'a Body, guess: bool) -> Self {
        let (known, trail, guards, operations) = Default::default();
        Self { body, known, trail, guards, operations, guess }
    }

    /// A point to come back to with [`Self::forget`].
    pub fn mark(&self) -> usize {
        self.trail.len()
    }

    pub fn forget(&mut self, mark: usize) {
        self.trail.drain(mark..).rev().for_each(|(value, earlier)| self.known[value] = earlier);
    }

    /// Records the interval of a new value, and gives what that comes to for its type.
    pub fn define(&mut self, value: Value, interval: Interval) -> Interval {
        self.trail.push((value, Interval::FULL));
        self.known[value] = match self.body.ty(value) {
            Type::Int => interval,
            Type::Bool => interval.meet(Interval::BOOL).unwrap_or(Interval::BOOL),
            Type::Ptr | Type::F32 | Type::F64 => Interval::FULL,
        };
        self.known[value]
    }

    pub fn define_result(&mut self, result: Value, op: &Op, operands: [Interval; 3]) -> Interval {
        let mut interval = self.evaluate(op, operands);
        match *op {
            Op::Overflows(operator, a, b) if operator.is_signed() => {
                self.guards.insert((operator.operation(), a, b), result);
            }
            Op::Binary(operator @ (BinaryOp::Add | BinaryOp::Sub | BinaryOp::Mul), a, b)
                if interval == Interval::FULL =>
            {
                self.operations.insert((operator, a, b), result);
                let guard = self.guards.get(&(operator, a, b));
                if guard.is_some_and(|&guard| self.known[guard] == Interval::point(0)) {
                    interval = operands[0].saturating(operator, operands[1]);
                }
            }
            Op::Binary(operator @ (BinaryOp::And | BinaryOp::URem | BinaryOp::FloorMod), ..)
                if self.guess =>
            {
                interval = Interval::FULL.binary(operator, operands[1]);
            }
            _ => {}
        }
        self.define(result, interval)
    }

    /// The interval of a value here. More may be known of its operands than when it was defined.
    pub fn current(&self, value: Value) -> Interval {
        let recorded = self.recorded(value);
        let fresh = match self.body.op(value) {
            Some(op @ &(Op::Compare(_, a, b) | Op::Overflows(_, a, b))) => {
                self.evaluate(op, [self.recorded(a), self.recorded(b), Interval::FULL])
            }
            Some(op @ &Op::InRange { value, low, high }) => {
                self.evaluate(op, [value, low, high].map(|operand| self.recorded(operand)))
            }
            Some(&Op::Binary(BinaryOp::Add, a, b)) if !self.guess => {
                self.recorded(a).binary(BinaryOp::Add, self.recorded(b))
            }
            _ => return recorded,
        };
        recorded.meet(fresh).unwrap_or(recorded)
    }

    fn recorded(&self, value: Value) -> Interval {
        match self.body.as_constant(value) {
            Some(Constant::Int(number)) => Interval::point(number),
            Some(Constant::Bool(truth)) => Interval::point(truth.into()),
            _ => self.known[value],
        }
    }

    fn evaluate(&self, op: &Op, [a, b, c]: [Interval; 3]) -> Interval {
        match *op {
            Op::Unary(UnaryOp::Not, operand) if self.body.ty(operand) == Type::Bool => {
                Interval::point(1).binary(BinaryOp::Sub, a)
            }
            Op::Unary(operator, _) => a.unary(operator),
            Op::Binary(operator, ..) => a.binary(operator, b),
            Op::Compare(condition, left, _) if self.body.ty(left) == Type::Int => {
                Interval::truth(a.compare(condition, b))
            }
            Op::InRange { .. } if b.high <= a.low && a.high <= c.low => Interval::point(1),
            Op::Overflows(operator, ..) if !a.may_overflow(operator, b) => Interval::point(0),
            Op::Select { .. } => b.join(c),
            Op::Load { scalar, .. } => Interval::of(scalar),
            _ => Interval::FULL,
        }
    }

    /// Takes it that `value` lies in `interval`, with all that follows.
    pub fn assume(&mut self, value: Value, interval: Interval) {
        self.restrict(value, interval, DEPTH);
    }

    fn restrict(&mut self, value: Value, limit: Interval, depth: u32) {
        if self.body.as_constant(value).is_some() {
            return;
        }
        let (before, is_int) = (self.known[value], self.body.ty(value) == Type::Int);
        let mut after = before.meet(limit).unwrap_or(before);
        if self.guess && is_int && (after.high..i32::MAX.into()).contains(&limit.high) {
            after.high = limit.high;
        }
        if after != before {
            self.trail.push((value, before));
            self.known[value] = after;
        }
        match (self.body.op(value), limit.as_point()) {
            _ if depth == 0 => {}
            (Some(op), Some(truth)) if !is_int => self.condition(op, truth == 1, depth - 1),
            // Wrapping or not, subtracting the constant again gives the operand.
            (Some(&Op::Binary(BinaryOp::Add, operand, addend)), _)
                if let Some(addend) = self.body.as_int(addend) =>
            {
                let undone = after.binary(BinaryOp::Sub, Interval::point(addend));
                self.restrict(operand, undone, depth - 1);
            }
            _ => {}
        }
    }

    fn condition(&mut self, op: &Op, truth: bool, depth: u32) {
        match (op, truth) {
            (&Op::Unary(UnaryOp::Not, opposite), _) => {
                self.restrict(opposite, Interval::truth(Some(!truth)), depth);
            }
            (&Op::Binary(BinaryOp::And, a, b), true) | (&Op::Binary(BinaryOp::Or, a, b), false) => {
                self.restrict(a, Interval::truth(Some(truth)), depth);
                self.restrict(b, Interval::truth(Some(truth)), depth);
            }
            (&Op::Compare(condition, a, b), _) if self.body.ty(a) == Type::Int => {
                if let Some(holding) = if truth { Some(condition) } else { condition.negated() } {
                    self.relate(a, holding, b, depth);
                    self.relate(b, holding.swapped(), a, depth);
                }
            }
            (&Op::InRange { value, low, high }, true) => {
                let (low, high) = (self.current(low), self.current(high));
                if low.high <= high.low {
                    self.restrict(value, low.join(high), depth);
                }
            }
            (&Op::Overflows(operator, a, b), false) if operator.is_signed() => {
                let operation = operator.operation();
                if let Some(&result) = self.operations.get(&(operation, a, b)) {
                    self.restrict(
                        result,
                        self.current(a).saturating(operation, self.current(b)),
                        0,
                    );
                }
            }
            _ => {}
        }
    }

    fn relate(&mut self, value: Value, condition: Condition, other: Value, depth: u32) {
        let (mut own, other) = (self.current(value), self.current(other));
        if self.guess && condition == Condition::Ne && own.high < other.low {
            own.high = other.low;
        } else if self.guess && condition != Condition::Ne {
            own.high = i64::MAX;
        }
        if let Some(limit) = own.satisfying(condition, other) {
            self.restrict(value, limit, depth);
        }
    }
}
