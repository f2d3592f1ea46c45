//! Places and operands: what locations and values become.

use crate::function::Function;
use crate::representation::{Representation, power_of_two_in};
use chill_middle::{self as ir, BinaryOp};
use chill_model::layout::{Placement, Stride};
use chill_model::{Array, ModeId, Packing, Structure, VariableId};

/// A location that has been evaluated.
#[derive(Clone, Copy)]
pub struct Place {
    pub mode: ModeId,
    pub base: ir::Value,
    /// Bytes from `base` to the address of the place.
    pub offset: i32,
    /// What the address is known to be a multiple of. Every aligned unit of this size that holds
    /// a part of the place lies within the location that it belongs to.
    pub align: u64,
    /// Present if it need not start or end at a byte.
    pub bits: Option<Bits>,
    /// Present if the mode is dynamic; see [`chill_model::Mode::dynamic`].
    pub extent: Option<ir::Value>,
    pub origin: Origin,
}

#[derive(Clone, Copy)]
pub struct Bits {
    /// Bits from the address to the start of the place.
    pub offset: ir::Value,
    /// A power of two that divides the offset.
    pub multiple: u64,
    /// The width of the field, up to 64, which decides how a discrete value is encoded.
    pub width: ir::Value,
    /// The place lies within the first unit of `align` bytes.
    pub confined: bool,
}

/// What a place is a part of, which says what can change it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Origin {
    /// Constant data, or a variable that keeps the value that it starts with.
    Constant,
    /// Storage that nothing else refers to.
    Temporary,
    Variable(VariableId),
    Unknown,
}

impl Origin {
    pub fn can_change(self) -> bool {
        matches!(self, Self::Variable(_) | Self::Unknown)
    }
}

/// A value that has been evaluated. It is a scalar exactly if [`Representation::scalar`] says so.
#[derive(Clone, Copy)]
pub enum Operand {
    Scalar(ModeId, ir::Value),
    /// It has not been copied, so it lasts only until something changes the place.
    Memory(Place),
}

impl Operand {
    pub fn mode(self) -> ModeId {
        match self {
            Self::Scalar(mode, _) | Self::Memory(Place { mode, .. }) => mode,
        }
    }

    /// The register of an operand whose mode is a scalar one.
    pub fn scalar(self) -> ir::Value {
        match self {
            Self::Scalar(_, value) => value,
            Self::Memory(_) => unreachable!("the checker gives this operand a scalar mode"),
        }
    }
}

impl Function<'_, '_> {
    /// A referable location, without an extent.
    pub fn place(&self, mode: ModeId, address: ir::Value, origin: Origin) -> Place {
        let align = self.modes.align(mode);
        Place { mode, base: address, offset: 0, align, bits: None, extent: None, origin }
    }

    /// A location in a record of the generated code's own.
    pub fn place_in(&mut self, mode: ModeId, record: ir::Value, offset: u64) -> Place {
        let record = self.place(mode, record, Origin::Temporary);
        self.part_at(record, mode, offset)
    }

    /// The address of a place, which its `bits` count from.
    pub fn address(&mut self, place: Place) -> ir::Value {
        self.offset(place.base, place.offset as u64)
    }

    pub fn bit_offset(&mut self, place: Place) -> ir::Value {
        place.bits.map_or_else(|| self.code.int(0), |bits| bits.offset)
    }

    /// The extent of a place, whether its mode is static or dynamic.
    pub fn extent(&mut self, place: Place) -> ir::Value {
        place.extent.unwrap_or_else(|| self.word(self.modes.extent(place.mode)))
    }

    /// The same storage under another mode. The extent is kept only if that is dynamic.
    pub fn with_mode(&self, place: Place, mode: ModeId, extent: ir::Value) -> Place {
        Place { mode, extent: self.modes[mode].dynamic.then_some(extent), ..place }
    }

    /// Whether the address of a place can stand for a referable location of this mode.
    pub fn is_addressable(&self, place: Place, mode: ModeId) -> bool {
        place.bits.is_none() && place.align >= self.modes.align(mode)
    }

