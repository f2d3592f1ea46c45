//! Reading, writing, copying and clearing places. Nothing here checks, or can fail, except that
//! a huge copy can cause SPACEFAIL.

use crate::function::Function;
use crate::place::{Operand, Place};
use crate::representation::{ROW_EXTENT, Representation, low_bits};
use chill_abi::Service;
use chill_middle as ir;
use chill_model::layout::Stride;
use chill_model::{ModeId, ModeKind, Packing};

/// A varying string up to this size is copied whole, rather than by its actual length.
const SHORT_STRING_BYTES: u64 = 32;

/// The storage that a composite value occupies: where it starts, and how much there is.
enum Stretch {
    Bytes(u64, ir::Value),
    Bits(u64, ir::Value),
}

impl Function<'_, '_> {
    /// The value that a place holds.
    pub fn read(&mut self, place: Place) -> Operand {
        let Some(scalar) = self.modes.scalar(place.mode) else { return Operand::Memory(place) };
        let value = if !self.is_plain(place) {
            self.read_field(place)
        } else if self.holds_bits(place.mode) {
            let word = self.code.load(scalar, place.base, place.offset);
            self.mask(word, low_bits(self.modes.occupancy(place.mode)))
        } else {
            self.code.load(scalar, place.base, place.offset)
        };
        Operand::Scalar(place.mode, value)
    }

    /// The value of a place whose mode is a scalar one.
    pub fn load(&mut self, place: Place) -> ir::Value {
        self.read(place).scalar()
    }

    /// Stores into a place whose mode is a scalar one.
    pub fn store(&mut self, place: Place, value: ir::Value) {
        match self.modes.scalar(place.mode).filter(|_| self.is_plain(place)) {
            Some(scalar) => self.code.store(scalar, place.base, place.offset, value),
            None => self.write_field(place, value),
        }
    }

    /// Stores a value that has the layout of the place, and may overlap it.
    pub fn write(&mut self, place: Place, operand: Operand) {
        match operand {
            Operand::Scalar(_, value) => self.store(place, value),
            Operand::Memory(from) => self.copy(place, from),
        }
    }

    /// A place that holds an operand, which is copied only if it is in a register.
    pub fn in_memory(&mut self, operand: Operand) -> Place {
        match operand {
            Operand::Memory(place) => place,
            Operand::Scalar(..) => self.copy_of(operand),
        }
    }

    /// A place that holds an operand, and whose address can stand for a location of its mode.
    pub fn addressable(&mut self, operand: Operand) -> Place {
        match operand {
            Operand::Memory(place) if self.is_addressable(place, place.mode) => place,
            _ => self.copy_of(operand),
        }
    }

    /// An operand that nothing can change.
    pub fn snapshot(&mut self, operand: Operand) -> Operand {
        match operand {
            Operand::Memory(place) if place.origin.can_change() => {
                Operand::Memory(self.copy_of(operand))
            }
            _ => operand,
        }
    }

    /// A temporary that holds an operand.
    pub fn copy_of(&mut self, operand: Operand) -> Place {
        let extent = match operand {
            Operand::Memory(place) => place.extent,
            Operand::Scalar(..) => None,
        };
        let copy = self.temporary(operand.mode(), extent);
        self.write(copy, operand);
        copy
    }

    /// Stores zeros. Of a varying string, only the length.
    pub fn clear(&mut self, place: Place) {
        if let Some(scalar) = self.modes.scalar(place.mode) {
            let zero = self.zero(scalar.ty());
            return self.store(place, zero);
        }
        let zero = self.code.int(0);
        if self.modes.string(place.mode).is_some_and(|string| string.varying) {
            let length = self.length_field(place);
            return self.store(length, zero);
        }
        match self.stretch(place, self.needs_bit_access(place)) {
            Stretch::Bytes(first, count) => {
                let part = self.part_at(place, place.mode, first);
                self.fill_bytes(part, zero, count);
            }
            Stretch::Bits(first, count) => {
                let part = self.bit_field(place, place.mode, first, 0);
                self.fill_bits(part, zero, count);
            }
        }
    }

    pub fn fill_bytes(&mut self, place: Place, byte: ir::Value, count: ir::Value) {
        let address = self.address(place);
        self.code.fill(address, byte, count, place.align as u32);
    }

    pub fn fill_bits(&mut self, place: Place, bit: ir::Value, count: ir::Value) {
        let (address, offset) = (self.address(place), self.bit_offset(place));
        self.code.service(Service::BitsFill, &[address, offset, bit, count]);
    }

    pub fn copy_bytes(&mut self, to: Place, from: Place, count: ir::Value) {
        if (to.base, to.offset) == (from.base, from.offset) {
            return;
        }
        let align = to.align.min(from.align) as u32;
        let overlap = self.unit.summary.may_overlap(to.origin, from.origin);
        let (to, from) = (self.address(to), self.address(from));
        if overlap {
            self.code.copy_overlapping(to, from, count, align);
        } else {
            self.code.copy(to, from, count, align);
        }
    }

