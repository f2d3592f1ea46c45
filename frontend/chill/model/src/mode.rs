//! What a mode is (clause 3).

use crate::layout::{Size, Stride};
use crate::{RangeSet, Structure};
use chill_source::Span;
use cranelift_entity::entity_impl;
use std::sync::Arc;
use ustr::Ustr;

#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct ModeId(pub(crate) u32);
entity_impl!(ModeId, "mode");

/// The mode that a reference or row refers to. It is filled in late, which lets modes be recursive.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Referent(u32);
entity_impl!(Referent, "referent");

/// A signature, which like a [`Referent`] may be filled in late.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct SignatureId(u32);
entity_impl!(SignatureId, "signature");

/// The identity of one newmode definition (3.2.3).
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Novelty(u32);
entity_impl!(Novelty, "novelty");

#[derive(Clone, Debug)]
pub struct Mode {
    pub kind: ModeKind,
    pub name: Option<ModeName>,
    /// The named mode that this nameless one is a parameterized form of.
    pub origin: Option<ModeName>,
    pub novelty: Option<Novelty>,
    /// Written with READ, or a component of such a mode.
    pub read_only: bool,
    /// A dynamic mode (3.14). The string length or element count in `kind`, and `size`, are then upper limits.
    ///
    /// A location or value of a dynamic mode has an *extent* beside its address: the string length (for a varying
    /// string, its capacity), the number of array elements, or [`Structure::pack_parameters`] of a tag-less
    /// structure. The parameters of a tagged structure are its tag fields, so its extent is 0.
    pub dynamic: bool,
    pub size: Size,
    pub properties: Properties,
}

#[derive(Clone, Copy, Debug)]
pub struct ModeName {
    pub text: Ustr,
    /// None for a predefined mode.
    pub definition: Option<Span>,
}

/// The properties of 12.1.1, which components pass on to what contains them.
#[derive(Clone, Copy, Debug, Default)]
pub struct Properties {
    pub read_only: bool,
    pub referencing: bool,
    pub tagged_parameterized: bool,
    pub non_value: bool,
    /// It is a moreta mode, or contains one.
    pub objects: bool,
}

#[derive(Clone, Debug)]
pub enum ModeKind {
    /// Stands in after an error, and fits everywhere. A checked program does not use it.
    Error,
    Discrete(Discrete),
    Float(Float),
    /// Bit `i` stands for the member whose representation is the member mode's lower bound plus `i`.
    Powerset {
        member: ModeId,
    },
    Ref(Referent),
    Ptr,
    /// An address, and then the extent of the location as a 64-bit integer.
    Row(Referent),
    /// A code address: general procedures are never nested (10.4).
    Procedure(SignatureId),
    Instance,
    Event {
        length: Option<u64>,
    },
    Buffer {
        length: Option<u64>,
        element: ModeId,
    },
    /// The lock of a region location.
    Lock,
    Association,
    Access(Access),
    Text(Text),
    Duration,
    Time,
    String(StringMode),
    Array(Array),
    /// A parameterized structure has its values here, and the size and layout of its origin.
    Struct {
        structure: Arc<Structure>,
        parameters: Option<Arc<[i128]>>,
    },
}

#[derive(Clone, Debug)]
pub struct Discrete {
    pub kind: DiscreteKind,
    /// Bounds, as internal representations.
    pub low: i128,
    pub high: i128,
    /// How the root mode is stored. A range is stored as its parent is.
    pub bytes: u8,
    pub signed: bool,
    /// Present in a range mode.
    pub parent: Option<ModeId>,
}

#[derive(Clone, Debug)]
pub enum DiscreteKind {
    Integer,
    Boolean,
    Character,
    Set(Arc<Set>),
}

