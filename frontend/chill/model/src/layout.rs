//! Where components lie in storage (3.13.5). Bit 0 is the least significant bit of the first byte.
//!
//! Sizes saturate, so that a huge mode costs nothing until a location of it is declared.

use crate::{
    Discrete, Field, FloatWidth, ModeId, ModeKind, Modes, Packing, StringElement, StringMode,
    Structure,
};

/// The bits in a word of a POS.
pub const WORD_BITS: u64 = 32;
/// The bytes of the actual length at the start of a varying string, unless that is short.
pub const VARYING_HEADER: u64 = 4;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Size {
    /// A multiple of `align`.
    pub bytes: u64,
    pub align: u64,
}

/// Where a field lies in its structure.
///
/// A component placed by bits is one of: a discrete value; a fixed bit string or a powerset, in its first bits; a
/// float, reference, procedure, instance or timing value, in as many bits as it has; a mapped array or structure.
/// Anything else is placed by bytes, at its natural alignment, and so is all that contains it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Placement {
    Bytes(u64),
    Bits { offset: u64, width: u64 },
}

/// Where the elements of an array lie, under the rules of [`Placement`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stride {
    Bytes { first: u64, step: u64 },
    Bits { first: u64, step: u64, width: u64 },
}

/// How a discrete value is held in a field of some width: the field holds `value - bias`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BitEncoding {
    pub signed: bool,
    pub bias: i128,
}

impl Size {
    pub const fn scalar(bytes: u64) -> Self {
        Self { bytes, align: bytes }
    }

    fn padded(bytes: u64, align: u64) -> Self {
        Self { bytes: round_up(bytes, align), align }
    }

    /// Up to 64 bits take the smallest integer that holds them; more take whole 64-bit words.
    fn of_bits(bits: u64) -> Self {
        let bytes = bits.div_ceil(8);
        Self::padded(bytes, bytes.clamp(1, 8).next_power_of_two())
    }
}

impl Placement {
    pub fn bit_offset(self) -> u64 {
        match self {
            Self::Bytes(offset) => offset.saturating_mul(8),
            Self::Bits { offset, .. } => offset,
        }
    }
}

impl Stride {
    /// The bit offset of the element at a position counted from 0.
    pub fn bit_offset(self, position: u64) -> u64 {
        match self {
            Self::Bytes { first, step } => {
                step.saturating_mul(position).saturating_add(first).saturating_mul(8)
            }
            Self::Bits { first, step, .. } => step.saturating_mul(position).saturating_add(first),
        }
    }
}

impl StringElement {
    pub fn bits(self) -> u64 {
        match self {
            Self::Bool => 1,
            Self::Char => 8,
            Self::WideChar => 16,
        }
    }
}

impl StringMode {
    /// The bytes before the elements.
    pub fn header(self) -> u64 {
        if self.varying { VARYING_HEADER >> u32::from(self.short_length) } else { 0 }
    }

    pub fn size(self) -> Size {
        let bits = self.length.saturating_mul(self.element.bits());
        match (self.varying, self.element) {
            (true, _) => Size::padded(bits.div_ceil(8) + self.header(), self.header()),
            (false, StringElement::Bool) => Size::of_bits(bits),
            (false, element) => Size::padded(bits / 8, element.bits() / 8),
        }
    }
}

impl Discrete {
    /// The bits that hold each value as it is, in two's complement if any is negative. PACK uses this many.
    pub fn plain_bits(&self) -> u64 {
        let magnitude = if self.low < 0 { (!self.low).max(self.high) << 1 | 1 } else { self.high };
        u64::from(128 - magnitude.leading_zeros()).max(1)
    }

    /// A field narrower than [`Self::plain_bits`] holds the distance from the lower bound.
    pub fn encoding(&self, width: u64) -> BitEncoding {
        if width >= self.plain_bits() {
            BitEncoding { signed: self.low < 0, bias: 0 }
        } else {
            BitEncoding { signed: false, bias: self.low }
        }
    }
}

impl Modes {
    pub(crate) fn size_of_kind(&self, kind: &ModeKind) -> Size {
        let record = |bytes: u64| Size { bytes, align: 8 };
        match kind {
            ModeKind::Error => Size::scalar(1),
            ModeKind::Discrete(discrete) => Size::scalar(u64::from(discrete.bytes)),
            ModeKind::Float(float) => {
                Size::scalar(if float.width == FloatWidth::Single { 4 } else { 8 })
            }
            ModeKind::Powerset { member } => Size::of_bits(self.value_count(*member)),
            ModeKind::Ref(_) | ModeKind::Ptr | ModeKind::Procedure(_) => {
                Size::scalar(self.pointer_bytes())
            }
            ModeKind::Row(_) => record(16),
            ModeKind::Instance | ModeKind::Duration | ModeKind::Time => Size::scalar(8),
            ModeKind::Event { .. } => record(size_of::<chill_abi::Event>() as u64),
            ModeKind::Buffer { .. } => record(size_of::<chill_abi::Buffer>() as u64),
            ModeKind::Lock => record(size_of::<chill_abi::Region>() as u64),
            ModeKind::Association => record(chill_abi::io::ASSOCIATION_BYTES),
            ModeKind::Access(_) => record(chill_abi::io::ACCESS_BYTES),
            ModeKind::Text(text) => {
                Size::padded(chill_abi::io::TEXT_BYTES + self[text.record].size.bytes, 8)
            }
            ModeKind::String(string) => string.size(),
            ModeKind::Array(array) => match (array.packing, array.stride) {
                (Packing::Mapped, _) => Size::padded(
                    self.occupancy_of_kind(kind).div_ceil(8),
                    self[array.element].size.align.max(4),
                ),
                (_, Stride::Bits { .. }) => Size::of_bits(self.occupancy_of_kind(kind)),
                (_, Stride::Bytes { step, .. }) => Size {
                    bytes: step.saturating_mul(array.count),
                    align: self[array.element].size.align,
                },
            },
            ModeKind::Struct { structure, .. } => {
                let by_bytes = structure
                    .fields
                    .iter()
                    .filter(|field| matches!(field.placement, Placement::Bytes(_)));
                let least = if structure.is_mapped() { WORD_BITS / 8 } else { 1 };
                let align = by_bytes.map(|field| self[field.mode].size.align).fold(least, u64::max);
                Size::padded(self.occupancy_of_kind(kind).div_ceil(8), align)
            }
        }
    }