    pub fn copy_bits(&mut self, to: Place, from: Place, count: ir::Value) {
        if let Some(width) = self.known(count).filter(|&width| width <= 64) {
            let bits = self.load_bits(from, width);
            return self.store_bits(to, width, bits);
        }
        let (to_bit, from_bit) = (self.bit_offset(to), self.bit_offset(from));
        let (to, from) = (self.address(to), self.address(from));
        self.code.service(Service::BitsCopy, &[to, to_bit, from, from_bit, count]);
    }

    /// The address and the extent that a row holds.
    pub fn row_fields(&mut self, row: Place) -> [Place; 2] {
        [self.part_at(row, ModeId::PTR, 0), self.part_at(row, ModeId::ULONG, ROW_EXTENT)]
    }

    /// The size in bytes of a location of a mode, with its extent if that is dynamic.
    pub fn size(&mut self, mode: ModeId, extent: Option<ir::Value>) -> ir::Value {
        let Some(bits) = extent.and_then(|extent| self.occupied_bits(mode, extent)) else {
            return self.word(self.modes.bytes(mode));
        };
        let bytes = self.bytes_of_bits(bits);
        let mapped = self.modes.array(mode).is_some_and(|array| array.packing == Packing::Mapped);
        if mapped || !self.modes.is_bit_grained(mode) {
            return self.round_up(bytes, self.modes.align(mode));
        }
        // Packed bits take 1, 2 or 4 bytes, or whole words.
        [(2, 4), (4, 8)].into_iter().fold(bytes, |size, (above, unit)| {
            let larger = self.code.compare_imm(ir::Condition::UGt, bytes, above);
            let rounded = self.round_up(bytes, unit);
            self.select(larger, rounded, size)
        })
    }

    /// Whether a scalar is a set of bits, of which some in memory may be unused.
    pub fn holds_bits(&self, mode: ModeId) -> bool {
        matches!(self.modes[mode].kind, ModeKind::Powerset { .. } | ModeKind::String(_))
    }

    /// Whether one load or store reaches a scalar.
    fn is_plain(&self, place: Place) -> bool {
        place.bits.is_none() && (1..=place.align).contains(&self.modes.bytes(place.mode))
    }

    fn needs_bit_access(&self, place: Place) -> bool {
        place.bits.is_some() || (place.extent.is_some() && self.modes.is_bit_grained(place.mode))
    }

    fn copy(&mut self, to: Place, from: Place) {
        if let Some(string) = self.modes.string(to.mode).filter(|string| string.varying) {
            let short = self.modes.bytes(to.mode) <= SHORT_STRING_BYTES;
            if !short || to.extent.is_some() || self.modes.string(from.mode) != Some(string) {
                let elements = self.elements(Operand::Memory(from));
                return self.put_string(to, &[elements]);
            }
        }
        let by_bits = self.needs_bit_access(to) || self.needs_bit_access(from);
        match self.stretch(if to.extent.is_some() { from } else { to }, by_bits) {
            Stretch::Bytes(first, count) => {
                let [to, from] = [to, from].map(|place| self.part_at(place, place.mode, first));
                self.copy_bytes(to, from, count);
            }
            Stretch::Bits(first, count) => {
                let [to, from] = [to, from].map(|each| self.bit_field(each, each.mode, first, 0));
                self.copy_bits(to, from, count);
            }
        }
    }

    /// An array may be a slice, so its stretch is only that of its elements.
    fn stretch(&mut self, place: Place, by_bits: bool) -> Stretch {
        let stride = self.modes.array(place.mode).map(|array| array.stride);
        let extent = self.extent(place);
        if by_bits {
            let first = stride.map_or(0, |stride| stride.bit_offset(0));
            let end = self.occupied_bits(place.mode, extent);
            let end = end.unwrap_or_else(|| self.word(self.modes.occupancy(place.mode)));
            return Stretch::Bits(first, self.plus(end, -(first as i64)));
        }
        match (self.modes.array(place.mode), stride) {
            (Some(array), Some(Stride::Bytes { first, step })) => {
                let steps = self.times(extent, step);
                let gap = step as i64 - self.modes.bytes(array.element) as i64;
                Stretch::Bytes(first, self.plus(steps, -gap))
            }
            // The components of a derived mode may lie in the padding of its base.
            _ if self.modes.is_object(place.mode) => {
                Stretch::Bytes(0, self.word(self.modes.occupancy(place.mode).div_ceil(8)))
            }
            _ => Stretch::Bytes(0, self.size(place.mode, place.extent)),
        }
    }

    /// The bits up to the end of the last element, if the mode is a string or array mode.
    fn occupied_bits(&mut self, mode: ModeId, extent: ir::Value) -> Option<ir::Value> {
        let (step, first_end) = match self.modes[mode].kind {
            ModeKind::String(string) => {
                (string.element.bits(), 8 * string.header() + string.element.bits())
            }
            ModeKind::Array(array) => match array.stride {
                Stride::Bits { first, step, width } => (step, first + width),
                Stride::Bytes { first, step } => {
                    (8 * step, 8 * (first + self.modes.bytes(array.element)))
                }
            },
            _ => return None,
        };
        let steps = self.times(extent, step);
        Some(self.plus(steps, first_end as i64 - step as i64))
    }
}
