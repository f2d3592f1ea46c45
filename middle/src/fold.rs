//! Rewriting of one instruction that needs no others, shared by the builder and the passes.

use crate::{
    BinaryOp, Body, Condition, Constant, Op, OverflowOp, Scalar, Type, UnaryOp, Value, evaluate,
};

/// What an instruction comes to.
pub(crate) enum Folded {
    /// It is still needed, perhaps in a simpler form.
    Kept,
    /// Its result is this value.
    Value(Value),
    /// It does nothing.
    Nothing,
}

/// One step of simplification.
enum Step {
    Value(Value),
    Constant(Constant),
    Op(Op),
    Nothing,
}

/// Simplifies `op` in place. Constants end up on the right, and offsets in loads and stores.
pub(crate) fn fold(body: &mut Body, op: &mut Op) -> Folded {
    loop {
        let constant = evaluate::pure(op, |value| body.as_constant(value));
        match constant.map(Step::Constant).or_else(|| step(body, op)) {
            None => return Folded::Kept,
            Some(Step::Nothing) => return Folded::Nothing,
            Some(Step::Value(value)) => return Folded::Value(value),
            Some(Step::Constant(constant)) => return Folded::Value(body.constant(constant)),
            Some(Step::Op(simpler)) => *op = simpler,
        }
    }
}

fn step(body: &mut Body, op: &Op) -> Option<Step> {
    match *op {
        Op::Unary(operator, operand) => unary(body, operator, operand),
        Op::Binary(operator, left, right) => binary(body, operator, left, right),
        Op::Compare(condition, left, right) => compare(body, condition, left, right),
        Op::InRange { value, low, high } if low == high => {
            Some(Step::Op(Op::Compare(Condition::Eq, value, low)))
        }
        Op::InRange { value, low, high } => {
            let whole = || Some(body.as_int(high)?.wrapping_sub(body.as_int(low)?) == -1);
            let holds = value == low || value == high || whole() == Some(true);
            holds.then_some(Step::Constant(Constant::Bool(true)))
        }
        Op::Overflows(operator, left, right) => overflows(body, operator, left, right),
        Op::Select { condition, then, otherwise } => select(body, condition, then, otherwise),
        Op::Load { scalar, address, offset } => {
            let (address, offset) = split_address(body, address, offset)?;
            Some(Step::Op(Op::Load { scalar, address, offset }))
        }
        Op::Store { scalar, address, offset, value } => {
            let (address, offset) = split_address(body, address, offset)?;
            Some(Step::Op(Op::Store { scalar, address, offset, value }))
        }
        Op::Copy { to, from, .. } if to == from => Some(Step::Nothing),
        Op::Copy { size, .. } | Op::Fill { size, .. } => {
            (body.as_int(size)? == 0).then_some(Step::Nothing)
        }
        Op::Check { condition, .. } => body.as_bool(condition)?.then_some(Step::Nothing),
        _ => None,
    }
}

fn unary(body: &Body, operator: UnaryOp, operand: Value) -> Option<Step> {
    use UnaryOp::*;
    let narrow = match operator {
        Sext8 => Some(Scalar::I8),
        Sext16 => Some(Scalar::I16),
        Sext32 => Some(Scalar::I32),
        _ => None,
    };
    if let Some((low, high)) = narrow.and_then(Scalar::narrow_bounds) {
        let (least, greatest) = evident_bounds(body, operand)?;
        return (low <= least && greatest <= high).then_some(Step::Value(operand));
    }
    match (operator, body.op(operand)?) {
        (Not, &Op::Unary(Not, inner)) | (Neg, &Op::Unary(Neg, inner)) => Some(Step::Value(inner)),
        (Not, &Op::Compare(condition, a, b)) => {
            Some(Step::Op(Op::Compare(condition.negated()?, a, b)))
        }
        _ => None,
    }
}

/// Bounds that the defining instruction alone shows.
fn evident_bounds(body: &Body, value: Value) -> Option<(i64, i64)> {
    match *body.op(value)? {
        Op::Load { scalar, .. } => scalar.narrow_bounds(),
        Op::Unary(UnaryOp::Sext8, _) => Scalar::I8.narrow_bounds(),
        Op::Unary(UnaryOp::Sext16, _) => Scalar::I16.narrow_bounds(),
        Op::Unary(UnaryOp::Sext32, _) => Scalar::I32.narrow_bounds(),
        Op::Unary(UnaryOp::BoolToInt, _) => Some((0, 1)),
        Op::Binary(BinaryOp::And, _, mask) => {
            Some((0, body.as_int(mask).filter(|&mask| mask >= 0)?))
        }
        _ => None,
    }
}

fn binary(body: &mut Body, operator: BinaryOp, left: Value, right: Value) -> Option<Step> {
    use BinaryOp::*;
    if operator.is_commutative() && is_out_of_order(body, left, right) {
        return Some(Step::Op(Op::Binary(operator, right, left)));
    }
    match (operator, body.as_constant(right)) {
        (_, Some(Constant::Int(number))) => with_number(body, operator, left, number),
        (And, Some(Constant::Bool(truth))) => Some(Step::Value(if truth { left } else { right })),
        (Or, Some(Constant::Bool(truth))) => Some(Step::Value(if truth { right } else { left })),
        (Xor, Some(Constant::Bool(true))) => Some(Step::Op(Op::Unary(UnaryOp::Not, left))),
        (Xor, Some(Constant::Bool(false))) => Some(Step::Value(left)),
        (And | Or, _) if left == right => Some(Step::Value(left)),
        (Sub | Xor, _) if left == right => Some(Step::Constant(Constant::zero(body.ty(left)))),
        _ => None,
    }
}

