//! Where variables live, and how nested procedures reach those of the routines around them.

use crate::convention::alias_bytes;
use crate::representation::{RecordLayout, Representation};
use crate::summary::Summary;
use chill_model::{Passing, Program, RoutineId, RoutineKind, VariableId};
use rustc_hash::{FxHashMap, FxHashSet};

/// Larger locals and temporaries come from `stack_allocate`, so that they can cause SPACEFAIL.
pub const HUGE_BYTES: u64 = 1 << 24;

/// Where a frame holds the static link of its own routine.
pub const LINK_OFFSET: u64 = 0;

/// What the storage that stands for a variable holds.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Holding {
    /// The location itself.
    Location,
    /// The address of a huge local.
    Allocated,
    /// The address of a parameter whose storage the caller provides.
    Borrowed,
    /// The words that describe the location that an alias denotes.
    Alias { referable: bool },
}

/// A *frame* is a record of the variables of one routine that nested procedures use.
pub struct Frames<'p> {
    program: &'p Program,
    layouts: FxHashMap<RoutineId, RecordLayout>,
    offsets: FxHashMap<VariableId, u64>,
    borrowed: FxHashSet<VariableId>,
}

impl<'p> Frames<'p> {
    pub fn new(program: &'p Program, summary: &Summary) -> Self {
        let (layouts, offsets) = Default::default();
        let borrowed = borrowed_parameters(program, summary);
        let mut frames = Self { program, layouts, offsets, borrowed };
        for (id, variable) in &program.variables {
            let framed = variable.captured && !frames.is_static(id);
            if let Some(owner) = variable.owner.filter(|_| framed) {
                let (bytes, align) = frames.size(id);
                let layout = frames.layouts.entry(owner).or_insert(RecordLayout { bytes: 8 });
                frames.offsets.insert(id, layout.add(bytes, align));
            }
        }
        frames
    }

    /// Whether a variable is a data object. The outermost process has only one activation, so
    /// its variables need neither a frame nor `stack_allocate`.
    pub fn is_static(&self, id: VariableId) -> bool {
        let variable = &self.program.variables[id];
        let huge = self.program.modes.bytes(variable.mode) > HUGE_BYTES && variable.alias.is_none();
        let outermost = variable.owner == Some(RoutineId::OUTERMOST);
        variable.owner.is_none() || (outermost && (variable.captured || huge))
    }

    pub fn holding(&self, id: VariableId) -> Holding {
        let variable = &self.program.variables[id];
        if let Some(alias) = variable.alias {
            Holding::Alias { referable: alias.referable }
        } else if self.borrowed.contains(&id) {
            Holding::Borrowed
        } else if self.program.modes.bytes(variable.mode) > HUGE_BYTES && !self.is_static(id) {
            Holding::Allocated
        } else {
            Holding::Location
        }
    }

    /// The size and alignment of the storage that stands for a variable.
    pub fn size(&self, id: VariableId) -> (u64, u64) {
        let (modes, mode) = (&self.program.modes, self.program.variables[id].mode);
        match self.holding(id) {
            Holding::Location => (modes.bytes(mode), modes.align(mode)),
            Holding::Allocated | Holding::Borrowed => (8, 8),
            Holding::Alias { referable } => (alias_bytes(modes, mode, referable), 8),
        }
    }

    /// The size of a routine's frame, if it has one.
    pub fn bytes(&self, routine: RoutineId) -> Option<u64> {
        self.layouts.get(&routine).map(|layout| layout.bytes)
    }

    /// Where a variable lies in its owner's frame, if it is there.
    pub fn offset(&self, variable: VariableId) -> Option<u64> {
        self.offsets.get(&variable).copied()
    }

    /// The routine whose frame is this one's static link: the nearest around it that has a frame.
    pub fn link(&self, routine: RoutineId) -> Option<RoutineId> {
        let parent = |routine: &RoutineId| self.program.routines[*routine].parent;
        std::iter::successors(parent(&routine), parent).find(|id| self.layouts.contains_key(id))
    }
}

/// Composite parameters, except those passed IN that the procedure changes and so must copy.
fn borrowed_parameters(program: &Program, summary: &Summary) -> FxHashSet<VariableId> {
    let mut borrowed = FxHashSet::default();
    for routine in program.routines.values() {
        let signature = program.modes.signature(routine.signature);
        for (&id, parameter) in routine.parameters.iter().zip(&signature.parameters) {
            let copied = routine.kind == RoutineKind::Procedure
                && parameter.passing == Passing::In
                && summary.is_written(id);
            if program.modes.scalar(parameter.mode).is_none() && !copied {
                borrowed.insert(id);
            }
        }
    }
    borrowed
}
