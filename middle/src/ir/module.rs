//! A whole program: functions, data, and the tables that describe it to the kernel.

use super::{Arena, Base, Body, Callee, Signature};
use crate::debug;
use cranelift_entity::PrimaryMap;
use rustc_hash::FxHashMap;
use std::borrow::Cow;
use std::sync::Arc;

entity! {
    /// A function of a module.
    FuncId, "f"
}
entity! {
    /// A data object of a module.
    DataId, "d"
}
entity! {
    /// A place in the source; see [`Module::position`].
    Position, "p"
}

/// A whole program. Whatever no process can reach is dropped from it.
#[derive(Clone, Debug)]
pub struct Module {
    /// The size of a Ptr on the target.
    pub pointer_bytes: u8,
    pub functions: Arena<FuncId, Function>,
    pub data: Arena<DataId, Data>,
    /// The process definitions, by the index that the `start` service takes. The first is the
    /// outermost process, which the kernel starts, once.
    pub processes: Vec<Process>,
    /// The signals, by the index that the `send` service takes.
    pub signals: Vec<Signal>,
    /// The names of the program's own exceptions, in the order of their status codes, which follow
    /// the predefined ones.
    pub exceptions: Vec<String>,
    /// Present if debug information is wanted. The text form leaves it out.
    pub debug: Option<debug::Info>,
    /// Whether it needs safepoints even if it starts no process, because work drives its clock.
    pub counts_work: bool,
    positions: PrimaryMap<Position, PositionData>,
    position_index: FxHashMap<PositionData, Position>,
}

/// A function. Its name is for people: it may hold any text, and need not be unique.
#[derive(Clone, Debug)]
pub struct Function {
    pub name: String,
    pub signature: Signature,
    /// Whether it should leave every register as it was, where the target has such a convention.
    /// It then has no results, and is only called directly.
    pub saves_registers: bool,
    pub linkage: Linkage,
    /// Absent in an import, and between declaration and definition.
    pub body: Option<Body>,
}

/// How a function is shared with foreign code.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Linkage {
    Local,
    /// Foreign code that uses up to `stack` bytes. It may change any memory, and call any export.
    Import {
        symbol: String,
        stack: u64,
    },
    /// Any import may call it. It need not test for stack before its own direct calls.
    Export {
        symbol: String,
    },
}

impl Function {
    pub fn is_import(&self) -> bool {
        matches!(self.linkage, Linkage::Import { .. })
    }
}

/// An object in static storage. Its name is for people, like a function's.
#[derive(Clone, Debug)]
pub struct Data {
    pub name: String,
    /// A power of two.
    pub align: u32,
    pub writable: bool,
    pub contents: Contents,
}

/// What a data object holds when the program starts.
#[derive(Clone, Debug)]
pub enum Contents {
    /// This many zero bytes.
    Zeroed(u64),
    /// These bytes, with an address written over them at each relocation.
    Bytes(Vec<u8>, Vec<Relocation>),
}

/// The address `target + addend`, at an aligned `offset` in a data object.
#[derive(Clone, Copy, Debug)]
pub struct Relocation {
    pub offset: u64,
    pub target: Base,
    pub addend: i64,
}

/// A process definition.
#[derive(Clone, Debug)]
pub struct Process {
    pub name: String,
    /// Takes one Ptr, to the process's copy of its arguments, and gives nothing.
    pub entry: FuncId,
    pub argument_size: u64,
    pub priority: u32,
    /// The stack for recursion and `stack_allocate`, or 0 for as much as the platform gives.
    pub reserve: u64,
}

/// A signal definition.
#[derive(Clone, Debug)]
pub struct Signal {
    pub name: String,
    pub payload_size: u64,
    /// The index of the only process definition that may receive it.
    pub receiver: Option<u32>,
}

