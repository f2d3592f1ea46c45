//! Modes as the types that a debugger knows.

use super::Description;
use chill_middle::debug::{Alternative, Encoding, Member, Placement, Step, Type, TypeId, Variant};
use chill_model::layout::{self, Stride};
use chill_model::{
    Array, Discrete, DiscreteKind, ModeId, ModeKind, Modes, Referent, StringElement, StringMode,
    Structure,
};
use rustc_hash::FxHashMap;

/// The most elements of a powerset, bit string or packed array that are shown one by one.
const LISTED_ELEMENTS: u64 = 256;

#[derive(Default)]
pub(super) struct Types {
    known: FxHashMap<ModeId, TypeId>,
    /// References whose referents are yet to be described. A chain of them can be of any length.
    pending: Vec<(TypeId, ModeId)>,
}

impl Description {
    pub(super) fn mode(&mut self, modes: &Modes, mode: ModeId) -> TypeId {
        self.translate(modes, |translator| translator.mode(mode))
    }

    /// The type of an alias, and the steps to it from the alias's words.
    pub(super) fn alias(&mut self, modes: &Modes, mode: ModeId) -> (TypeId, Option<Vec<Step>>) {
        self.translate(modes, |translator| {
            let plain = translator.mode(mode);
            let elements = match modes[mode].kind {
                ModeKind::String(StringMode { varying: false, .. }) | ModeKind::Array(_) => {
                    modes[mode].dynamic.then(|| translator.elements(mode))
                }
                _ => None,
            };
            match elements {
                None => (plain, Some(vec![Step::Load])),
                Some(None) => (plain, None),
                Some(Some((element, low))) => {
                    let element = translator.mode(element);
                    (translator.add(Type::Slice { element, low }), Some(Vec::new()))
                }
            }
        })
    }

    /// A record around a location that does not start or end at a byte.
    pub(super) fn lone_field(&mut self, modes: &Modes, mode: ModeId, bits: (u64, u64)) -> TypeId {
        let (offset, width) = bits;
        self.translate(modes, |translator| {
            let member =
                translator.member("value".into(), mode, layout::Placement::Bits { offset, width });
            translator.add(record((offset + width).div_ceil(8), member.into_iter().collect()))
        })
    }

    fn translate<T>(&mut self, modes: &Modes, work: impl FnOnce(&mut Translator) -> T) -> T {
        let mut translator = Translator { modes, description: self };
        let result = work(&mut translator);
        while let Some((pointer, referent)) = translator.description.types.pending.pop() {
            let referent = translator.mode(referent);
            translator.description.info.types[pointer] = Type::Pointer(Some(referent));
        }
        result
    }
}

struct Translator<'a> {
    modes: &'a Modes,
    description: &'a mut Description,
}

