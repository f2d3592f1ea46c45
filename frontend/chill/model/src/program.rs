//! The whole program, and the things in it that have names.

use crate::{Block, Constant, ModeId, Modes, SignatureId};
use chill_source::Span;
use cranelift_entity::{PrimaryMap, entity_impl};
use ustr::Ustr;

#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct RoutineId(u32);
entity_impl!(RoutineId, "routine");

#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct VariableId(u32);
entity_impl!(VariableId, "variable");

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct SignalId(u32);
entity_impl!(SignalId, "signal");

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct RegionId(u32);
entity_impl!(RegionId, "region");

/// A place to jump to. Labels are numbered across the program.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct LabelId(u32);
entity_impl!(LabelId, "label");

impl RoutineId {
    /// The imaginary outermost process (10.8).
    pub const OUTERMOST: Self = Self(0);
}

#[derive(Debug)]
pub struct Program {
    pub modes: Modes,
    pub routines: PrimaryMap<RoutineId, Routine>,
    pub variables: PrimaryMap<VariableId, Variable>,
    pub signals: PrimaryMap<SignalId, Signal>,
    /// The name of each region.
    pub regions: PrimaryMap<RegionId, Ustr>,
    /// For each moreta mode: itself and all that are derived from it.
    pub successors: cranelift_entity::SecondaryMap<crate::MoretaId, Vec<crate::MoretaId>>,
    pub directed: crate::Directed,
    /// The name and the whole text of each module and region that has a name.
    pub modulions: Vec<(Ustr, Span)>,
    /// Text in which the checks for an exception are made only if something could handle it.
    pub unchecked: Vec<(Span, crate::Exception)>,
    /// It has an [`Inquiry`](crate::Inquiry) about copy numbers, so the kernel must keep them.
    pub asks_for_copies: bool,
}

/// A procedure or a process.
#[derive(Debug)]
pub struct Routine {
    /// Not unique.
    pub name: Ustr,
    pub span: Span,
    /// Its closing END, if it has one.
    pub end: Option<Span>,
    pub kind: RoutineKind,
    /// The routine that it is written in. Those of the outermost process's own reach use only static variables.
    pub parent: Option<RoutineId>,
    pub signature: SignatureId,
    /// One for each parameter of the signature; LOC parameters are aliases. No block lists them.
    pub parameters: Vec<VariableId>,
    /// The region that a critical procedure locks for the whole of its body, handler included.
    pub critical: Option<RegionId>,
    /// Written with INLINE.
    pub inline: bool,
    /// A handler appended to the definition is inside, as a guarded action.
    pub body: Block,
    pub facts: Facts,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RoutineKind {
    Procedure,
    Process,
}

/// What a routine's own body does, and how the routine is used.
#[derive(Debug, Default)]
pub struct Facts {
    /// With repeats.
    pub calls: Vec<RoutineId>,
    pub calls_indirectly: bool,
    /// It has an action at which a process becomes timeoutable (9.2).
    pub timeoutable: bool,
    /// It has a timing action.
    pub supervises: bool,
    pub stops: bool,
    pub uses_devices: bool,
    /// It is a general procedure whose name is used as a value.
    pub used_as_value: bool,
    pub author: Author,
}

/// Who wrote a routine. The compiler's own rely on no other process running between their actions.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Author {
    #[default]
    Program,
    Compiler,
    /// The same goes for the procedures that it calls.
    CompilerAroundCalls,
}

/// A location with a name, or an alias: a name for another location. Value names that are not constant are variables too.
#[derive(Debug)]
pub struct Variable {
    /// Not unique.
    pub name: Ustr,
    pub span: Span,
    /// Only an alias has a dynamic mode.
    pub mode: ModeId,
    pub alias: Option<Alias>,
    /// The routine in whose activation it lives, or None if it is static (10.9).
    pub owner: Option<RoutineId>,
    /// The routine whose text declares it, static or not.
    pub written_in: RoutineId,
    /// A procedure nested in its owner uses it.
    pub captured: bool,
    /// The lifetime-bound initialization, in the variable's mode.
    pub initial: Option<Constant>,
}

#[derive(Clone, Copy, Debug)]
pub struct Alias {
    /// If not, the location may lie at any bit offset, with any width and encoding.
    pub referable: bool,
    /// A loc-identity name may be used before it is bound, which causes EMPTY.
    pub maybe_unbound: bool,
}

#[derive(Debug)]
pub struct Signal {
    pub name: Ustr,
    pub modes: Vec<ModeId>,
    pub receiver: Option<RoutineId>,
}
