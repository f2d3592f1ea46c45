//! Constants and static variables as the bytes of data objects.

use crate::frame::Holding;
use crate::representation::Representation;
use crate::structure::known_fields;
use crate::unit::Unit;
use chill_middle::{Base, Contents, Data, DataId, Relocation};
use chill_model::layout::{Placement, Stride};
use chill_model::{Constant, ModeId, ModeKind, Modes, StringElement, VariableId};

/// Up to this size, a constant is always spelt out.
const SMALL_BYTES: u64 = 1024;
/// A larger one is built by code if it has this many bytes for each piece of its description.
const BYTES_PER_PIECE: u64 = 256;

impl<'p> Unit<'p> {
    /// The data object of a static variable.
    pub fn static_data(&mut self, id: VariableId) -> DataId {
        if let Some(&data) = self.statics.get(&id) {
            return data;
        }
        let (variable, modes) = (&self.program.variables[id], &self.program.modes);
        let (bytes, align) = self.frames.size(id);
        let data = self.zeroed(&variable.name, bytes, align);
        // Its initial value may refer to itself.
        self.statics.insert(id, data);
        let initial = variable.initial.as_ref().unwrap_or(&Constant::Undefined);
        let starts_with_program = variable.owner.is_none();
        if !starts_with_program || self.frames.holding(id) != Holding::Location {
            return data;
        }
        if is_repetitive(modes, variable.mode, initial) {
            self.fill_at_start(data, variable.mode, initial);
        } else if !is_zero(modes, variable.mode, initial) {
            let (bytes, relocations) = self.encode(variable.mode, initial);
            self.module.data[data].contents = Contents::Bytes(bytes, relocations);
            self.module.data[data].writable = self.summary.is_written(id);
        }
        data
    }

    /// Data that holds a composite constant, and that the program does not change.
    pub fn constant_data(&mut self, mode: ModeId, constant: &'p Constant) -> DataId {
        let identity = match constant {
            Constant::Array(runs) => runs.as_ptr().cast(),
            Constant::Struct(fields) => fields.as_ptr().cast(),
            Constant::String(text) => text.as_ptr().cast(),
            _ => std::ptr::from_ref(constant).cast(),
        };
        if let Some(&data) = self.encoded.get(&(identity, mode)) {
            return data;
        }
        let (modes, name) = (&self.program.modes, "constant");
        let align = modes.align(mode);
        let data = if is_repetitive(modes, mode, constant) {
            let data = self.zeroed(name, modes.bytes(mode), align);
            self.fill_at_start(data, mode, constant);
            data
        } else {
            match self.encode(mode, constant) {
                (bytes, relocations) if relocations.is_empty() => self.bytes(bytes, align),
                (bytes, relocations) => self.module.add_data(Data {
                    name: name.into(),
                    align: align as u32,
                    writable: false,
                    contents: Contents::Bytes(bytes, relocations),
                }),
            }
        };
        self.encoded.insert((identity, mode), data);
        data
    }

    /// Data that holds just these elements of a string.
    pub fn text_data(&mut self, element: StringElement, text: &[u16]) -> DataId {
        let pack = |bits: &[u16]| bits.iter().rev().fold(0, |byte, &bit| byte << 1 | bit as u8);
        let bytes = match element {
            StringElement::Bool => text.chunks(8).map(pack).collect(),
            StringElement::Char => text.iter().map(|&character| character as u8).collect(),
            StringElement::WideChar => text.iter().flat_map(|each| each.to_le_bytes()).collect(),
        };
        self.bytes(bytes, element.bits().div_ceil(8))
    }

    /// What a constant reference or procedure value points at, unless it is NULL.
    pub fn address(&mut self, constant: &Constant) -> Option<(Base, i64)> {
        match *constant {
            Constant::Procedure(routine) => Some((Base::Function(self.functions[routine]), 0)),
            Constant::Address { variable, offset, .. } => {
                Some((Base::Data(self.static_data(variable)), offset as i64))
            }
            _ => None,
        }
    }

    fn fill_at_start(&mut self, data: DataId, mode: ModeId, constant: &'p Constant) {
        if !is_zero(&self.program.modes, mode, constant) {
            self.unfilled.push((data, mode, constant));
        }
    }

    fn encode(&mut self, mode: ModeId, constant: &Constant) -> (Vec<u8>, Vec<Relocation>) {
        let representation = self.program.modes.represent(constant, mode);
        let relocations = representation.addresses.into_iter().filter_map(|(bit, address)| {
            let (target, addend) = self.address(&address)?;
            Some(Relocation { offset: bit / 8, target, addend })
        });
        (representation.bytes, relocations.collect())
    }
}

