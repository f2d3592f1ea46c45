//! The table of all the modes of a program.

use crate::*;
use cranelift_entity::PrimaryMap;
use std::ops::Index;
use std::sync::Arc;
use ustr::ustr;

#[derive(Debug)]
pub struct Modes {
    modes: PrimaryMap<ModeId, Mode>,
    referents: PrimaryMap<Referent, ModeId>,
    signatures: PrimaryMap<SignatureId, Arc<Signature>>,
    novelties: PrimaryMap<Novelty, ()>,
    pointer_bytes: u8,
}

/// The predefined modes, in the order in which [`Modes::new`] enters them.
impl ModeId {
    pub const ERROR: Self = Self(0);
    pub const INT: Self = Self(1);
    pub const UINT: Self = Self(2);
    pub const BYTE: Self = Self(3);
    pub const UBYTE: Self = Self(4);
    pub const SHORT: Self = Self(5);
    pub const USHORT: Self = Self(6);
    pub const LONG: Self = Self(7);
    pub const ULONG: Self = Self(8);
    pub const BOOL: Self = Self(9);
    pub const CHAR: Self = Self(10);
    pub const WCHAR: Self = Self(11);
    pub const FLOAT: Self = Self(12);
    pub const SHORT_FLOAT: Self = Self(13);
    pub const PTR: Self = Self(14);
    pub const INSTANCE: Self = Self(15);
    pub const DURATION: Self = Self(16);
    pub const TIME: Self = Self(17);
    pub const ASSOCIATION: Self = Self(18);
    pub const USAGE: Self = Self(19);
    pub const WHERE: Self = Self(20);
}

impl Index<ModeId> for Modes {
    type Output = Mode;

    fn index(&self, mode: ModeId) -> &Mode {
        &self.modes[mode]
    }
}

impl Modes {
    pub fn new(pointer_bytes: u8) -> Self {
        let mut modes = Self {
            modes: PrimaryMap::new(),
            referents: PrimaryMap::new(),
            signatures: PrimaryMap::new(),
            novelties: PrimaryMap::new(),
            pointer_bytes,
        };
        modes.add(ModeKind::Error);
        for (name, kind, new) in predefined() {
            let novelty = new.then(|| modes.new_novelty());
            let id = modes.add(kind);
            modes.modes[id].name = Some(ModeName { text: ustr(name), definition: None });
            modes.modes[id].novelty = novelty;
        }
        modes
    }

    /// The predefined modes, with their names in upper case.
    pub fn predefined(&self) -> impl Iterator<Item = (ModeId, ModeName)> {
        let named = self.modes.iter().take(ModeId::WHERE.0 as usize + 1);
        named.filter_map(|(id, mode)| Some((id, mode.name?)))
    }

    /// Enters a static mode that has no name, no novelty and no READ.
    pub fn add(&mut self, kind: ModeKind) -> ModeId {
        let (size, properties) = (self.size_of_kind(&kind), self.properties_of_kind(&kind));
        self.modes.push(Mode {
            kind,
            name: None,
            origin: None,
            novelty: None,
            read_only: false,
            dynamic: false,
            size,
            properties,
        })
    }

    /// Enters a changed copy of a mode, and works out its size and properties again.
    pub fn derive(&mut self, from: ModeId, change: impl FnOnce(&mut Mode)) -> ModeId {
        if self.is_error(from) {
            return from;
        }
        let mut mode = self[from].clone();
        change(&mut mode);
        mode.size = self.size_of_kind(&mode.kind);
        mode.properties = self.properties_of_kind(&mode.kind);
        mode.properties.read_only |= mode.read_only;
        if let ModeKind::Struct { structure, .. } = &mode.kind {
            mode.properties.tagged_parameterized |= mode.dynamic && structure.is_tagged();
        }
        self.modes.push(mode)
    }

    pub fn new_novelty(&mut self) -> Novelty {
        self.novelties.push(())
    }

    pub fn new_referent(&mut self, mode: ModeId) -> Referent {
        self.referents.push(mode)
    }

    pub fn set_referent(&mut self, referent: Referent, mode: ModeId) {
        self.referents[referent] = mode;
    }

