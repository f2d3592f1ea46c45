//! The operators of pure instructions.

use super::Type;

named_enum! {
    /// An operator on one value. Integer results wrap.
    UnaryOp {
        Neg = "neg",
        Abs = "abs",
        /// Complements an Int or a Bool.
        Not = "not",
        /// Leading zeros; 64 for 0.
        Clz = "clz",
        /// Trailing zeros; 64 for 0.
        Ctz = "ctz",
        Popcnt = "popcnt",
        /// Extends the sign of the low 8 bits.
        Sext8 = "sext8",
        Sext16 = "sext16",
        Sext32 = "sext32",
        FNeg = "fneg",
        FAbs = "fabs",
        Sqrt = "sqrt",
        /// 0 or 1. For the other way, compare with 0.
        BoolToInt = "bool_to_int",
        PtrToInt = "ptr_to_int",
        IntToPtr = "int_to_ptr",
        SignedToF32 = "signed_to_f32",
        SignedToF64 = "signed_to_f64",
        UnsignedToF32 = "unsigned_to_f32",
        UnsignedToF64 = "unsigned_to_f64",
        /// From either float type, towards zero. Saturates; NaN gives 0.
        FloatToSigned = "float_to_signed",
        /// From either float type, towards zero. Saturates; NaN gives 0.
        FloatToUnsigned = "float_to_unsigned",
        F32ToF64 = "f32_to_f64",
        F64ToF32 = "f64_to_f32",
        /// The bits of either float type, extended with zeros.
        FloatToBits = "float_to_bits",
        /// The low 32 bits as a number.
        BitsToF32 = "bits_to_f32",
        BitsToF64 = "bits_to_f64",
    }
}

impl UnaryOp {
    /// The type of the result, if the operator applies to `operand`.
    pub fn result_type(self, operand: Type) -> Option<Type> {
        use {Type::*, UnaryOp::*};
        Some(match (self, operand) {
            (Neg | Abs | Not | Clz | Ctz | Popcnt | Sext8 | Sext16 | Sext32, Int)
            | (Not, Bool)
            | (FNeg | FAbs | Sqrt, F32 | F64) => operand,
            (BoolToInt, Bool)
            | (PtrToInt, Ptr)
            | (FloatToSigned | FloatToUnsigned | FloatToBits, F32 | F64) => Int,
            (IntToPtr, Int) => Ptr,
            (SignedToF32 | UnsignedToF32 | BitsToF32, Int) | (F64ToF32, F64) => F32,
            (SignedToF64 | UnsignedToF64 | BitsToF64, Int) | (F32ToF64, F32) => F64,
            _ => return None,
        })
    }
}

named_enum! {
    /// An operator on two values, whose result has the type of the first. Integer results wrap.
    /// A division must never be reached with a divisor of 0, nor `SDiv` with `i64::MIN / -1`.
    BinaryOp {
        Add = "add",
        Sub = "sub",
        Mul = "mul",
        /// Rounds towards zero.
        SDiv = "sdiv",
        UDiv = "udiv",
        /// Has the sign of the dividend.
        SRem = "srem",
        URem = "urem",
        /// Signed; has the sign of the divisor.
        FloorMod = "floor_mod",
        /// On Ints or Bools.
        And = "and",
        /// On Ints or Bools.
        Or = "or",
        /// On Ints or Bools.
        Xor = "xor",
        /// Like the other shifts, takes its count modulo 64.
        Shl = "shl",
        UShr = "ushr",
        SShr = "sshr",
        FAdd = "fadd",
        FSub = "fsub",
        FMul = "fmul",
        FDiv = "fdiv",
        /// A Ptr plus an Int of bytes. The result may only be used to reach the object (slot, data
        /// or allocation) that the pointer was derived from.
        PtrAdd = "ptr_add",
    }
}

impl BinaryOp {
    /// Whether the operator applies to these types.
    pub fn accepts(self, left: Type, right: Type) -> bool {
        use BinaryOp::*;
        match self {
            PtrAdd => (left, right) == (Type::Ptr, Type::Int),
            And | Or | Xor => left == right && matches!(left, Type::Int | Type::Bool),
            FAdd | FSub | FMul | FDiv => left == right && matches!(left, Type::F32 | Type::F64),
            _ => (left, right) == (Type::Int, Type::Int),
        }
    }

    /// Whether some operands are forbidden, so that it must not run ahead of their checks.
    pub fn is_division(self) -> bool {
        matches!(self, Self::SDiv | Self::UDiv | Self::SRem | Self::URem | Self::FloorMod)
    }

    pub(crate) fn is_commutative(self) -> bool {
        matches!(self, Self::Add | Self::Mul | Self::And | Self::Or | Self::Xor)
    }
}

named_enum! {
    /// A comparison. `Eq` and `Ne` take Ints, Ptrs or Bools; the unsigned ones Ints or Ptrs. Of the
    /// float comparisons only `FNe` holds for NaN.
    Condition {
        Eq = "eq",
        Ne = "ne",
        SLt = "slt",
        SLe = "sle",
        SGt = "sgt",
        SGe = "sge",
        ULt = "ult",
        ULe = "ule",
        UGt = "ugt",
        UGe = "uge",
        FEq = "feq",
        FNe = "fne",
        FLt = "flt",
        FLe = "fle",
        FGt = "fgt",
        FGe = "fge",
    }
}

impl Condition {
    /// Whether two values of type `ty` can be compared so.
    pub fn accepts(self, ty: Type) -> bool {
        use Condition::*;
        match self {
            Eq | Ne => matches!(ty, Type::Int | Type::Ptr | Type::Bool),
            SLt | SLe | SGt | SGe => ty == Type::Int,
            ULt | ULe | UGt | UGe => matches!(ty, Type::Int | Type::Ptr),
            FEq | FNe | FLt | FLe | FGt | FGe => matches!(ty, Type::F32 | Type::F64),
        }
    }

    /// The same test with the operands exchanged.
    pub fn swapped(self) -> Self {
        use Condition::*;
        self.partner(&[(SLt, SGt), (SLe, SGe), (ULt, UGt), (ULe, UGe), (FLt, FGt), (FLe, FGe)])
            .unwrap_or(self)
    }

    /// The opposite test. An ordering of floats has none, because of NaN.
    pub fn negated(self) -> Option<Self> {
        use Condition::*;
        self.partner(&[(Eq, Ne), (SLt, SGe), (SLe, SGt), (ULt, UGe), (ULe, UGt), (FEq, FNe)])
    }

    pub(crate) fn is_signed_order(self) -> bool {
        matches!(self, Self::SLt | Self::SLe | Self::SGt | Self::SGe)
    }

    fn partner(self, pairs: &[(Self, Self)]) -> Option<Self> {
        let &(first, second) = pairs.iter().find(|pair| pair.0 == self || pair.1 == self)?;
        Some(if first == self { second } else { first })
    }
}

named_enum! {
    /// An operation whose exact result may not fit 64 bits, signed or unsigned.
    OverflowOp {
        SAdd = "sadd",
        SSub = "ssub",
        SMul = "smul",
        UAdd = "uadd",
        USub = "usub",
        UMul = "umul",
    }
}

impl OverflowOp {
    pub(crate) fn is_signed(self) -> bool {
        matches!(self, Self::SAdd | Self::SSub | Self::SMul)
    }

    /// The operator that gives the wrapped result.
    pub fn operation(self) -> BinaryOp {
        match self {
            Self::SAdd | Self::UAdd => BinaryOp::Add,
            Self::SSub | Self::USub => BinaryOp::Sub,
            Self::SMul | Self::UMul => BinaryOp::Mul,
        }
    }
}