/// The order of the operands of a symmetric operation: by age, and constants last.
fn is_out_of_order(body: &Body, left: Value, right: Value) -> bool {
    (body.as_constant(left).is_some(), left) > (body.as_constant(right).is_some(), right)
}

fn with_number(body: &mut Body, operator: BinaryOp, left: Value, number: i64) -> Option<Step> {
    use BinaryOp::*;
    let power = (number > 0 && number.count_ones() == 1).then(|| number.trailing_zeros().into());
    let (operator, left, number) = match (operator, number) {
        (Add | Sub | PtrAdd | Or | Xor | Shl | UShr | SShr, 0)
        | (Mul | SDiv | UDiv, 1)
        | (And, -1) => {
            return Some(Step::Value(left));
        }
        (Mul | And, 0) | (SRem | URem | FloorMod, 1) => {
            return Some(Step::Constant(Constant::Int(0)));
        }
        (And, 1..) if covers(number, evident_bounds(body, left)) => return Some(Step::Value(left)),
        (Sub, _) => (Add, left, number.wrapping_neg()),
        (Mul, _) if let Some(power) = power => (Shl, left, power),
        (UDiv, _) if let Some(power) = power => (UShr, left, power),
        (URem | FloorMod, _) if power.is_some() => (And, left, number - 1),
        _ => {
            let &Op::Binary(inner, first, second) = body.op(left)? else { return None };
            let earlier = body.as_int(second).filter(|_| inner == operator)?;
            match operator {
                Add | PtrAdd => (operator, first, earlier.wrapping_add(number)),
                And => (And, first, earlier & number),
                _ => return None,
            }
        }
    };
    Some(Step::Op(Op::Binary(operator, left, body.int(number))))
}

/// Whether a mask of low bits keeps every value within the bounds.
fn covers(mask: i64, bounds: Option<(i64, i64)>) -> bool {
    mask & mask.wrapping_add(1) == 0 && bounds.is_some_and(|(low, high)| low >= 0 && high <= mask)
}

fn compare(body: &mut Body, condition: Condition, left: Value, right: Value) -> Option<Step> {
    if is_out_of_order(body, left, right) {
        return Some(Step::Op(Op::Compare(condition.swapped(), right, left)));
    } else if left == right && body.ty(left) == Type::Int {
        let zero = Constant::Int(0);
        return evaluate::compare(condition, zero, zero).map(Constant::Bool).map(Step::Constant);
    }
    // A comparison of a value that is one of two constants asks which it is.
    let (selector, then, otherwise) = match body.op(left) {
        _ if body.ty(left) == Type::Bool => (left, Constant::Bool(true), Constant::Bool(false)),
        Some(&Op::Unary(UnaryOp::BoolToInt, truth)) => (truth, Constant::Int(1), Constant::Int(0)),
        Some(&Op::Select { condition, then, otherwise }) => {
            (condition, body.as_constant(then)?, body.as_constant(otherwise)?)
        }
        _ => return None,
    };
    let outcome = |side| evaluate::compare(condition, side, body.as_constant(right)?);
    Some(match (outcome(then)?, outcome(otherwise)?) {
        (true, false) => Step::Value(selector),
        (false, true) => Step::Op(Op::Unary(UnaryOp::Not, selector)),
        (either, _) => Step::Constant(Constant::Bool(either)),
    })
}

fn overflows(body: &Body, operator: OverflowOp, left: Value, right: Value) -> Option<Step> {
    if operator.operation().is_commutative() && is_out_of_order(body, left, right) {
        return Some(Step::Op(Op::Overflows(operator, right, left)));
    }
    let harmless =
        matches!((operator.operation(), body.as_int(right)?), (_, 0) | (BinaryOp::Mul, 1));
    harmless.then_some(Step::Constant(Constant::Bool(false)))
}

fn select(body: &Body, condition: Value, then: Value, otherwise: Value) -> Option<Step> {
    use Constant::{Bool, Int};
    if let Some(truth) = body.as_bool(condition).or((then == otherwise).then_some(true)) {
        return Some(Step::Value(if truth { then } else { otherwise }));
    } else if let Some(&Op::Unary(UnaryOp::Not, condition)) = body.op(condition) {
        return Some(Step::Op(Op::Select { condition, then: otherwise, otherwise: then }));
    }
    Some(Step::Op(match (body.as_constant(then), body.as_constant(otherwise)) {
        (Some(Bool(false)), Some(Bool(true))) => Op::Unary(UnaryOp::Not, condition),
        (Some(Bool(true)), _) => Op::Binary(BinaryOp::Or, condition, otherwise),
        (_, Some(Bool(false))) => Op::Binary(BinaryOp::And, condition, then),
        (Some(Int(1)), Some(Int(0))) => Op::Unary(UnaryOp::BoolToInt, condition),
        _ => return None,
    }))
}

/// Moves a constant part of an address into the offset, or the offset into a constant address.
fn split_address(body: &mut Body, address: Value, offset: i32) -> Option<(Value, i32)> {
    if let Some(Constant::Address(base, start)) = body.as_constant(address) {
        let whole = Constant::Address(base, start.wrapping_add(offset.into()));
        return (offset != 0).then(|| (body.constant(whole), 0));
    }
    let &Op::Binary(BinaryOp::PtrAdd, pointer, more) = body.op(address)? else { return None };
    // Half the range is left for the pieces of a copy and for the back end.
    let total =
        body.as_int(more)?.checked_add(offset.into()).filter(|n| n.unsigned_abs() < 1 << 30)?;
    Some((pointer, total as i32))
}
