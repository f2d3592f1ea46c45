//! What each operator gives for constant operands.

use crate::{BinaryOp, Condition, Constant, Op, OverflowOp, UnaryOp, Value};
use Constant::{Address, Bool, F32, F64, Int, Null};

/// The result of a pure operation, if `constant` knows enough of its operands.
pub(crate) fn pure(op: &Op, constant: impl Fn(Value) -> Option<Constant>) -> Option<Constant> {
    let int = |value| match constant(value)? {
        Int(number) => Some(number),
        _ => None,
    };
    let truth = match *op {
        Op::Unary(operator, a) => return unary(operator, constant(a)?),
        Op::Binary(operator, a, b) => return binary(operator, constant(a)?, constant(b)?),
        Op::Compare(condition, a, b) => compare(condition, constant(a)?, constant(b)?)?,
        Op::InRange { value, low, high } => in_range(int(value)?, int(low)?, int(high)?),
        Op::Overflows(operator, a, b) => overflows(operator, int(a)?, int(b)?),
        _ => return None,
    };
    Some(Bool(truth))
}

fn unary(operator: UnaryOp, operand: Constant) -> Option<Constant> {
    use UnaryOp::*;
    Some(match (operator, operand) {
        (Neg, Int(n)) => Int(n.wrapping_neg()),
        (Abs, Int(n)) => Int(n.wrapping_abs()),
        (Not, Int(n)) => Int(!n),
        (Not, Bool(truth)) => Bool(!truth),
        (Clz, Int(n)) => Int(n.leading_zeros().into()),
        (Ctz, Int(n)) => Int(n.trailing_zeros().into()),
        (Popcnt, Int(n)) => Int(n.count_ones().into()),
        (Sext8, Int(n)) => Int((n as i8).into()),
        (Sext16, Int(n)) => Int((n as i16).into()),
        (Sext32, Int(n)) => Int((n as i32).into()),
        (FNeg, F32(bits)) => (-f32::from_bits(bits)).into(),
        (FNeg, F64(bits)) => (-f64::from_bits(bits)).into(),
        (FAbs, F32(bits)) => f32::from_bits(bits).abs().into(),
        (FAbs, F64(bits)) => f64::from_bits(bits).abs().into(),
        (Sqrt, F32(bits)) => f32::from_bits(bits).sqrt().into(),
        (Sqrt, F64(bits)) => f64::from_bits(bits).sqrt().into(),
        (BoolToInt, Bool(truth)) => Int(truth.into()),
        (PtrToInt, Null) => Int(0),
        (IntToPtr, Int(0)) => Null,
        (SignedToF32, Int(n)) => (n as f32).into(),
        (SignedToF64, Int(n)) => (n as f64).into(),
        (UnsignedToF32, Int(n)) => (n as u64 as f32).into(),
        (UnsignedToF64, Int(n)) => (n as u64 as f64).into(),
        (FloatToSigned, _) => Int(as_f64(operand)? as i64),
        (FloatToUnsigned, _) => Int(as_f64(operand)? as u64 as i64),
        (F32ToF64, _) => as_f64(operand)?.into(),
        (F64ToF32, _) => (as_f64(operand)? as f32).into(),
        (FloatToBits, F32(bits)) => Int(bits.into()),
        (FloatToBits, F64(bits)) => Int(bits as i64),
        (BitsToF32, Int(n)) => F32(n as u32),
        (BitsToF64, Int(n)) => F64(n as u64),
        _ => return None,
    })
}

/// A forbidden division has no value: it is left for the check before it to keep unreached.
fn binary(operator: BinaryOp, left: Constant, right: Constant) -> Option<Constant> {
    use BinaryOp::*;
    Some(match (operator, left, right) {
        (_, Int(a), Int(b)) => Int(integer(operator, a, b)?),
        (And, Bool(a), Bool(b)) => Bool(a & b),
        (Or, Bool(a), Bool(b)) => Bool(a | b),
        (Xor, Bool(a), Bool(b)) => Bool(a ^ b),
        (PtrAdd, Address(base, offset), Int(more)) => Address(base, offset.wrapping_add(more)),
        // Binary64 has enough spare digits that rounding twice gives the binary32 result.
        (_, F32(_), F32(_)) => (float(operator, as_f64(left)?, as_f64(right)?)? as f32).into(),
        (_, F64(_), F64(_)) => float(operator, as_f64(left)?, as_f64(right)?)?.into(),
        _ => return None,
    })
}