    /// A component at a constant byte offset.
    pub fn part_at(&mut self, place: Place, mode: ModeId, offset: u64) -> Place {
        let offset = self.word(offset);
        self.byte_part(place, mode, offset, 1)
    }

    /// A component that lies `position * step` bytes into a place that has no `bits`.
    pub fn byte_part(
        &mut self,
        place: Place,
        mode: ModeId,
        position: ir::Value,
        step: u64,
    ) -> Place {
        let bytes = self.times(position, step);
        let known = self.known(bytes);
        let align = place.align.min(power_of_two_in(known.unwrap_or(step)));
        let near = known.and_then(|bytes| place.offset.checked_add(bytes.try_into().ok()?));
        let (base, offset) = match near {
            Some(offset) => (place.base, offset),
            None => (self.code.binary(BinaryOp::PtrAdd, place.base, bytes), place.offset),
        };
        Place { mode, base, offset, align, bits: None, extent: None, origin: place.origin }
    }

    /// A component that lies `position * step` bits into a place.
    pub fn bit_part(
        &mut self,
        place: Place,
        mode: ModeId,
        position: ir::Value,
        step: u64,
    ) -> Place {
        let mut place = place;
        let outer = place.bits.unwrap_or_else(|| {
            // The units are those of the whole location, so that a small one stays in a register.
            place.align = place.align.min(self.modes.align(place.mode));
            let confined = place.extent.is_none() && self.modes.bytes(place.mode) <= place.align;
            let zero = self.code.int(0);
            Bits { offset: zero, multiple: u64::MAX, width: zero, confined }
        });
        let further = self.times(position, step);
        let multiple = outer.multiple.min(power_of_two_in(self.known(further).unwrap_or(step)));
        let offset = self.add(outer.offset, further);
        let width = self.word(step.min(64));
        Place { mode, bits: Some(Bits { offset, multiple, width, ..outer }), extent: None, ..place }
    }

    /// A component of `width` bits at a constant bit offset.
    pub fn bit_field(&mut self, place: Place, mode: ModeId, offset: u64, width: u64) -> Place {
        let (offset, width) = (self.word(offset), self.word(width.min(64)));
        let part = self.bit_part(place, mode, offset, 1);
        Place { bits: part.bits.map(|bits| Bits { width, ..bits }), ..part }
    }

    /// A field of a structure, whether or not it exists.
    pub fn field(&mut self, place: Place, structure: &Structure, index: usize) -> Place {
        let field = &structure.fields[index];
        match field.placement {
            Placement::Bytes(offset) => self.part_at(place, field.mode, offset),
            Placement::Bits { offset, width } => {
                let mut part = self.bit_field(place, field.mode, offset, width);
                if field.packing == Packing::Pack {
                    // The narrowest unit keeps clear of the neighbours that are placed by bytes.
                    let holds = |bytes: &u64| offset % (8 * bytes) + width <= 8 * bytes;
                    let unit = [1, 2, 4, 8].into_iter().find(holds).unwrap_or(1);
                    part.align = part.align.min(unit);
                    part.bits = part.bits.map(|bits| Bits { confined: false, ..bits });
                }
                part
            }
        }
    }

    /// The element of an array at a position counted from 0, which is not checked.
    pub fn array_element(&mut self, place: Place, array: Array, position: ir::Value) -> Place {
        let rest = self.array_from(place, array, position);
        match array.stride {
            Stride::Bytes { first, .. } => self.part_at(rest, array.element, first),
            Stride::Bits { first, width, .. } => self.bit_field(rest, array.element, first, width),
        }
    }

    /// Where an array would start whose first element is this one's at `position`.
    pub fn array_from(&mut self, place: Place, array: Array, position: ir::Value) -> Place {
        match array.stride {
            Stride::Bytes { step, .. } => self.byte_part(place, place.mode, position, step),
            Stride::Bits { step, .. } => self.bit_part(place, place.mode, position, step),
        }
    }
}