/// A place in the source, as a backtrace shows it.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct PositionData {
    pub file: Arc<str>,
    pub line: u32,
    pub column: u32,
    pub procedure: Arc<str>,
    /// The call that this code was inlined into. Front ends leave it `None`.
    pub inlined_at: Option<Position>,
    /// The innermost scope, if debug information is wanted.
    pub scope: Option<debug::Scope>,
}

impl Module {
    /// An empty module for a target whose pointers have this size.
    pub fn new(pointer_bytes: u8) -> Self {
        Self {
            pointer_bytes,
            functions: Arena::default(),
            data: Arena::default(),
            processes: Vec::new(),
            signals: Vec::new(),
            exceptions: Vec::new(),
            debug: None,
            counts_work: false,
            positions: PrimaryMap::new(),
            position_index: FxHashMap::default(),
        }
    }

    /// Adds a function that can be referred to at once and defined later.
    pub fn declare_function(&mut self, name: impl Into<String>, signature: Signature) -> FuncId {
        self.functions.push(Function {
            name: name.into(),
            signature,
            saves_registers: false,
            linkage: Linkage::Local,
            body: None,
        })
    }

    /// Gives a declared function its code.
    pub fn define_function(&mut self, function: FuncId, body: Body) {
        self.functions[function].body = Some(body);
    }

    /// Adds a data object. Its contents can still be changed through [`Module::data`].
    pub fn add_data(&mut self, data: Data) -> DataId {
        self.data.push(data)
    }

    /// The handle of a place in the source; equal places get equal handles.
    pub fn position(&mut self, data: PositionData) -> Position {
        let positions = &mut self.positions;
        *self.position_index.entry(data).or_insert_with_key(|data| positions.push(data.clone()))
    }

    /// The place that a handle stands for.
    pub fn position_data(&self, position: Position) -> &PositionData {
        &self.positions[position]
    }

    /// What a call of `callee` takes and gives.
    pub fn signature<'a>(&'a self, callee: &'a Callee) -> Cow<'a, Signature> {
        match callee {
            Callee::Direct(function) => Cow::Borrowed(&self.functions[*function].signature),
            Callee::Indirect(_, signature) => Cow::Borrowed(signature),
            Callee::Service(service) => Cow::Owned((*service).into()),
        }
    }

    /// Changes one function's code, which is out of the module meanwhile.
    pub(crate) fn change_body(&mut self, id: FuncId, change: impl FnOnce(&mut Self, &mut Body)) {
        let _span = tracing::debug_span!("function", name = self.functions[id].name).entered();
        if let Some(mut body) = self.functions[id].body.take() {
            change(self, &mut body);
            self.functions[id].body = Some(body);
        }
    }

    /// [`Self::change_body`] for each function.
    pub(crate) fn change_bodies(&mut self, mut change: impl FnMut(&Self, FuncId, &mut Body)) {
        for id in self.functions.keys() {
            self.change_body(id, |module, body| change(module, id, body));
        }
    }

    /// The functions that foreign code may call, with their symbols.
    pub fn exports(&self) -> impl Iterator<Item = (FuncId, &str)> {
        self.functions.iter().filter_map(|(id, function)| match &function.linkage {
            Linkage::Export { symbol } => Some((id, symbol.as_str())),
            _ => None,
        })
    }

    /// The functions that have code.
    pub fn bodies(&self) -> impl Iterator<Item = (FuncId, &Body)> {
        self.functions.iter().filter_map(|(id, function)| Some((id, function.body.as_ref()?)))
    }
}

impl Contents {
    /// The size in bytes.
    pub fn size(&self) -> u64 {
        match self {
            Self::Zeroed(size) => *size,
            Self::Bytes(bytes, _) => bytes.len() as u64,
        }
    }

    /// The addresses within.
    pub fn relocations(&self) -> &[Relocation] {
        match self {
            Self::Zeroed(_) => &[],
            Self::Bytes(_, relocations) => relocations,
        }
    }
}