    /// The referenced mode of a bound reference, or the referenced origin mode of a row.
    pub fn referent(&self, referent: Referent) -> ModeId {
        self.referents[referent]
    }

    pub fn new_signature(&mut self) -> SignatureId {
        self.signatures.push(Arc::default())
    }

    pub fn set_signature(&mut self, id: SignatureId, signature: Signature) {
        self.signatures[id] = Arc::new(signature);
    }

    pub fn signature(&self, id: SignatureId) -> &Arc<Signature> {
        &self.signatures[id]
    }

    pub fn pointer_bytes(&self) -> u64 {
        u64::from(self.pointer_bytes)
    }

    pub fn is_error(&self, mode: ModeId) -> bool {
        mode == ModeId::ERROR
    }

    pub fn discrete(&self, mode: ModeId) -> Option<&Discrete> {
        match &self[mode].kind {
            ModeKind::Discrete(discrete) => Some(discrete),
            _ => None,
        }
    }

    pub fn float(&self, mode: ModeId) -> Option<Float> {
        match self[mode].kind {
            ModeKind::Float(float) => Some(float),
            _ => None,
        }
    }

    pub fn string(&self, mode: ModeId) -> Option<StringMode> {
        match self[mode].kind {
            ModeKind::String(string) => Some(string),
            _ => None,
        }
    }

    pub fn array(&self, mode: ModeId) -> Option<Array> {
        match self[mode].kind {
            ModeKind::Array(array) => Some(array),
            _ => None,
        }
    }

    pub fn structure(&self, mode: ModeId) -> Option<&Arc<Structure>> {
        match &self[mode].kind {
            ModeKind::Struct { structure, .. } => Some(structure),
            _ => None,
        }
    }

    pub fn moreta(&self, mode: ModeId) -> Option<crate::MoretaId> {
        Some(self.structure(mode)?.moreta?.id)
    }

    /// The values of a static parameterized structure mode.
    pub fn parameters(&self, mode: ModeId) -> Option<&Arc<[i128]>> {
        match &self[mode].kind {
            ModeKind::Struct { parameters, .. } => parameters.as_ref(),
            _ => None,
        }
    }

    pub fn member(&self, powerset: ModeId) -> Option<ModeId> {
        match self[powerset].kind {
            ModeKind::Powerset { member } => Some(member),
            _ => None,
        }
    }

    /// The bounds of a discrete mode, or (0, 0).
    pub fn bounds(&self, mode: ModeId) -> (i128, i128) {
        self.discrete(mode).map_or((0, 0), |discrete| (discrete.low, discrete.high))
    }

    /// The number of values of a discrete mode, saturated.
    pub fn value_count(&self, mode: ModeId) -> u64 {
        self.discrete(mode)
            .map_or(1, |discrete| u64::try_from(discrete.count()).unwrap_or(u64::MAX))
    }

    /// The root mode (12.1.1.6).
    pub fn root(&self, mode: ModeId) -> ModeId {
        match self[mode].kind {
            ModeKind::Discrete(Discrete { parent, .. }) | ModeKind::Float(Float { parent, .. }) => {
                parent.unwrap_or(mode)
            }
            _ => mode,
        }
    }

    /// The extent (see [`Mode::dynamic`]) of a static mode, or the greatest extent of a dynamic string or array.
    pub fn extent(&self, mode: ModeId) -> u64 {
        match &self[mode].kind {
            ModeKind::String(string) => string.length,
            ModeKind::Array(array) => array.count,
            ModeKind::Struct { structure, parameters: Some(values) } => {
                structure.pack_parameters(values)
            }
            _ => 0,
        }
    }