fn integer(operator: BinaryOp, a: i64, b: i64) -> Option<i64> {
    use BinaryOp::*;
    Some(match operator {
        Add => a.wrapping_add(b),
        Sub => a.wrapping_sub(b),
        Mul => a.wrapping_mul(b),
        SDiv => a.checked_div(b)?,
        UDiv => (a as u64).checked_div(b as u64)? as i64,
        URem => (a as u64).checked_rem(b as u64)? as i64,
        SRem if b != 0 => a.wrapping_rem(b),
        FloorMod if b != 0 => match a.wrapping_rem(b) {
            rest if rest != 0 && (rest < 0) != (b < 0) => rest + b,
            rest => rest,
        },
        And => a & b,
        Or => a | b,
        Xor => a ^ b,
        Shl => a.wrapping_shl(b as u32),
        UShr => (a as u64).wrapping_shr(b as u32) as i64,
        SShr => a.wrapping_shr(b as u32),
        _ => return None,
    })
}

fn float(operator: BinaryOp, a: f64, b: f64) -> Option<f64> {
    match operator {
        BinaryOp::FAdd => Some(a + b),
        BinaryOp::FSub => Some(a - b),
        BinaryOp::FMul => Some(a * b),
        BinaryOp::FDiv => Some(a / b),
        _ => None,
    }
}

pub(crate) fn compare(condition: Condition, left: Constant, right: Constant) -> Option<bool> {
    use Condition::*;
    let (a, b) = match (left, right) {
        (Int(a), Int(b)) => (a, b),
        (Bool(a), Bool(b)) => (a.into(), b.into()),
        (Null, Null) => (0, 0),
        (Address(..), Null) => (1, 0),
        (Null, Address(..)) => (0, 1),
        (Address(x, a), Address(y, b)) if x == y && a >= 0 && b >= 0 => (a, b),
        _ => return compare_floats(condition, as_f64(left)?, as_f64(right)?),
    };
    Some(match condition {
        Eq => a == b,
        Ne => a != b,
        SLt => a < b,
        SLe => a <= b,
        SGt => a > b,
        SGe => a >= b,
        ULt => (a as u64) < b as u64,
        ULe => a as u64 <= b as u64,
        UGt => a as u64 > b as u64,
        UGe => a as u64 >= b as u64,
        _ => return None,
    })
}

fn compare_floats(condition: Condition, a: f64, b: f64) -> Option<bool> {
    Some(match condition {
        Condition::FEq => a == b,
        Condition::FNe => a != b,
        Condition::FLt => a < b,
        Condition::FLe => a <= b,
        Condition::FGt => a > b,
        Condition::FGe => a >= b,
        _ => return None,
    })
}

fn in_range(value: i64, low: i64, high: i64) -> bool {
    value.wrapping_sub(low) as u64 <= high.wrapping_sub(low) as u64
}

fn overflows(operator: OverflowOp, a: i64, b: i64) -> bool {
    match operator {
        OverflowOp::SAdd => a.checked_add(b).is_none(),
        OverflowOp::SSub => a.checked_sub(b).is_none(),
        OverflowOp::SMul => a.checked_mul(b).is_none(),
        OverflowOp::UAdd => (a as u64).checked_add(b as u64).is_none(),
        OverflowOp::USub => (a as u64).checked_sub(b as u64).is_none(),
        OverflowOp::UMul => (a as u64).checked_mul(b as u64).is_none(),
    }
}

fn as_f64(constant: Constant) -> Option<f64> {
    match constant {
        F32(bits) => Some(f32::from_bits(bits).into()),
        F64(bits) => Some(f64::from_bits(bits)),
        _ => None,
    }
}
