//! Types of values and of memory accesses, and constants.

use super::{DataId, FuncId, Slot};
use chill_abi::{DataSymbol, Service};

named_enum! {
    /// The type of a value. Narrow integers exist only in memory: see [`Scalar`].
    Type {
        Bool = "bool",
        /// 64 bits; each operation says whether it reads them as signed.
        Int = "int",
        /// An address, as wide as the target's.
        Ptr = "ptr",
        F32 = "f32",
        F64 = "f64",
    }
}

named_enum! {
    /// How a value lies in memory: little-endian, and aligned to its size. A load extends a narrow
    /// integer to [`Type::Int`], with its sign for the `I` forms; a store truncates.
    Scalar {
        /// A byte. A store writes 0 or 1; a load gives true for anything but 0.
        Bool = "bool",
        I8 = "i8",
        U8 = "u8",
        I16 = "i16",
        U16 = "u16",
        I32 = "i32",
        U32 = "u32",
        I64 = "i64",
        Ptr = "ptr",
        F32 = "f32",
        F64 = "f64",
    }
}

impl Scalar {
    /// The narrowest integer of at least `bytes` bytes, or the widest there is.
    pub fn integer(bytes: u64, signed: bool) -> Self {
        match (bytes, signed) {
            (..=1, true) => Self::I8,
            (..=1, false) => Self::U8,
            (2, true) => Self::I16,
            (2, false) => Self::U16,
            (3..=4, true) => Self::I32,
            (3..=4, false) => Self::U32,
            _ => Self::I64,
        }
    }

    /// The type that a load gives and a store takes.
    pub fn ty(self) -> Type {
        match self {
            Self::Bool => Type::Bool,
            Self::Ptr => Type::Ptr,
            Self::F32 => Type::F32,
            Self::F64 => Type::F64,
            _ => Type::Int,
        }
    }

    /// Size and alignment.
    pub fn bytes(self, pointer_bytes: u8) -> u64 {
        match self {
            Self::Bool | Self::I8 | Self::U8 => 1,
            Self::I16 | Self::U16 => 2,
            Self::I32 | Self::U32 | Self::F32 => 4,
            Self::I64 | Self::F64 => 8,
            Self::Ptr => pointer_bytes.into(),
        }
    }

    /// The scalar that moves the same bytes unchanged. A Bool's byte may belong to another variant.
    pub(crate) fn verbatim(self) -> Self {
        if self == Self::Bool { Self::U8 } else { self }
    }

    /// The bits of a value from its bytes in memory, extended as a load would.
    pub(crate) fn decode(self, bytes: &[u8]) -> i64 {
        let bits = bytes.iter().rfold(0, |bits, &byte| bits << 8 | i64::from(byte));
        self.narrow_bounds().map_or(bits, |(low, high)| ((bits - low) & (high - low)) + low)
    }

    /// The least and greatest value of an integer narrower than 64 bits.
    pub fn narrow_bounds(self) -> Option<(i64, i64)> {
        Some(match self {
            Self::I8 => (i8::MIN.into(), i8::MAX.into()),
            Self::U8 => (0, u8::MAX.into()),
            Self::I16 => (i16::MIN.into(), i16::MAX.into()),
            Self::U16 => (0, u16::MAX.into()),
            Self::I32 => (i32::MIN.into(), i32::MAX.into()),
            Self::U32 => (0, u32::MAX.into()),
            _ => return None,
        })
    }
}

impl From<Type> for Scalar {
    /// The form that holds every value of the type.
    fn from(ty: Type) -> Self {
        match ty {
            Type::Bool => Self::Bool,
            Type::Int => Self::I64,
            Type::Ptr => Self::Ptr,
            Type::F32 => Self::F32,
            Type::F64 => Self::F64,
        }
    }
}

/// What a function takes and gives. There may be any number of each.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Signature {
    pub params: Vec<Type>,
    pub results: Vec<Type>,
}

impl From<Service> for Signature {
    fn from(service: Service) -> Self {
        let convert = |ty| match ty {
            chill_abi::Type::Int => Type::Int,
            chill_abi::Type::Ptr => Type::Ptr,
            chill_abi::Type::F64 => Type::F64,
        };
        let params = service.parameters().iter().copied().map(convert).collect();
        Self { params, results: service.result().into_iter().map(convert).collect() }
    }
}

/// An object whose address is known without computing it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Base {
    /// A stack slot of the running activation. Never in a relocation.
    Slot(Slot),
    Data(DataId),
    Function(FuncId),
    /// A data symbol of the runtime.
    Symbol(DataSymbol),
}

/// A value that no instruction defines, and that can be used anywhere in its function.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Constant {
    Bool(bool),
    Int(i64),
    /// The bits of the number.
    F32(u32),
    /// The bits of the number.
    F64(u64),
    Null,
    /// An address and an offset in bytes from it.
    Address(Base, i64),
}

impl Constant {
    /// The value of `ty` whose bits are all zero.
    pub fn zero(ty: Type) -> Self {
        match ty {
            Type::Bool => Self::Bool(false),
            Type::Int => Self::Int(0),
            Type::Ptr => Self::Null,
            Type::F32 => Self::F32(0),
            Type::F64 => Self::F64(0),
        }
    }

    /// The constant's type.
    pub fn ty(self) -> Type {
        match self {
            Self::Bool(_) => Type::Bool,
            Self::Int(_) => Type::Int,
            Self::F32(_) => Type::F32,
            Self::F64(_) => Type::F64,
            Self::Null | Self::Address(..) => Type::Ptr,
        }
    }
}

impl From<f32> for Constant {
    fn from(number: f32) -> Self {
        Self::F32(number.to_bits())
    }
}

impl From<f64> for Constant {
    fn from(number: f64) -> Self {
        Self::F64(number.to_bits())
    }
}
