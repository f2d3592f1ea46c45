//! How the values of a mode are held.

use chill_middle::Scalar;
use chill_model::{
    DiscreteKind, FloatWidth, ModeId, ModeKind, Modes, Packing, StringElement, StringMode,
    layout::{Placement, Stride},
};

/// Where the extent lies in a row.
pub const ROW_EXTENT: u64 = 8;

pub trait Representation {
    /// How a value lies in memory, if it is one that a register holds. The unused bits of a
    /// powerset or bit string are zero in a register, and may be anything in memory.
    fn scalar(&self, mode: ModeId) -> Option<Scalar>;
    /// The size of a location, or for a dynamic mode its upper limit.
    fn bytes(&self, mode: ModeId) -> u64;
    /// The alignment that every referable location of the mode has.
    fn align(&self, mode: ModeId) -> u64;
    /// Whether it is a fixed bit string or an array placed by bits, whose slices start at any bit.
    fn is_bit_grained(&self, mode: ModeId) -> bool;
    /// Whether a new location must start as zeros, because other contents would be unsafe to use.
    fn needs_clearing(&self, mode: ModeId) -> bool;
    /// Whether two values are equal exactly when their bytes are.
    fn is_dense(&self, mode: ModeId) -> bool;
    /// Whether it is a moreta mode, whose location may be the start of one of a derived mode.
    fn is_object(&self, mode: ModeId) -> bool;
}

impl Representation for Modes {
    fn scalar(&self, mode: ModeId) -> Option<Scalar> {
        let mode = &self[mode];
        let bits = Scalar::integer(mode.size.bytes, false);
        match &mode.kind {
            ModeKind::Discrete(discrete) => Some(match discrete.kind {
                DiscreteKind::Boolean => Scalar::Bool,
                _ => Scalar::integer(mode.size.bytes, discrete.signed),
            }),
            ModeKind::Float(float) if float.width == FloatWidth::Single => Some(Scalar::F32),
            ModeKind::Float(_) => Some(Scalar::F64),
            ModeKind::Ref(_) | ModeKind::Ptr | ModeKind::Procedure(_) => Some(Scalar::Ptr),
            ModeKind::Instance | ModeKind::Duration | ModeKind::Time => Some(Scalar::I64),
            ModeKind::Powerset { .. }
            | ModeKind::String(StringMode {
                element: StringElement::Bool, varying: false, ..
            }) => (mode.size.bytes <= 8 && !mode.dynamic).then_some(bits),
            _ => None,
        }
    }

    fn bytes(&self, mode: ModeId) -> u64 {
        self[mode].size.bytes
    }

    fn align(&self, mode: ModeId) -> u64 {
        let mapped = self.array(mode).is_some_and(|array| array.packing == Packing::Mapped);
        // The alignment of packed bits grows with their number.
        if self[mode].dynamic && self.is_bit_grained(mode) && !mapped {
            1
        } else {
            self[mode].size.align
        }
    }

    fn is_bit_grained(&self, mode: ModeId) -> bool {
        match &self[mode].kind {
            ModeKind::String(string) => string.element == StringElement::Bool && !string.varying,
            ModeKind::Array(array) => matches!(array.stride, Stride::Bits { .. }),
            _ => false,
        }
    }

    fn needs_clearing(&self, mode: ModeId) -> bool {
        let properties = self[mode].properties;
        if properties.referencing || properties.non_value || properties.tagged_parameterized {
            return true;
        }
        match &self[mode].kind {
            ModeKind::Procedure(_) | ModeKind::Instance => true,
            ModeKind::String(string) => string.varying,
            ModeKind::Array(array) => self.needs_clearing(array.element),
            ModeKind::Struct { structure, .. } => {
                structure.is_tagged()
                    || structure.fields.iter().any(|field| self.needs_clearing(field.mode))
            }
            _ => false,
        }
    }

    fn is_object(&self, mode: ModeId) -> bool {
        self.structure(mode).is_some_and(|structure| structure.moreta.is_some())
    }

    fn is_dense(&self, mode: ModeId) -> bool {
        match &self[mode].kind {
            ModeKind::Float(_) | ModeKind::Row(_) => false,
            ModeKind::String(string) if string.varying => false,
            ModeKind::String(_) | ModeKind::Powerset { .. } => {
                self.occupancy(mode) == self.bytes(mode).saturating_mul(8)
            }
            ModeKind::Array(array) => {
                array.stride == Stride::Bytes { first: 0, step: self.bytes(array.element) }
                    && array.packing != Packing::Mapped
                    && self.is_dense(array.element)
            }
            ModeKind::Struct { structure, .. } => {
                let dense = structure.fields.iter().all(|field| {
                    matches!(field.placement, Placement::Bytes(_)) && self.is_dense(field.mode)
                });
                let used = structure.fields.iter().map(|field| self.bytes(field.mode));
                dense && structure.alternatives.is_empty() && used.sum::<u64>() == self.bytes(mode)
            }
            _ => true,
        }
    }
}

/// The greatest power of two that divides a number.
pub fn power_of_two_in(number: u64) -> u64 {
    1 << number.trailing_zeros().min(63)
}

/// A word whose lowest `count` bits are set.
pub fn low_bits(count: u64) -> i64 {
    if count >= 64 { -1 } else { !(-1 << count) }
}

/// Lays out one piece after another, each at its alignment.
#[derive(Default)]
pub struct RecordLayout {
    pub bytes: u64,
}

impl RecordLayout {
    /// Adds a piece, and gives its offset.
    pub fn add(&mut self, bytes: u64, align: u64) -> u64 {
        let offset = self.bytes.next_multiple_of(align);
        self.bytes = offset + bytes;
        offset
    }

    pub fn add_mode(&mut self, modes: &Modes, mode: ModeId) -> u64 {
        self.add(modes.bytes(mode), modes.align(mode))
    }
}