#[derive(Debug)]
pub struct Set {
    /// In order of value.
    pub elements: Vec<SetElement>,
    pub numbered: bool,
    pub by_name: ustr::UstrMap<i128>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SetElement {
    pub name: Ustr,
    pub value: i128,
}

impl Set {
    pub fn name_of(&self, value: i128) -> Option<Ustr> {
        let index = self.elements.binary_search_by_key(&value, |element| element.value).ok()?;
        Some(self.elements[index].name)
    }
}

impl Discrete {
    pub fn count(&self) -> u128 {
        (self.high - self.low + 1) as u128
    }

    pub fn contains(&self, value: i128) -> bool {
        (self.low..=self.high).contains(&value)
    }

    pub fn is_integer(&self) -> bool {
        matches!(self.kind, DiscreteKind::Integer)
    }

    /// The set, if this is a numbered set mode or a range of one.
    pub fn numbered_set(&self) -> Option<&Set> {
        match &self.kind {
            DiscreteKind::Set(set) if set.numbered => Some(set),
            _ => None,
        }
    }

    /// The values that a program can name: all but the holes of a numbered set.
    pub fn named_values(&self) -> RangeSet {
        match self.numbered_set() {
            Some(set) => set
                .elements
                .iter()
                .map(|e| (e.value, e.value))
                .filter(|e| self.contains(e.0))
                .collect(),
            None => RangeSet::range(self.low, self.high),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Float {
    pub width: FloatWidth,
    pub low: f64,
    pub high: f64,
    /// Significant decimal digits. A range with fewer than its parent still keeps all that the parent does.
    pub precision: u32,
    /// Present in a range mode.
    pub parent: Option<ModeId>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FloatWidth {
    Single,
    Double,
}

impl FloatWidth {
    /// The nearest value of this width.
    pub fn round(self, value: f64) -> f64 {
        match self {
            Self::Single => f64::from(value as f32),
            Self::Double => value,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct StringMode {
    pub element: StringElement,
    pub length: u64,
    /// A varying string is stored as its actual length and then its elements.
    pub varying: bool,
    /// The actual length has 16 bits, and not 32.
    pub short_length: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum StringElement {
    /// One bit each; element 0 is the least significant bit of the first byte.
    Bool,
    Char,
    WideChar,
}

#[derive(Clone, Copy, Debug)]
pub struct Array {
    /// A discrete mode, whose bounds are the array's.
    pub index: ModeId,
    pub element: ModeId,
    /// Saturates, as sizes do.
    pub count: u64,
    pub packing: Packing,
    pub stride: Stride,
}

/// The layout that was asked for (3.13.5). Only NOPACK components are referable.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Packing {
    NoPack,
    Pack,
    Mapped,
}

#[derive(Clone, Copy, Debug)]
pub struct Access {
    pub index: Option<ModeId>,
    pub record: Option<ModeId>,
    /// Written with DYNAMIC, or the record mode is a varying string mode.
    pub dynamic: bool,
}

#[derive(Clone, Copy, Debug)]
pub struct Text {
    /// A varying string mode, whose length is the text length.
    pub record: ModeId,
    pub access: ModeId,
}

#[derive(Clone, Debug, Default)]
pub struct Signature {
    pub parameters: Vec<Parameter>,
    pub result: Option<ResultSpec>,
    pub exceptions: Vec<Exception>,
}

#[derive(Clone, Copy, Debug)]
pub struct Parameter {
    /// A dynamic mode if the parameter is LOC DYNAMIC.
    pub mode: ModeId,
    pub passing: Passing,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Passing {
    In,
    Out,
    InOut,
    Loc,
}

#[derive(Clone, Copy, Debug)]
pub struct ResultSpec {
    /// A dynamic mode if the result is LOC DYNAMIC.
    pub mode: ModeId,
    pub kind: ResultKind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ResultKind {
    Value,
    Loc,
    /// NONREF LOC: the location may lie at any bit offset.
    NonRefLoc,
}

/// An exception name. Those of III.3 are in upper case, whatever the case of their piece.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Exception(pub Ustr);
