//! Operations on constants (5.3.1). Each gives None if it cannot be done before the program runs.

use chill_model::*;
use std::cmp::Ordering;

#[derive(Clone, Copy, Debug)]
pub(super) enum Failure {
    Overflow,
    Underflow,
    Undefined(&'static str),
    Empty,
}

impl Failure {
    pub fn exception(self) -> &'static str {
        match self {
            Self::Overflow | Self::Undefined(_) => "OVERFLOW",
            Self::Underflow => "UNDERFLOW",
            Self::Empty => "EMPTY",
        }
    }

    /// The holder is the mode that the result should have had.
    pub fn message(self, holder: &str) -> String {
        match self {
            Self::Overflow => format!("the result is outside {holder}"),
            Self::Underflow => format!("the result is too close to zero for {holder}"),
            Self::Undefined(reason) => reason.to_owned(),
            Self::Empty => "this powerset is empty".to_owned(),
        }
    }
}

/// An exact result as a value of its mode or, if `any_integer`, of &INT.
pub(super) fn within(
    modes: &Modes,
    constant: Constant,
    mode: ModeId,
    any_integer: bool,
) -> Result<Constant, Failure> {
    match (&constant, &modes[mode].kind) {
        (&Constant::Discrete(value), _) if any_integer => (i128::from(i64::MIN)..=u64::MAX.into())
            .contains(&value)
            .then_some(constant)
            .ok_or(Failure::Overflow),
        (&Constant::Discrete(value), ModeKind::Discrete(discrete)) => {
            let named = discrete.numbered_set().is_none_or(|set| set.name_of(value).is_some());
            (named && discrete.contains(value)).then_some(constant).ok_or(Failure::Overflow)
        }
        (&Constant::Float(exact), ModeKind::Float(float)) => {
            let least = if float.width == FloatWidth::Single {
                f32::MIN_POSITIVE.into()
            } else {
                f64::MIN_POSITIVE
            };
            match float.width.round(exact) {
                value if !(float.low..=float.high).contains(&value) => Err(Failure::Overflow),
                value if exact != 0.0 && value.abs() < least => Err(Failure::Underflow),
                value => Ok(Constant::Float(value)),
            }
        }
        _ => Ok(constant),
    }
}

/// Why an operation has no result for this right operand, whatever the left one is.
pub(super) fn undefined_for(operator: Arithmetic, right: i128, integers: bool) -> Option<Failure> {
    Some(Failure::Undefined(match operator {
        Arithmetic::Divide | Arithmetic::Rem if right == 0 => "this divides by zero",
        Arithmetic::Mod if right <= 0 => "MOD needs a right operand above zero",
        Arithmetic::Power if right < 0 && integers => {
            "an integer cannot be raised to a negative power"
        }
        _ => return None,
    }))
}

pub(super) fn arithmetic(
    operator: Arithmetic,
    left: &Constant,
    right: &Constant,
) -> Option<Result<Constant, Failure>> {
    Some(match (left, right) {
        (&Constant::Discrete(a), &Constant::Discrete(b)) => {
            integers(operator, a, b).map(Constant::Discrete)
        }
        (&Constant::Float(a), &Constant::Float(b)) => floats(operator, a, b).map(Constant::Float),
        (&Constant::Float(a), &Constant::Discrete(b)) => {
            floats(operator, a, b as f64).map(Constant::Float)
        }
        _ => return None,
    })
}

fn integers(operator: Arithmetic, a: i128, b: i128) -> Result<i128, Failure> {
    undefined_for(operator, b, true).map_or(Ok(()), Err)?;
    let result = match operator {
        Arithmetic::Add => a.checked_add(b),
        Arithmetic::Subtract => a.checked_sub(b),
        Arithmetic::Multiply => a.checked_mul(b),
        Arithmetic::Divide => a.checked_div(b),
        Arithmetic::Mod => a.checked_rem_euclid(b),
        Arithmetic::Rem => a.checked_rem(b),
        // Past this only the parity of the exponent matters: the base is 0, 1 or -1, or the result overflows.
        Arithmetic::Power => a.checked_pow(b.min(128 + b % 2) as u32),
    };
    result.ok_or(Failure::Overflow)
}

fn floats(operator: Arithmetic, a: f64, b: f64) -> Result<f64, Failure> {
    let (result, can_be_zero) = match operator {
        Arithmetic::Add => (a + b, true),
        Arithmetic::Subtract => (a - b, true),
        Arithmetic::Multiply => (a * b, a == 0.0 || b == 0.0),
        Arithmetic::Divide | Arithmetic::Mod | Arithmetic::Rem if b == 0.0 => {
            return Err(Failure::Undefined("this divides by zero"));
        }
        Arithmetic::Divide | Arithmetic::Mod | Arithmetic::Rem => (a / b, a == 0.0),
        Arithmetic::Power => (libm::pow(a, b), a == 0.0),
    };
    match result {
        _ if result.is_nan() => {
            Err(Failure::Undefined("a negative number has no fractional power"))
        }
        0.0 if !can_be_zero => Err(Failure::Underflow),
        _ => Ok(result),
    }
}