impl Translator<'_> {
    fn mode(&mut self, id: ModeId) -> TypeId {
        if let Some(&ty) = self.description.types.known.get(&id) {
            return ty;
        }
        let mut ty = self.nameless(id);
        if let Some(name) = self.name(id)
            && !matches!(&self.description.info.types[ty], Type::Scalar { name: own, .. } if *own == name)
        {
            ty = self.add(Type::Named { name, ty });
        }
        self.description.types.known.insert(id, ty);
        ty
    }

    fn name(&self, id: ModeId) -> Option<String> {
        let range = self.modes.discrete(id).filter(|it| it.is_integer() && it.parent.is_some());
        let bounds = range.map(|range| format!("RANGE ({}:{})", range.low, range.high));
        self.modes[id].name.map(|name| name.text.to_string()).or(bounds)
    }

    fn nameless(&mut self, id: ModeId) -> TypeId {
        let bytes = self.modes[id].size.bytes;
        let ty = match &self.modes[id].kind {
            ModeKind::Discrete(range @ Discrete { parent: Some(parent), .. }) => {
                Type::Range { base: self.mode(*parent), low: range.low, high: range.high, bias: 0 }
            }
            ModeKind::Discrete(discrete) => discrete_type(discrete, discrete.signed),
            ModeKind::Float(_) => scalar(
                if bytes == 4 { "SHORT_FLOAT" } else { "FLOAT" },
                Encoding::Float,
                bytes as u8,
            ),
            ModeKind::Powerset { member } => {
                let bits = Stride::Bits { first: 0, step: 1, width: 1 };
                self.listed(
                    bytes,
                    Some(*member),
                    self.modes.value_count(*member),
                    ModeId::BOOL,
                    bits,
                )
            }
            ModeKind::Ref(referent) => return self.pointer(self.modes.referent(*referent)),
            ModeKind::Ptr => Type::Pointer(None),
            ModeKind::Row(origin) => self.row(*origin),
            ModeKind::Procedure(_) => Type::Code,
            ModeKind::Instance => scalar("INSTANCE", Encoding::Unsigned, 8),
            ModeKind::Duration => scalar("DURATION", Encoding::Signed, 8),
            ModeKind::Time => scalar("TIME", Encoding::Signed, 8),
            ModeKind::String(string) => self.string(*string),
            ModeKind::Array(array) => self.array(*array, bytes),
            ModeKind::Struct { structure, .. } => self.structure(structure, bytes),
            // The kernel's records, such as events and buffers, are its own business.
            _ => record(bytes, Vec::new()),
        };
        self.add(ty)
    }

    fn pointer(&mut self, referent: ModeId) -> TypeId {
        let pointer = self.add(Type::Pointer(None));
        self.description.types.pending.push((pointer, referent));
        pointer
    }

    /// The mode and the first index of the elements of an array or string, if they lie side by
    /// side in whole bytes.
    fn elements(&self, mode: ModeId) -> Option<(ModeId, i128)> {
        match self.modes[mode].kind {
            ModeKind::String(StringMode { element, varying: false, .. }) => {
                (element != StringElement::Bool).then_some((element.mode(), 0))
            }
            ModeKind::Array(Array { index, element, stride, .. }) => {
                let dense = Stride::Bytes { first: 0, step: self.modes[element].size.bytes };
                (stride == dense).then(|| (element, self.modes.bounds(index).0))
            }
            _ => None,
        }
    }

    fn row(&mut self, origin: Referent) -> Type {
        let origin = self.modes.referent(origin);
        let address = self.pointer(self.elements(origin).map_or(origin, |(element, _)| element));
        let length = self.mode(ModeId::ULONG);
        record(16, vec![at_byte("address", address, 0), at_byte("length", length, 8)])
    }

    fn string(&mut self, string: StringMode) -> Type {
        let StringMode { element, length: count, varying, short_length } = string;
        let data = if element == StringElement::Bool {
            let bits = Stride::Bits { first: 0, step: 1, width: 1 };
            let bytes = if varying { count.div_ceil(8) } else { string.size().bytes };
            self.listed(bytes, None, count, ModeId::BOOL, bits)
        } else {
            Type::Array {
                element: self.mode(element.mode()),
                low: 0,
                count,
                stride: element.bits() / 8,
            }
        };
        if !varying {
            return data;
        }
        let length = self.mode(if short_length { ModeId::USHORT } else { ModeId::UINT });
        let data = self.add(data);
        let members = vec![at_byte("length", length, 0), at_byte("data", data, string.header())];
        record(string.size().bytes, members)
    }

    fn array(&mut self, array: Array, bytes: u64) -> Type {
        let Array { index, element, count, stride, .. } = array;
        let Stride::Bytes { first, step: stride } = stride else {
            return self.listed(bytes, Some(index), count, element, stride);
        };
        let low = self.modes.bounds(index).0;
        let elements = Type::Array { element: self.mode(element), low, count, stride };
        match first {
            0 => elements,
            _ => record(bytes, vec![at_byte("elements", self.add(elements), first)]),
        }
    }

    /// A record with a field for each element, since GDB misreads an array of bit fields.
    fn listed(
        &mut self,
        bytes: u64,
        index: Option<ModeId>,
        count: u64,
        element: ModeId,
        stride: Stride,
    ) -> Type {
        let (Stride::Bits { width, .. }, ..=LISTED_ELEMENTS) = (stride, count) else {
            let raw =
                Type::Array { element: self.mode(ModeId::UBYTE), low: 0, count: bytes, stride: 1 };
            return record(bytes, vec![at_byte("bytes", self.add(raw), 0)]);
        };
        let index = index.and_then(|index| self.modes.discrete(index));
        let field = |position| {
            let placement = layout::Placement::Bits { offset: stride.bit_offset(position), width };
            self.member(element_name(index, position)?, element, placement)
        };
        record(bytes, (0..count).filter_map(field).collect())
    }

    fn structure(&mut self, structure: &Structure, bytes: u64) -> Type {
        let (mut members, mut positions) = (Vec::new(), FxHashMap::default());
        for index in
            (0..structure.fields.len()).filter(|&at| structure.fields[at].variant.is_none())
        {
            if let Some(member) = self.field(structure, index) {
                positions.insert(index, members.len());
                members.push(member);
            }
        }
        let mut alternatives = Vec::new();
        for alternative in &structure.alternatives {
            let tag = match alternative.selectors[..] {
                [only] => {
                    structure.parameters[only].tag.and_then(|tag| positions.get(&tag).copied())
                }
                _ => None,
            };
            let variants = alternative.variants.iter().map(|variant| Variant {
                labels: variant
                    .labels
                    .as_ref()
                    .and_then(|all| Some(all.first()?.ranges().to_vec())),
                members: variant
                    .fields
                    .clone()
                    .filter_map(|at| self.field(structure, at))
                    .collect(),
            });
            alternatives.push(Alternative { tag, variants: variants.collect() });
        }
        Type::Record { bytes, members, alternatives }
    }

    fn field(&mut self, structure: &Structure, index: usize) -> Option<Member> {
        let field = &structure.fields[index];
        self.member(field.name.to_string(), field.mode, field.placement)
    }

    /// None for a field of more than 64 bits that does not start at a byte.
    fn member(
        &mut self,
        name: String,
        mode: ModeId,
        placement: layout::Placement,
    ) -> Option<Member> {
        let (ty, placement) = match (placement, self.modes.discrete(mode)) {
            (layout::Placement::Bytes(offset), _) => (self.mode(mode), Placement::Bytes(offset)),
            (layout::Placement::Bits { offset, width }, Some(discrete)) => {
                let ty = self.bit_field(mode, discrete, width);
                (ty, Placement::Bits { offset, width: width.min(8 * u64::from(discrete.bytes)) })
            }
            (layout::Placement::Bits { offset, .. }, None) => {
                let (width, size) = (self.modes.occupancy(mode), self.modes[mode].size.bytes);
                let placement = match (offset % 8, width == size * 8 || size > 8) {
                    (0, true) => Placement::Bytes(offset / 8),
                    _ => (size <= 8).then_some(Placement::Bits { offset, width })?,
                };
                (self.mode(mode), placement)
            }
        };
        Some(Member { name, ty, placement })
    }

    /// A field has a sign only if it needs one, and may be counted from its lower bound.
    fn bit_field(&mut self, mode: ModeId, discrete: &Discrete, width: u64) -> TypeId {
        let layout::BitEncoding { signed, bias } = discrete.encoding(width);
        if bias == 0 && signed == discrete.signed {
            return self.mode(mode);
        }
        let base = self.add(discrete_type(discrete, discrete.low < 0));
        self.add(Type::Range { base, low: discrete.low, high: discrete.high, bias })
    }

    fn add(&mut self, ty: Type) -> TypeId {
        self.description.info.types.push(ty)
    }
}

