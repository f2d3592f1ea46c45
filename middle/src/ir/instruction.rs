//! Instructions that do not end a block.

use super::{
    BinaryOp, Body, Condition, FuncId, OverflowOp, Position, Scalar, Signature, UnaryOp, Value,
};
use chill_abi::Service;
use smallvec::SmallVec;

/// A short list of arguments or results.
pub type Values = SmallVec<[Value; 4]>;

/// An instruction with its results and its place in the source.
#[derive(Clone, Debug)]
pub struct InstData {
    pub op: Op,
    pub results: Values,
    pub position: Position,
}

/// What a call reaches.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Callee {
    Direct(FuncId),
    /// The address of a function of this module that has exactly this signature.
    Indirect(Value, Box<Signature>),
    /// A kernel service. Its [`Service::effect`] says what memory it may use.
    Service(Service),
}

/// What an instruction does.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Op {
    Unary(UnaryOp, Value),
    Binary(BinaryOp, Value, Value),
    /// Gives a Bool.
    Compare(Condition, Value, Value),
    /// Gives the Bool `value - low <= high - low`, wrapping and unsigned. So it serves signed and
    /// unsigned ranges alike, but not empty ones.
    InRange {
        value: Value,
        low: Value,
        high: Value,
    },
    /// Gives a Bool: true if the exact result does not fit.
    Overflows(OverflowOp, Value, Value),
    Select {
        condition: Value,
        then: Value,
        otherwise: Value,
    },
    /// Reads at `address + offset`. Memory that was never written holds some value of the scalar.
    Load {
        scalar: Scalar,
        address: Value,
        offset: i32,
    },
    Store {
        scalar: Scalar,
        address: Value,
        offset: i32,
        value: Value,
    },
    /// Copies `size` bytes, perhaps none, between addresses that are multiples of `align`. Unless
    /// `may_overlap`, the two areas are either disjoint or the very same.
    Copy {
        to: Value,
        from: Value,
        size: Value,
        align: u32,
        may_overlap: bool,
    },
    /// Sets `size` bytes to the low byte of the Int `byte`; `to` is a multiple of `align`.
    Fill {
        to: Value,
        byte: Value,
        size: Value,
        align: u32,
    },
    /// Compares `size` unsigned bytes in order; gives an Int below, at or above zero.
    CompareMemory {
        left: Value,
        right: Value,
        size: Value,
    },
    Call {
        callee: Callee,
        args: Values,
    },
    /// Gives a Bool: whether there is stack for the call of this callee that follows.
    StackFits(Callee),
    /// Gives an Int: the index of this instruction's position in the image's table of sites.
    Site,
    /// Gives an Int: the kernel's word for a pending interrupt, read afresh each time.
    Interrupted,
    /// Ends the program with the unhandled exception (an Int status) unless `condition` is true.
    Check {
        condition: Value,
        exception: Value,
    },
}

/// Applies `$visit` to a reference to each operand, shared or mutable as `$op` is.
macro_rules! operands {
    ($op:expr, $visit:ident) => {
        match $op {
            Op::Unary(_, a) | Op::Load { address: a, .. } => $visit(a),
            Op::Binary(_, a, b)
            | Op::Compare(_, a, b)
            | Op::Overflows(_, a, b)
            | Op::Store { address: a, value: b, .. }
            | Op::Check { condition: a, exception: b } => [a, b].into_iter().for_each($visit),
            Op::InRange { value: a, low: b, high: c }
            | Op::Select { condition: a, then: b, otherwise: c }
            | Op::Copy { to: a, from: b, size: c, .. }
            | Op::Fill { to: a, byte: b, size: c, .. }
            | Op::CompareMemory { left: a, right: b, size: c } => {
                [a, b, c].into_iter().for_each($visit)
            }
            Op::Call { callee, args } => {
                if let Callee::Indirect(address, _) = callee {
                    $visit(address);
                }
                args.into_iter().for_each($visit)
            }
            Op::StackFits(Callee::Indirect(address, _)) => $visit(address),
            Op::StackFits(_) | Op::Site | Op::Interrupted => {}
        }
    };
}

impl Op {
    /// The operation that cuts an Int down to a narrow scalar's values; none for other scalars.
    pub(crate) fn wrap(body: &mut Body, scalar: Scalar, value: Value) -> Option<Self> {
        Some(match scalar {
            Scalar::I8 => Self::Unary(UnaryOp::Sext8, value),
            Scalar::I16 => Self::Unary(UnaryOp::Sext16, value),
            Scalar::I32 => Self::Unary(UnaryOp::Sext32, value),
            _ => Self::Binary(BinaryOp::And, value, body.int(scalar.narrow_bounds()?.1)),
        })
    }

    /// Visits each operand.
    pub fn for_each_operand(&self, mut visit: impl FnMut(Value)) {
        let mut visit = |operand: &Value| visit(*operand);
        operands!(self, visit)
    }

    /// Replaces each operand.
    pub fn map_operands(&mut self, mut map: impl FnMut(Value) -> Value) {
        let mut visit = |operand: &mut Value| *operand = map(*operand);
        operands!(self, visit)
    }

    /// What a call or a stack check is about.
    pub(crate) fn callee(&self) -> Option<&Callee> {
        match self {
            Self::Call { callee, .. } | Self::StackFits(callee) => Some(callee),
            _ => None,
        }
    }

    /// The addresses that are read through, other than by a callee.
    pub(crate) fn read_addresses(&self) -> impl Iterator<Item = Value> + use<> {
        let addresses = match *self {
            Self::Load { address, .. } | Self::Copy { from: address, .. } => [Some(address), None],
            Self::CompareMemory { left, right, .. } => [Some(left), Some(right)],
            _ => [None; 2],
        };
        addresses.into_iter().flatten()
    }

    /// The address that is written through, other than by a callee.
    pub fn written_address(&self) -> Option<Value> {
        match *self {
            Self::Store { address: to, .. } | Self::Copy { to, .. } | Self::Fill { to, .. } => {
                Some(to)
            }
            _ => None,
        }
    }

    /// Whether the result depends on the operands alone.
    pub fn is_pure(&self) -> bool {
        matches!(
            self,
            Self::Unary(..)
                | Self::Binary(..)
                | Self::Compare(..)
                | Self::InRange { .. }
                | Self::Overflows(..)
                | Self::Select { .. }
        )
    }

    /// Whether it must run even if its results are not used.
    pub fn has_effect(&self) -> bool {
        matches!(
            self,
            Self::Store { .. }
                | Self::Copy { .. }
                | Self::Fill { .. }
                | Self::Call { .. }
                | Self::Check { .. }
        )
    }
}
