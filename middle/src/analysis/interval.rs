//! Arithmetic on ranges of signed 64-bit integers.

use crate::{BinaryOp, Condition, OverflowOp, Scalar, UnaryOp};

/// The integers from `low` to `high`, never none. A Bool is 0 or 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Interval {
    pub low: i64,
    pub high: i64,
}

impl Default for Interval {
    fn default() -> Self {
        Self::FULL
    }
}

impl Interval {
    pub const FULL: Self = Self::new(i64::MIN, i64::MAX);
    pub const BOOL: Self = Self::new(0, 1);

    pub const fn new(low: i64, high: i64) -> Self {
        Self { low, high }
    }

    pub const fn point(number: i64) -> Self {
        Self::new(number, number)
    }

    /// A Bool that may be known.
    pub fn truth(truth: Option<bool>) -> Self {
        truth.map_or(Self::BOOL, |truth| Self::point(truth.into()))
    }

    /// What a load can give.
    pub fn of(scalar: Scalar) -> Self {
        match scalar.narrow_bounds() {
            Some((low, high)) => Self::new(low, high),
            None if scalar == Scalar::Bool => Self::BOOL,
            None => Self::FULL,
        }
    }

    pub fn as_point(self) -> Option<i64> {
        (self.low == self.high).then_some(self.low)
    }

    pub fn is_natural(self) -> bool {
        self.low >= 0
    }

    pub fn contains(self, other: Self) -> bool {
        self.low <= other.low && other.high <= self.high
    }

    pub fn join(self, other: Self) -> Self {
        Self::new(self.low.min(other.low), self.high.max(other.high))
    }

    pub fn meet(self, other: Self) -> Option<Self> {
        Some(Self::new(self.low.max(other.low), self.high.min(other.high)))
            .filter(|it| it.low <= it.high)
    }

    /// The result of an operator on an Int or a Bool, except `Not` of a Bool.
    pub fn unary(self, operator: UnaryOp) -> Self {
        let narrowed = |to| if Self::of(to).contains(self) { self } else { Self::of(to) };
        match operator {
            UnaryOp::Neg => Self::point(0).binary(BinaryOp::Sub, self),
            UnaryOp::Abs if self.is_natural() => self,
            UnaryOp::Abs if self.low > i64::MIN => Self::new(0, self.high.max(-self.low)),
            UnaryOp::Not => Self::new(!self.high, !self.low),
            UnaryOp::Clz | UnaryOp::Ctz | UnaryOp::Popcnt => Self::new(0, 64),
            UnaryOp::Sext8 => narrowed(Scalar::I8),
            UnaryOp::Sext16 => narrowed(Scalar::I16),
            UnaryOp::Sext32 => narrowed(Scalar::I32),
            UnaryOp::BoolToInt => self,
            _ => Self::FULL,
        }
    }

    pub fn binary(self, operator: BinaryOp, other: Self) -> Self {
        use BinaryOp::*;
        let natural = self.is_natural() && other.is_natural();
        let count = Some(other).filter(|&count| Self::new(0, 63).contains(count));
        match (operator, count) {
            (Add | Sub | Mul, _) => fit(self.exact(operator, other)),
            (SDiv, _) if other.low > 0 => fit(self.corners(other, |a, b| a / b)),
            (SDiv | UDiv, _) if natural => {
                Self::new(self.low / other.high.max(1), self.high / other.low.max(1))
            }
            (SDiv, _) => self.join(self.unary(UnaryOp::Neg)),
            (SRem | URem | FloorMod, _) if natural => {
                Self::new(0, self.high.min(other.high - 1).max(0))
            }
            (URem | FloorMod, _) if other.is_natural() => Self::new(0, (other.high - 1).max(0)),
            (SRem | FloorMod, _) => {
                let most = other.low.unsigned_abs().max(other.high.unsigned_abs()).saturating_sub(1)
                    as i64;
                Self::new(if operator == SRem && self.is_natural() { 0 } else { -most }, most)
            }
            (And, _) if natural => Self::new(0, self.high.min(other.high)),
            (And, _) if self.is_natural() => Self::new(0, self.high),
            (And, _) if other.is_natural() => Self::new(0, other.high),
            (And | Or | Xor, _) => {
                let both = self.join(other);
                let bits =
                    (both.high.max(!both.low) as u64).checked_ilog2().map_or(0, |top| top + 1);
                let ones = ((1_u64 << bits) - 1) as i64;
                Self::new(if natural { 0 } else { !ones }, ones)
            }
            (Shl, Some(count)) => fit(self.corners(count, |a, b| a << b)),
            (SShr, Some(count)) => fit(self.corners(count, |a, b| a >> b)),
            (UShr, Some(count)) if self.is_natural() => self.binary(SShr, count),
            (UShr, Some(count)) if count.low > 0 => Self::new(0, (u64::MAX >> count.low) as i64),
            (UShr | SShr, _) if self.is_natural() => Self::new(0, self.high),
            _ => Self::FULL,
        }
    }

    /// The result of an addition, subtraction or multiplication that is known not to wrap.
    pub fn saturating(self, operator: BinaryOp, other: Self) -> Self {
        let clamp = |bound: i128| bound.clamp(i64::MIN.into(), i64::MAX.into()) as i64;
        let (low, high) = self.exact(operator, other);
        Self::new(clamp(low), clamp(high))
    }

