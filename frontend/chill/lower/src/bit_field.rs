//! Scalars that are packed, mapped or not aligned (3.13.5).
//!
//! A field is reached through the aligned units that hold it, and a store leaves the other bits
//! of those units as they are.

use crate::function::Function;
use crate::place::Place;
use crate::representation::{Representation, low_bits};
use chill_middle::{self as ir, BinaryOp, Condition, Scalar, Type, UnaryOp};
use chill_model::ModeId;

/// The units that hold a field.
struct Units {
    places: Vec<Place>,
    scalar: Scalar,
    /// The size of each, in bits.
    size: u64,
    /// Where the field starts in the first.
    start: ir::Value,
}

impl Function<'_, '_> {
    pub fn read_field(&mut self, place: Place) -> ir::Value {
        let width = self.field_width(place);
        let bits = match self.known(width) {
            Some(width) => self.load_bits(place, width),
            None => {
                let zero = self.code.int(0);
                let word = self.copy_of_word(zero);
                self.copy_bits(word, place, width);
                self.load(word)
            }
        };
        let (signed, bias) = self.encoding(place.mode, width);
        let mut value = self.add(bits, bias);
        if self.code.body().as_bool(signed) != Some(false) {
            let word = self.code.int(64);
            let unused = self.subtract(word, width);
            let raised = self.code.binary(BinaryOp::Shl, bits, unused);
            let extended = self.code.binary(BinaryOp::SShr, raised, unused);
            value = self.select(signed, extended, value);
        }
        self.scalar_of_bits(place.mode, value)
    }

    pub fn write_field(&mut self, place: Place, value: ir::Value) {
        let width = self.field_width(place);
        let (bits, (_, bias)) = (self.bits_of_scalar(value), self.encoding(place.mode, width));
        let bits = self.subtract(bits, bias);
        match self.known(width) {
            Some(width) => self.store_bits(place, width, bits),
            None => {
                let word = self.copy_of_word(bits);
                self.copy_bits(place, word, width);
            }
        }
    }

    /// The first `width` bits of a place, up to 64, as an Int.
    pub fn load_bits(&mut self, place: Place, width: u64) -> ir::Value {
        let units = self.units(place, width);
        let mut bits = self.code.int(0);
        for (index, unit) in units.places.iter().enumerate() {
            let word = self.code.load(units.scalar, unit.base, unit.offset);
            let piece = self.shift_piece(word, &units, index, [BinaryOp::UShr, BinaryOp::Shl]);
            bits = if index == 0 { piece } else { self.or(bits, piece) };
        }
        self.mask(bits, low_bits(width))
    }

    /// Stores the low `width` bits of an Int at the start of a place.
    pub fn store_bits(&mut self, place: Place, width: u64, bits: ir::Value) {
        let units = self.units(place, width);
        let (bits, field) = (self.mask(bits, low_bits(width)), self.code.int(low_bits(width)));
        for (index, unit) in units.places.iter().enumerate() {
            let [mut word, field] = [bits, field].map(|whole| {
                self.shift_piece(whole, &units, index, [BinaryOp::Shl, BinaryOp::UShr])
            });
            let others = self.not(field);
            let merges = self.known(others).is_none_or(|it| it as i64 & low_bits(units.size) != 0);
            if merges {
                let old = self.code.load(units.scalar, unit.base, unit.offset);
                let kept = self.and(old, others);
                word = self.or(kept, word);
            }
            self.code.store(units.scalar, unit.base, unit.offset, word);
            // The neighbouring fields are other locations, which other processes may be writing.
            if merges {
                self.code.join_latest();
            }
        }
    }

    /// The internal representation of any scalar, as an Int.
    pub fn bits_of_scalar(&mut self, value: ir::Value) -> ir::Value {
        match self.type_of(value) {
            Type::Int => value,
            Type::Bool => self.code.unary(UnaryOp::BoolToInt, value),
            Type::Ptr => self.code.unary(UnaryOp::PtrToInt, value),
            Type::F32 | Type::F64 => self.code.unary(UnaryOp::FloatToBits, value),
        }
    }

