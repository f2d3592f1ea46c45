//! Describes the program for a debugger: its scopes here, and its variables and modes beside.

mod locals;
mod modes;
mod statics;

pub use locals::Described;

use crate::function::Function;
use crate::representation::Representation;
use crate::unit::Unit;
use chill_middle::debug::{Info, Scope, ScopeData, ScopeKind};
use chill_middle::{self as ir, PositionData};
use chill_model::{ResultKind, RoutineId, VariableId};
use chill_source::Span;
use rustc_hash::FxHashMap;
use std::sync::Arc;

/// What a debugger gets to see.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DebugInfo {
    None,
    /// What can be said without changing the code.
    Passive,
    /// Every variable and every action, at the cost of speed. The IR is not to be optimised.
    Exact,
}

/// The description so far.
#[derive(Default)]
pub struct Description {
    info: Info,
    types: modes::Types,
    /// In order of their starts.
    modulions: Vec<Modulion>,
    procedures: FxHashMap<RoutineId, Scope>,
    /// The variables in each routine's frame.
    framed: FxHashMap<RoutineId, Vec<VariableId>>,
}

struct Modulion {
    name: Arc<str>,
    text: Span,
    /// The scope of its actions, if the outermost process has any of them.
    actions: Option<Scope>,
}

impl Description {
    pub fn new(unit: &Unit) -> Option<Self> {
        if unit.options.debug == DebugInfo::None {
            return None;
        }
        let mut description = Self::default();
        description.info.exact = unit.options.debug == DebugInfo::Exact;
        for &(name, text) in &unit.program.modulions {
            description.modulions.push(Modulion {
                name: name.as_str().into(),
                text,
                actions: None,
            });
        }
        description.modulions.sort_by_key(|modulion| modulion.text);
        for (id, variable) in &unit.program.variables {
            if let Some(owner) = variable.owner.filter(|_| unit.frames.offset(id).is_some()) {
                description.framed.entry(owner).or_default().push(id);
            }
        }
        Some(description)
    }

    /// The index of the innermost modulion whose text holds the start of `span`.
    fn modulion(&self, span: Span) -> Option<usize> {
        let start = |span: Span| (span.file, span.start);
        let before = self.modulions.partition_point(|it| start(it.text) <= start(span));
        self.modulions[..before].iter().rposition(|it| holds(it.text, span))
    }

    /// A piece that is in no module's text counts as a component of its own.
    fn component(&self, unit: &Unit, span: Span) -> Arc<str> {
        let name = self.modulion(span).map(|index| self.modulions[index].name.clone());
        name.unwrap_or_else(|| unit.sources.name(span.file).into())
    }

    fn add_scope(&mut self, kind: ScopeKind, component: Option<Arc<str>>) -> Scope {
        self.info.scopes.push(ScopeData { kind, component, variables: Vec::new() })
    }
}

fn holds(text: Span, span: Span) -> bool {
    text.file == span.file && (text.start..text.end).contains(&span.start)
}

impl Unit<'_> {
    /// Runs `describe` if debug information is wanted.
    fn describe<T>(
        &mut self,
        describe: impl FnOnce(&mut Self, &mut Description) -> T,
    ) -> Option<T> {
        let mut description = self.description.take()?;
        let result = describe(self, &mut description);
        self.description = Some(description);
        Some(result)
    }

    /// The scope of a routine's own reach.
    pub fn routine_scope(&mut self, id: RoutineId, name: &Arc<str>) -> Option<Scope> {
        self.describe(|unit, description| {
            let (routine, modes) = (&unit.program.routines[id], &unit.program.modes);
            let signature = modes.signature(routine.signature);
            let as_in_c = unit.module.functions[unit.functions[id]].signature.results.len() == 1
                && !unit.unwinding(Some(id)).needs_status(signature);
            let result = signature.result.filter(|result| {
                as_in_c && result.kind == ResultKind::Value && modes.scalar(result.mode).is_some()
            });
            let result = result.map(|result| description.mode(modes, result.mode));
            let heading = unit.position(routine.span, name, None);
            let component =
                (id != RoutineId::OUTERMOST).then(|| description.component(unit, routine.span));
            let scope = description.add_scope(ScopeKind::Procedure { heading, result }, component);
            description.procedures.insert(id, scope);
            scope
        })
    }
}

impl Function<'_, '_> {
    /// The scope of the code at `span`. The outermost process runs the actions of many modules.
    pub fn scope_at(&mut self, span: Span) -> Option<Scope> {
        let current = self.current_scope()?;
        let description = self.unit.description.as_mut()?;
        let Some(index) =
            description.modulion(span).filter(|_| self.routine == RoutineId::OUTERMOST)
        else {
            return Some(current);
        };
        let Modulion { name, actions, .. } = &description.modulions[index];
        let (component, parent) = (Some(name.clone()), description.procedures[&self.routine]);
        let scope = actions
            .unwrap_or_else(|| description.add_scope(ScopeKind::Block { parent }, component));
        description.modulions[index].actions = Some(scope);
        Some(if self.in_described_block() { current } else { scope })
    }

    /// Puts the code that follows in a new scope. Gives the position to go back to at its end.
    pub fn open_described_block(&mut self) -> Option<ir::Position> {
        let (outer, parent) = (self.code.position(), self.current_scope()?);
        let description = self.unit.description.as_mut()?;
        let component = description.info.scopes[parent].component.clone();
        let scope = Some(description.add_scope(ScopeKind::Block { parent }, component));
        let inner = PositionData { scope, ..self.unit.module.position_data(outer).clone() };
        self.code.set_position(self.unit.module.position(inner));
        Some(outer)
    }

    /// Gives an action that only jumps an instruction, for a breakpoint to be set on.
    pub fn mark_action(&mut self) {
        if self.unit.options.debug == DebugInfo::Exact {
            let (slot, zero) =
                (self.described.mark.unwrap_or_else(|| self.kept_slot(1)), self.word(0));
            self.described.mark = Some(slot);
            self.code.store(ir::Scalar::U8, slot, 0, zero);
        }
    }

    fn in_described_block(&self) -> bool {
        self.scopes.iter().any(|scope| scope.outer_position.is_some())
    }

    fn current_scope(&self) -> Option<Scope> {
        self.unit.module.position_data(self.code.position()).scope
    }
}
