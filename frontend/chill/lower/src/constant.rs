//! Constants as operands, and storing them.

use crate::assign::Prepared;
use crate::encode::{is_repetitive, is_zero, stored_fields};
use crate::function::Function;
use crate::place::{Operand, Origin, Place};
use crate::representation::{Representation, low_bits};
use crate::string::Elements;
use chill_middle::{self as ir, Type};
use chill_model::{Constant, FloatWidth, ModeId, ModeKind, StringElement};

impl<'p> Function<'_, 'p> {
    pub fn constant(&mut self, mode: ModeId, constant: &'p Constant) -> Operand {
        match self.modes.scalar(mode) {
            Some(scalar) => {
                Operand::Scalar(mode, self.scalar_constant(mode, scalar.ty(), constant))
            }
            None => {
                let data = self.unit.constant_data(mode, constant);
                let address = self.code.data_address(data);
                let place = self.place(mode, address, Origin::Constant);
                let extent = self.extent(place);
                Operand::Memory(self.with_mode(place, mode, extent))
            }
        }
    }

    pub fn constant_elements(&mut self, kind: StringElement, text: &[u16]) -> Elements {
        let data = self.unit.text_data(kind, text);
        let address = self.code.data_address(data);
        let first = self.run_from(self.place(kind.mode(), address, Origin::Constant), kind);
        let limit = text.len() as u64;
        Elements { kind, first, length: self.word(limit), limit }
    }

    /// Stores a constant of a mode that is laid out as the place is.
    pub fn put_constant(&mut self, place: Place, mode: ModeId, constant: &'p Constant) {
        let modes = self.modes;
        match (constant, &modes[mode].kind) {
            (Constant::Undefined, _) => self.reset(place),
            _ if modes.scalar(mode).is_some() => self.copy_constant(place, mode, constant),
            _ if is_zero(modes, mode, constant) => self.clear(place),
            (Constant::String(text), ModeKind::String(string)) => {
                let elements = self.constant_elements(string.element, text);
                self.put_string(place, &[elements]);
            }
            _ if !is_repetitive(modes, mode, constant) => self.copy_constant(place, mode, constant),
            (Constant::Array(runs), ModeKind::Array(array)) => {
                let mut first = 0;
                for run in runs.iter() {
                    let value = match modes.scalar(array.element) {
                        Some(_) => Prepared::Operand(self.constant(array.element, &run.value)),
                        None => Prepared::Constant(array.element, &run.value),
                    };
                    let count = self.word(run.count);
                    self.put_run(place, first, count, &value);
                    first += run.count;
                }
            }
            (Constant::Struct(_), ModeKind::Struct { structure, .. }) => {
                self.put_struct(place, &[]);
                for (index, value) in stored_fields(modes, mode, constant) {
                    let field = self.field(place, structure, index);
                    self.put_constant(field, field.mode, value);
                }
            }
            (Constant::Powerset(set), _) => {
                let members = self.constant_members(set, mode);
                self.put_members(place, &members);
            }
            _ => self.copy_constant(place, mode, constant),
        }
    }

    fn copy_constant(&mut self, place: Place, mode: ModeId, constant: &'p Constant) {
        let operand = self.constant(mode, constant);
        self.write(place, operand);
    }

    fn scalar_constant(&mut self, mode: ModeId, ty: Type, constant: &Constant) -> ir::Value {
        match constant {
            Constant::Discrete(number) if ty == Type::Bool => self.code.bool(*number != 0),
            Constant::Discrete(number) => self.code.int(*number as i64),
            Constant::Float(number) if ty == Type::F32 => self.float(FloatWidth::Single, *number),
            Constant::Float(number) => self.float(FloatWidth::Double, *number),
            Constant::Powerset(set) => {
                let (low, _) = self.member_bounds(mode);
                let runs = set
                    .ranges()
                    .iter()
                    .map(|&(first, last)| low_bits((last - first + 1) as u64) << (first - low));
                self.code.int(runs.fold(0, |all, run| all | run))
            }
            Constant::String(bits) => {
                self.code.int(bits.iter().rev().fold(0, |all, &bit| all << 1 | i64::from(bit)))
            }
            _ => match self.unit.address(constant) {
                Some((base, offset)) => self.code.constant(ir::Constant::Address(base, offset)),
                None => self.zero(ty),
            },
        }
    }
}