    pub fn may_overflow(self, operator: OverflowOp, other: Self) -> bool {
        let (low, high) = self.exact(operator.operation(), other);
        if operator.is_signed() {
            low < i64::MIN.into() || high > i64::MAX.into()
        } else {
            !self.is_natural() || !other.is_natural() || low < 0 || high > u64::MAX.into()
        }
    }

    fn exact(self, operator: BinaryOp, other: Self) -> (i128, i128) {
        match operator {
            BinaryOp::Add => self.corners(other, |a, b| a + b),
            BinaryOp::Sub => self.corners(other, |a, b| a - b),
            _ => self.corners(other, |a, b| a * b),
        }
    }

    /// The extremes of a function that is monotonic in each argument.
    fn corners(self, other: Self, f: fn(i128, i128) -> i128) -> (i128, i128) {
        let (a, b, c, d) = (self.low.into(), self.high.into(), other.low.into(), other.high.into());
        let (p, q, r, s) = (f(a, c), f(a, d), f(b, c), f(b, d));
        (p.min(q).min(r).min(s), p.max(q).max(r).max(s))
    }

    /// The outcome of a comparison, if it is the same for all members.
    pub fn compare(self, condition: Condition, other: Self) -> Option<bool> {
        let possible = |condition| self.satisfying(condition, other).is_some();
        match (possible(condition), possible(condition.negated()?)) {
            (true, true) => None,
            (holds, _) => Some(holds),
        }
    }

    /// The members for which `member condition x` can hold with some `x` in `other`.
    pub fn satisfying(self, condition: Condition, other: Self) -> Option<Self> {
        use Condition::*;
        let natural = self.is_natural() && other.is_natural();
        self.meet(match condition {
            Eq => other,
            Ne if other.as_point() == Some(self.low) => {
                Self::new(self.low.checked_add(1)?, i64::MAX)
            }
            Ne if other.as_point() == Some(self.high) => Self::new(i64::MIN, self.high - 1),
            SLt => Self::new(i64::MIN, other.high.checked_sub(1)?),
            SLe => Self::new(i64::MIN, other.high),
            SGt => Self::new(other.low.checked_add(1)?, i64::MAX),
            SGe => Self::new(other.low, i64::MAX),
            ULt if other.is_natural() => Self::new(0, other.high - 1),
            ULe if other.is_natural() => Self::new(0, other.high),
            UGt if natural => return self.satisfying(SGt, other),
            UGe if natural => return self.satisfying(SGe, other),
            _ => Self::FULL,
        })
    }
}

/// Anything at all, if the exact bounds show that the result may wrap.
fn fit((low, high): (i128, i128)) -> Interval {
    match (low.try_into(), high.try_into()) {
        (Ok(low), Ok(high)) => Interval::new(low, high),
        _ => Interval::FULL,
    }
}

#[cfg(test)]
mod tests {
    use super::Interval;
    use crate::{
        BinaryOp, Body, Condition, Constant, Op, OverflowOp, Position, Type, UnaryOp, Value,
        evaluate,
    };

    const POINTS: [i64; 12] =
        [i64::MIN, i64::MIN + 1, -129, -2, -1, 0, 1, 3, 63, 64, 1 << 32, i64::MAX];

    /// Each interval between two of the points, with each point that it holds.
    fn samples() -> Vec<(Interval, i64)> {
        let pairs =
            (0..POINTS.len()).flat_map(|low| (low..POINTS.len()).map(move |high| (low, high)));
        let members = |(low, high): (usize, usize)| {
            POINTS[low..=high].iter().map(move |&n| (Interval::new(POINTS[low], POINTS[high]), n))
        };
        pairs.flat_map(members).collect()
    }

    #[test]
    fn every_result_lies_in_its_interval() {
        let body = Body::new(&[Type::Int; 2], Position::from_u32(0));
        let [x, y] = body.blocks[body.entry].params[..] else { panic!("there are two parameters") };
        let samples = samples();
        for (&(left, a), &(right, b)) in
            samples.iter().flat_map(|a| samples.iter().map(move |b| (a, b)))
        {
            let check = |op: Op, predicted: &dyn Fn() -> Interval| {
                let operand = |value: Value| Some(Constant::Int(if value == x { a } else { b }));
                let actual = match evaluate::pure(&op, operand) {
                    Some(Constant::Int(number)) => number,
                    Some(Constant::Bool(truth)) => truth.into(),
                    _ => return,
                };
                assert!(
                    predicted().contains(Interval::point(actual)),
                    "{op:?} {left:?} {right:?} {a} {b}"
                );
            };
            for &operator in BinaryOp::ALL {
                check(Op::Binary(operator, x, y), &|| left.binary(operator, right));
            }
            for &operator in UnaryOp::ALL.iter().filter(|_| right == Interval::point(0)) {
                check(Op::Unary(operator, x), &|| left.unary(operator));
            }
            for &test in Condition::ALL {
                check(Op::Compare(test, x, y), &|| Interval::truth(left.compare(test, right)));
            }
            for &operator in OverflowOp::ALL {
                let predicted = || Interval::new(0, left.may_overflow(operator, right).into());
                check(Op::Overflows(operator, x, y), &predicted);
            }
        }
    }
}
