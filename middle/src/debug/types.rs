//! How a debugger is to read a variable's bytes.

use super::TypeId;

/// Types may refer to one another in cycles, through pointers.
#[derive(Clone, Debug)]
pub enum Type {
    Scalar {
        name: String,
        encoding: Encoding,
        bytes: u8,
    },
    /// Another type, under a name.
    Named {
        name: String,
        ty: TypeId,
    },
    /// Some of the values of a scalar or an enumeration. Memory holds `value - bias`.
    Range {
        base: TypeId,
        low: i128,
        high: i128,
        bias: i128,
    },
    Enumeration {
        bytes: u8,
        elements: Vec<(String, u64)>,
    },
    /// The address of a value, or of anything.
    Pointer(Option<TypeId>),
    /// The address of code.
    Code,
    /// The elements lie `stride` bytes apart.
    Array {
        element: TypeId,
        low: i128,
        count: u64,
        stride: u64,
    },
    /// An array that is held as its address, and then at offset 8 its count in 64 bits.
    Slice {
        element: TypeId,
        low: i128,
    },
    Record {
        bytes: u64,
        members: Vec<Member>,
        alternatives: Vec<Alternative>,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Encoding {
    Signed,
    Unsigned,
    Boolean,
    /// Of Latin-1 or of UTF-16, by its size.
    Character,
    Float,
}

#[derive(Clone, Debug)]
pub struct Member {
    pub name: String,
    pub ty: TypeId,
    pub placement: Placement,
}

/// Counted from the start of the record, and from the least significant bit.
#[derive(Clone, Copy, Debug)]
pub enum Placement {
    Bytes(u64),
    Bits { offset: u64, width: u64 },
}

/// Groups of members, of which a record holds one at a time.
#[derive(Clone, Debug)]
pub struct Alternative {
    /// The index of the record's member whose value chooses the variant, if there is one.
    pub tag: Option<usize>,
    pub variants: Vec<Variant>,
}

#[derive(Clone, Debug)]
pub struct Variant {
    /// The ranges of the tag that choose it. None for all that choose no other.
    pub labels: Option<Vec<(i128, i128)>>,
    pub members: Vec<Member>,
}