/// Whether a constant is better built by code than spelt out. An address that is not aligned
/// can be stored in no other way.
pub fn is_repetitive(modes: &Modes, mode: ModeId, constant: &Constant) -> bool {
    let bytes = modes.bytes(mode);
    (bytes > SMALL_BYTES && bytes / BYTES_PER_PIECE > pieces(constant))
        || has_packed_address(modes, mode, constant, false)
}

fn pieces(constant: &Constant) -> u64 {
    match constant {
        Constant::Powerset(set) => set.ranges().len() as u64,
        Constant::String(text) => text.len() as u64,
        Constant::Array(runs) => runs.iter().map(|run| pieces(&run.value)).sum(),
        Constant::Struct(fields) => fields.iter().map(pieces).sum(),
        _ => 1,
    }
}

fn has_packed_address(modes: &Modes, mode: ModeId, constant: &Constant, packed: bool) -> bool {
    matches!(constant, Constant::Address { .. } | Constant::Procedure(_) if packed)
        || components(modes, mode, constant).into_iter().any(|(mode, value, width)| {
            has_packed_address(modes, mode, value, packed || width.is_some())
        })
}

/// Whether a constant is stored as nothing but zeros.
pub fn is_zero(modes: &Modes, mode: ModeId, constant: &Constant) -> bool {
    match constant {
        Constant::Undefined => !modes[mode].properties.tagged_parameterized,
        Constant::Null => true,
        Constant::Discrete(number) => *number == 0,
        Constant::Float(number) => number.to_bits() == 0,
        Constant::Powerset(set) => set.is_empty(),
        Constant::String(text) if modes.string(mode).is_some_and(|each| each.varying) => {
            text.is_empty()
        }
        Constant::String(text) => text.iter().all(|&element| element == 0),
        Constant::Procedure(_) | Constant::Address { .. } => false,
        Constant::Array(_) | Constant::Struct(_) => {
            components(modes, mode, constant).into_iter().all(|(mode, value, width)| {
                let encoding = modes.discrete(mode).zip(width).map(|(to, bits)| to.encoding(bits));
                encoding.is_none_or(|encoding| encoding.bias == 0) && is_zero(modes, mode, value)
            })
        }
    }
}

/// The runs or fields of a constant, each with its mode and, if it is placed by bits, its width.
fn components<'c>(
    modes: &Modes,
    mode: ModeId,
    constant: &'c Constant,
) -> Vec<(ModeId, &'c Constant, Option<u64>)> {
    match (&modes[mode].kind, constant) {
        (ModeKind::Array(array), Constant::Array(runs)) => {
            let width = element_width(array.stride);
            runs.iter().map(|run| (array.element, &run.value, width)).collect()
        }
        (ModeKind::Struct { structure, .. }, Constant::Struct(values)) => {
            let fields = structure.fields.iter().zip(values.iter());
            fields.map(|(field, value)| (field.mode, value, field_width(field.placement))).collect()
        }
        _ => Vec::new(),
    }
}

fn element_width(stride: Stride) -> Option<u64> {
    match stride {
        Stride::Bits { width, .. } => Some(width),
        Stride::Bytes { .. } => None,
    }
}

fn field_width(placement: Placement) -> Option<u64> {
    match placement {
        Placement::Bits { width, .. } => Some(width),
        Placement::Bytes(_) => None,
    }
}

/// The fields of a structure constant that must be stored, with their values. An undefined
/// variant field is left out, unless it is known to exist: it shares its storage with others.
pub fn stored_fields<'c>(
    modes: &Modes,
    mode: ModeId,
    constant: &'c Constant,
) -> Vec<(usize, &'c Constant)> {
    let Some(structure) = modes.structure(mode) else { return Vec::new() };
    let parameters = modes.parameters(mode).filter(|_| !modes[mode].dynamic);
    let known = known_fields(structure, parameters.map(|values| &values[..]));
    let value = |index: usize| match constant {
        Constant::Struct(values) => &values[index],
        _ => &Constant::Undefined,
    };
    let stored = |&(index, value): &(usize, &Constant)| {
        let needed = known.binary_search(&index).is_ok() && !structure.is_tag(index);
        needed || !matches!(value, Constant::Undefined)
    };
    (0..structure.fields.len()).map(|index| (index, value(index))).filter(stored).collect()
}
