//! Local rewriting of one instruction, shared by the builder and the passes.

use crate::{BinaryOp, Body, Constant, Op, Value, evaluate};

/// What an instruction comes to.
pub(crate) enum Folded {
    /// It is still needed, perhaps in a simpler form.
    Kept,
    /// Its result is this value.
    Value(Value),
    /// It does nothing.
    Nothing,
}

/// Simplifies `op` in place.
pub(crate) fn fold(body: &mut Body, op: &mut Op) -> Folded {
    if let Some(constant) = evaluate(body, op) {
        return Folded::Value(body.constant(constant));
    }
    match *op {
        Op::Binary(operator, a, b)
            if operator.is_commutative() && body.as_constant(a).is_some() =>
        {
            *op = Op::Binary(operator, b, a);
            fold(body, op)
        }
        Op::Binary(BinaryOp::Add | BinaryOp::PtrAdd, a, b) if body.as_int(b) == Some(0) => {
            Folded::Value(a)
        }
        Op::Check { condition, .. } if body.as_bool(condition) == Some(true) => Folded::Nothing,
        _ => Folded::Kept,
    }
}

fn evaluate(body: &Body, op: &Op) -> Option<Constant> {
    let (constant, int) = (|value| body.as_constant(value), |value| body.as_int(value));
    let truth = match *op {
        Op::Unary(operator, a) => return evaluate::unary(operator, constant(a)?),
        Op::Binary(operator, a, b) => {
            return evaluate::binary(operator, constant(a)?, constant(b)?);
        }
        Op::Compare(condition, a, b) => evaluate::compare(condition, constant(a)?, constant(b)?)?,
        Op::InRange { value, low, high } => evaluate::in_range(int(value)?, int(low)?, int(high)?),
        Op::Overflows(operator, a, b) => evaluate::overflows(operator, int(a)?, int(b)?),
        _ => return None,
    };
    Some(Constant::Bool(truth))
}