    /// The scalar of a mode that has this internal representation.
    pub fn scalar_of_bits(&mut self, mode: ModeId, bits: ir::Value) -> ir::Value {
        match self.modes.scalar(mode) {
            Some(Scalar::Bool) => self.is_nonzero(bits),
            Some(Scalar::Ptr) => self.code.unary(UnaryOp::IntToPtr, bits),
            Some(Scalar::F32) => self.code.unary(UnaryOp::BitsToF32, bits),
            Some(Scalar::F64) => self.code.unary(UnaryOp::BitsToF64, bits),
            _ => bits,
        }
    }

    /// The number of bits that hold the scalar in a place.
    pub fn field_width(&mut self, place: Place) -> ir::Value {
        match (self.modes.discrete(place.mode), place.bits) {
            (Some(_), Some(bits)) => bits.width,
            (Some(_), None) => self.word(8 * self.modes.bytes(place.mode)),
            (None, _) => self.word(self.modes.occupancy(place.mode)),
        }
    }

    /// [`chill_model::Discrete::encoding`], for a width that may not be constant: whether the
    /// field is signed, and its bias.
    fn encoding(&mut self, mode: ModeId, width: ir::Value) -> (ir::Value, ir::Value) {
        let (no, zero) = (self.code.bool(false), self.code.int(0));
        let Some(discrete) = self.modes.discrete(mode).filter(|each| each.low != 0) else {
            return (no, zero);
        };
        let plain = self.code.compare_imm(Condition::UGe, width, discrete.plain_bits() as i64);
        let low = self.code.int(discrete.low as i64);
        (if discrete.low < 0 { plain } else { no }, self.select(plain, zero, low))
    }

    pub fn copy_of_word(&mut self, value: ir::Value) -> Place {
        let address = self.scratch(8);
        let word = self.place_in(ModeId::ULONG, address, 0);
        self.store(word, value);
        word
    }

    fn units(&mut self, place: Place, width: u64) -> Units {
        let size = 8 * place.align.min(8);
        let offset = self.bit_offset(place);
        let multiple = place.bits.map_or(size, |bits| bits.multiple.min(size));
        let confined = place.bits.is_some_and(|bits| bits.confined);
        let start = self.mask(offset, size as i64 - 1);
        let latest_start = self.known(start).unwrap_or(size - multiple);
        let count = match width {
            0 => 0,
            _ if confined => 1,
            _ => (latest_start + width).div_ceil(size),
        };
        let whole = Place { bits: None, ..place };
        let places = (0..count).map(|index| {
            if confined {
                return whole;
            }
            // The field may end before the last unit. That is then the one before it, again.
            let bit = if index > 0 && index + 1 == count { width - 1 } else { index * size };
            let bit = self.plus(offset, bit as i64);
            let position = self.shift(BinaryOp::UShr, bit, size.ilog2().into());
            self.byte_part(whole, place.mode, position, size / 8)
        });
        Units { places: places.collect(), scalar: Scalar::integer(size / 8, false), size, start }
    }

    /// Moves bits between their positions in a field and in one of its units. The directions are
    /// those for the first unit and for the others.
    fn shift_piece(
        &mut self,
        bits: ir::Value,
        units: &Units,
        index: usize,
        [first, later]: [BinaryOp; 2],
    ) -> ir::Value {
        let unit_start = index as u64 * units.size;
        match (self.known(units.start), index) {
            (Some(start), 0) => self.shift(first, bits, start),
            (Some(start), _) => self.shift(later, bits, unit_start - start),
            (None, 0) => self.code.binary(first, bits, units.start),
            (None, _) => {
                // In steps, since the whole distance can be 64 or more.
                let bits = self.shift(later, bits, 1);
                let bits = self.shift(later, bits, unit_start - units.size);
                let rest = self.code.binary_imm(BinaryOp::Xor, units.start, units.size as i64 - 1);
                self.code.binary(later, bits, rest)
            }
        }
    }
}