pub(super) fn logic(operator: Logic, left: &Constant, right: &Constant) -> Option<Constant> {
    let bit = |a: u16, b: u16| match operator {
        Logic::And => a & b,
        Logic::Or => a | b,
        Logic::Xor => a ^ b,
        Logic::Difference => a & !b,
    };
    Some(match (left, right) {
        (&Constant::Discrete(a), &Constant::Discrete(b)) => {
            Constant::Discrete(bit(a as u16, b as u16).into())
        }
        (Constant::String(a), Constant::String(b)) if a.len() == b.len() => {
            Constant::String(a.iter().zip(b.iter()).map(|(&a, &b)| bit(a, b)).collect())
        }
        (Constant::Powerset(a), Constant::Powerset(b)) => Constant::Powerset(match operator {
            Logic::And => a.intersection(b),
            Logic::Or => a.union(b),
            Logic::Xor => a.difference(b).union(&b.difference(a)),
            Logic::Difference => a.difference(b),
        }),
        _ => return None,
    })
}

pub(super) fn comparison(operator: Comparison, left: &Constant, right: &Constant) -> Option<bool> {
    let order = match (left, right) {
        (Constant::Discrete(a), Constant::Discrete(b)) => Some(a.cmp(b)),
        (Constant::Float(a), Constant::Float(b)) => a.partial_cmp(b),
        (Constant::String(a), Constant::String(b)) => Some(a.cmp(b)),
        (Constant::Powerset(a), Constant::Powerset(b)) if a != b => {
            (a.is_subset(b).then_some(Ordering::Less))
                .or(b.is_subset(a).then_some(Ordering::Greater))
        }
        _ => equal(left, right).then_some(Ordering::Equal),
    };
    Some(match operator {
        Comparison::Equal => order == Some(Ordering::Equal),
        Comparison::NotEqual => order != Some(Ordering::Equal),
        Comparison::Less => order == Some(Ordering::Less),
        Comparison::LessOrEqual => order.is_some_and(Ordering::is_le),
        Comparison::Greater => order == Some(Ordering::Greater),
        Comparison::GreaterOrEqual => order.is_some_and(Ordering::is_ge),
    })
}

fn equal(left: &Constant, right: &Constant) -> bool {
    match (left, right) {
        (
            Constant::Address { variable: a, offset: p, .. },
            Constant::Address { variable: b, offset: q, .. },
        ) => (a, p) == (b, q),
        _ => left == right,
    }
}

pub(super) fn concatenation(left: &Constant, right: &Constant) -> Option<Constant> {
    let elements = |constant: &Constant| match constant {
        Constant::String(elements) => Some(elements.to_vec()),
        constant => Some(vec![constant.discrete()? as u16]),
    };
    Some(Constant::String([elements(left)?, elements(right)?].concat().into()))
}

/// The mode is that of the operand.
pub(super) fn monadic(
    modes: &Modes,
    operator: Monadic,
    operand: &Constant,
    mode: ModeId,
) -> Option<Result<Constant, Failure>> {
    use Constant::{Discrete, Float, Powerset};
    Some(Ok(match (operator, operand) {
        (Monadic::Negate, Discrete(value)) => Discrete(-value),
        (Monadic::Negate, Float(value)) => Float(-value),
        (Monadic::Abs, Discrete(value)) => Discrete(value.abs()),
        (Monadic::Abs, Float(value)) => Float(value.abs()),
        (Monadic::Not, Discrete(value)) => Discrete(1 - value),
        (Monadic::Not, Constant::String(bits)) if !modes.string(mode)?.varying => {
            Constant::String(bits.iter().map(|bit| 1 - bit).collect())
        }
        (Monadic::Not, Powerset(members)) => {
            Powerset(modes.discrete(modes.member(mode)?)?.named_values().difference(members))
        }
        (Monadic::Succ, Discrete(value)) => Discrete(value + 1),
        (Monadic::Pred, Discrete(value)) => Discrete(value - 1),
        (Monadic::Card, Powerset(members)) => Discrete(members.count()),
        (Monadic::Max, Powerset(members)) => {
            return Some(members.last().map(Discrete).ok_or(Failure::Empty));
        }
        (Monadic::Min, Powerset(members)) => {
            return Some(members.first().map(Discrete).ok_or(Failure::Empty));
        }
        (Monadic::Math(function), Float(value)) => return Some(math(function, *value).map(Float)),
        _ => return None,
    }))
}

/// By the library that the runtime uses, so that a constant equals what a run would give.
fn math(function: Math, x: f64) -> Result<f64, Failure> {
    let result = match function {
        Math::Sin => libm::sin(x),
        Math::Cos => libm::cos(x),
        Math::Tan => libm::tan(x),
        Math::Arcsin => libm::asin(x),
        Math::Arccos => libm::acos(x),
        Math::Arctan => libm::atan(x),
        Math::Exp => libm::exp(x),
        Math::Ln => libm::log(x),
        Math::Log => libm::log10(x),
        Math::Sqrt => libm::sqrt(x),
    };
    match result {
        _ if result.is_nan() || result == f64::NEG_INFINITY => {
            Err(Failure::Undefined("the function is not defined for this argument"))
        }
        0.0 if function == Math::Exp => Err(Failure::Underflow),
        _ => Ok(result),
    }
}