fn discrete_type(discrete: &Discrete, signed: bool) -> Type {
    let bytes = discrete.bytes;
    match &discrete.kind {
        DiscreteKind::Integer => {
            let name = ["BYTE", "SHORT", "INT", "LONG"][bytes.ilog2() as usize];
            match signed {
                true => scalar(name, Encoding::Signed, bytes),
                false => scalar(&format!("U{name}"), Encoding::Unsigned, bytes),
            }
        }
        DiscreteKind::Boolean => scalar("BOOL", Encoding::Boolean, bytes),
        DiscreteKind::Character => {
            scalar(if bytes == 1 { "CHAR" } else { "WCHAR" }, Encoding::Character, bytes)
        }
        DiscreteKind::Set(set) => {
            let elements = set.elements.iter().map(|it| (it.name.to_string(), it.value as u64));
            Type::Enumeration { bytes, elements: elements.collect() }
        }
    }
}

/// An index as it is written. None for a hole in a numbered set.
fn element_name(index: Option<&Discrete>, position: u64) -> Option<String> {
    let value = index.map_or(0, |index| index.low) + i128::from(position);
    Some(match index.map(|index| &index.kind) {
        Some(DiscreteKind::Set(set)) => set.name_of(value)?.to_string(),
        _ => format!("[{value}]"),
    })
}

fn scalar(name: &str, encoding: Encoding, bytes: u8) -> Type {
    Type::Scalar { name: name.into(), encoding, bytes }
}

fn record(bytes: u64, members: Vec<Member>) -> Type {
    Type::Record { bytes, members, alternatives: Vec::new() }
}

fn at_byte(name: &str, ty: TypeId, offset: u64) -> Member {
    Member { name: name.into(), ty, placement: Placement::Bytes(offset) }
}