    /// The minimum bit occupancy (3.13.5): the shortest length that a POS may give a component of this mode.
    pub fn least_bits(&self, mode: ModeId) -> u64 {
        match self.discrete(mode) {
            Some(range) if range.parent.is_some() => {
                u64::from(128 - (range.count() - 1).leading_zeros()).max(1)
            }
            _ => self.occupancy(mode),
        }
    }

    /// The bits from the start of a location to the end of its last component.
    pub fn occupancy(&self, mode: ModeId) -> u64 {
        self.occupancy_of_kind(&self[mode].kind)
    }

    fn occupancy_of_kind(&self, kind: &ModeKind) -> u64 {
        let whole = |mode: ModeId| self[mode].size.bytes.saturating_mul(8);
        match kind {
            ModeKind::Discrete(discrete) => discrete.plain_bits(),
            ModeKind::Powerset { member } => self.value_count(*member),
            ModeKind::String(string) if !string.varying => {
                string.length.saturating_mul(string.element.bits())
            }
            ModeKind::Array(array) => array
                .stride
                .bit_offset(array.count.saturating_sub(1))
                .saturating_add(match array.stride {
                    Stride::Bytes { .. } => whole(array.element),
                    Stride::Bits { width, .. } => width,
                }),
            ModeKind::Struct { structure, .. } => {
                let end = |field: &Field| match field.placement {
                    Placement::Bytes(_) => {
                        field.placement.bit_offset().saturating_add(whole(field.mode))
                    }
                    Placement::Bits { offset, width } => offset.saturating_add(width),
                };
                structure.fields.iter().map(end).max().unwrap_or(0)
            }
            _ => self.size_of_kind(kind).bytes.saturating_mul(8),
        }
    }

    /// Whether a component of this mode can lie at any bit offset.
    pub fn fits_any_offset(&self, mode: ModeId) -> bool {
        match &self[mode].kind {
            ModeKind::String(string) => string.element == StringElement::Bool && !string.varying,
            ModeKind::Array(array) => {
                array.packing == Packing::Mapped && matches!(array.stride, Stride::Bits { .. })
            }
            ModeKind::Struct { structure, .. } => {
                let by_bits = |field: &Field| matches!(field.placement, Placement::Bits { .. });
                structure.is_mapped() && structure.fields.iter().all(by_bits)
            }
            ModeKind::Row(_) => false,
            _ => !self[mode].properties.non_value,
        }
    }

    /// The bits that PACK gives a component, if that is fewer than its size.
    fn packed_bits(&self, mode: ModeId) -> Option<u64> {
        let packs = match &self[mode].kind {
            ModeKind::Discrete(_) | ModeKind::Powerset { .. } => true,
            ModeKind::String(_) => self.fits_any_offset(mode),
            _ => false,
        };
        let bits = self.occupancy(mode);
        (packs && bits > 0 && bits < self[mode].size.bytes.min(8) * 8).then_some(bits)
    }

    /// The stride of a PACK or NOPACK array.
    pub fn stride(&self, element: ModeId, packing: Packing) -> Stride {
        match self.packed_bits(element).filter(|_| packing == Packing::Pack) {
            Some(width) => Stride::Bits { first: 0, step: width, width },
            None => Stride::Bytes { first: 0, step: self[element].size.bytes },
        }
    }

    /// Places the fields of a structure that is not mapped, as C would, with each alternative as a union of structures.
    pub fn place_fields(&self, structure: &mut Structure) {
        let (mut next, mut index) = (0, 0);
        while let Some(field) = structure.fields.get(index) {
            let Some(at) = field.variant else {
                next = self.place(&mut structure.fields[index], next);
                index += 1;
                continue;
            };
            let variants = &structure.alternatives[at.alternative].variants;
            let end = variants.last().map_or(index + 1, |variant| variant.fields.end);
            let unpacked = structure.fields[index..end]
                .iter()
                .filter(|field| field.packing == Packing::NoPack);
            let start = round_up(
                next,
                unpacked.map(|field| self[field.mode].size.align * 8).max().unwrap_or(1),
            );
            for variant in variants {
                let fields = structure.fields[variant.fields.clone()].iter_mut();
                next = next.max(fields.fold(start, |at, field| self.place(field, at)));
            }
            index = end;
        }
    }

    /// Places a field at or after a bit offset, and returns the offset of its end.
    fn place(&self, field: &mut Field, offset: u64) -> u64 {
        if let Some(width) = self.packed_bits(field.mode).filter(|_| field.packing == Packing::Pack)
        {
            field.placement = Placement::Bits { offset, width };
            return offset.saturating_add(width);
        }
        let size = self[field.mode].size;
        let bytes = round_up(offset.div_ceil(8), size.align);
        field.placement = Placement::Bytes(bytes);
        bytes.saturating_add(size.bytes).saturating_mul(8)
    }
}

fn round_up(value: u64, multiple: u64) -> u64 {
    value.checked_next_multiple_of(multiple).unwrap_or(u64::MAX)
}