    fn properties_of_kind(&self, kind: &ModeKind) -> Properties {
        let mut properties = Properties::default();
        match kind {
            ModeKind::Ref(_) | ModeKind::Ptr | ModeKind::Row(_) => properties.referencing = true,
            ModeKind::Event { .. }
            | ModeKind::Buffer { .. }
            | ModeKind::Lock
            | ModeKind::Association
            | ModeKind::Access(_)
            | ModeKind::Text(_) => properties.non_value = true,
            ModeKind::Array(array) => properties = self[array.element].properties,
            ModeKind::Struct { structure, parameters } => {
                properties.tagged_parameterized = parameters.is_some() && structure.is_tagged();
                properties.objects = structure.moreta.is_some();
                properties.non_value = structure.moreta.is_some_and(|moreta| !moreta.assignable);
                for field in structure.fields.iter().map(|field| self[field.mode].properties) {
                    properties.read_only |= field.read_only;
                    properties.referencing |= field.referencing;
                    properties.tagged_parameterized |= field.tagged_parameterized;
                    properties.non_value |= field.non_value;
                    properties.objects |= field.objects;
                }
            }
            _ => {}
        }
        properties
    }
}

impl StringElement {
    pub fn mode(self) -> ModeId {
        match self {
            Self::Bool => ModeId::BOOL,
            Self::Char => ModeId::CHAR,
            Self::WideChar => ModeId::WCHAR,
        }
    }
}

impl Discrete {
    /// A set mode, stored in the fewest bytes that hold its greatest value.
    pub fn set(mut elements: Vec<SetElement>, numbered: bool) -> Self {
        elements.sort_by_key(|element| element.value);
        let low = elements.first().map_or(0, |element| element.value);
        let high = elements.last().map_or(0, |element| element.value);
        let bytes = [1, 2, 4].into_iter().find(|bytes| high >> (8 * bytes) == 0).unwrap_or(8);
        let by_name = elements.iter().map(|element| (element.name, element.value)).collect();
        let kind = DiscreteKind::Set(Arc::new(Set { elements, numbered, by_name }));
        Self { kind, low, high, bytes, signed: false, parent: None }
    }
}

/// Each predefined mode, and whether it counts as a newmode (13.2, 13.3).
fn predefined() -> [(&'static str, ModeKind, bool); 20] {
    let whole = |kind: DiscreteKind, bytes: u8, signed: bool| {
        let count = 1i128 << (8 * bytes);
        let low = if signed { -count / 2 } else { 0 };
        ModeKind::Discrete(Discrete {
            kind,
            low,
            high: low + count - 1,
            bytes,
            signed,
            parent: None,
        })
    };
    let integer = |bytes: u8, signed: bool| whole(DiscreteKind::Integer, bytes, signed);
    let float = |width: FloatWidth, high: f64, precision: u32| {
        ModeKind::Float(Float { width, low: -high, high, precision, parent: None })
    };
    let set = |names: [&str; 3]| {
        let elements =
            names.into_iter().zip(0..).map(|(name, value)| SetElement { name: ustr(name), value });
        ModeKind::Discrete(Discrete::set(elements.collect(), false))
    };
    let boolean = Discrete {
        kind: DiscreteKind::Boolean,
        low: 0,
        high: 1,
        bytes: 1,
        signed: false,
        parent: None,
    };
    [
        ("INT", integer(4, true), false),
        ("UINT", integer(4, false), true),
        ("BYTE", integer(1, true), true),
        ("UBYTE", integer(1, false), true),
        ("SHORT", integer(2, true), true),
        ("USHORT", integer(2, false), true),
        ("LONG", integer(8, true), true),
        ("ULONG", integer(8, false), true),
        ("BOOL", ModeKind::Discrete(boolean), false),
        ("CHAR", whole(DiscreteKind::Character, 1, false), false),
        ("WCHAR", whole(DiscreteKind::Character, 2, false), false),
        ("FLOAT", float(FloatWidth::Double, f64::MAX, f64::DIGITS), false),
        ("SHORT_FLOAT", float(FloatWidth::Single, f64::from(f32::MAX), f32::DIGITS), true),
        ("PTR", ModeKind::Ptr, false),
        ("INSTANCE", ModeKind::Instance, false),
        ("DURATION", ModeKind::Duration, false),
        ("TIME", ModeKind::Time, false),
        ("ASSOCIATION", ModeKind::Association, false),
        ("USAGE", set(["READONLY", "WRITEONLY", "READWRITE"]), false),
        ("WHERE", set(["FIRST", "SAME", "LAST"]), false),
    ]
}
