//! The state of lowering one routine. Other modules add the methods for their own constructs.

use crate::debug::Described;
use crate::place::Place;
use crate::scope::Scope;
use crate::temporary::Pool;
use crate::timing::Timer;
use crate::unit::Unit;
use chill_abi::Status;
use chill_middle::{self as ir, Builder};
use chill_model::{LabelId, Modes, Program, RoutineId, VariableId};
use chill_source::Span;
use rustc_hash::FxHashMap;
use std::collections::BTreeMap;
use std::sync::Arc;

pub struct Function<'u, 'p> {
    pub unit: &'u mut Unit<'p>,
    pub program: &'p Program,
    pub modes: &'p Modes,
    pub routine: RoutineId,
    pub code: Builder,
    /// The constructs around the code being lowered, outermost first.
    pub scopes: Vec<Scope<'p>>,
    pub pool: Pool,
    /// Each label's block, and the number of scopes around it.
    pub labels: FxHashMap<LabelId, (ir::Block, usize)>,
    /// The statuses with which the routine may return.
    pub returnable: Vec<Status>,
    /// The block that returns each status that has been asked for.
    pub returns: BTreeMap<Status, ir::Block>,
    /// The addresses of this routine's frame, and of those that its static link leads to.
    pub frames: FxHashMap<RoutineId, ir::Value>,
    /// Locals, and the locations of transparent aliases.
    pub places: FxHashMap<VariableId, Place>,
    /// The slots that hold the words of other local aliases.
    pub alias_slots: FxHashMap<VariableId, ir::Value>,
    /// The value of each loop counter in this turn of its loop.
    pub counters: FxHashMap<VariableId, ir::Value>,
    /// Where the result is kept: a value, or the words of an alias.
    pub result: Option<Place>,
    /// The target of the assigning operator being lowered.
    pub target: Option<Place>,
    /// An `AFTER ... DELAY` supervision that the next waiting service initiates.
    pub pending_timer: Option<Timer>,
    /// The construct being lowered.
    pub span: Span,
    pub described: Described,
    name: Arc<str>,
}

impl<'u, 'p> Function<'u, 'p> {
    pub fn new(unit: &'u mut Unit<'p>, routine: RoutineId) -> Self {
        let program = unit.program;
        let name = Arc::from(program.routines[routine].name.as_str());
        let scope = unit.routine_scope(routine, &name);
        let position = unit.position(program.routines[routine].span, &name, scope);
        let signature = &unit.module.functions[unit.functions[routine]].signature;
        let mut code = Builder::new(signature, position);
        code.locals().procedure = scope;
        Self {
            code,
            unit,
            program,
            modes: &program.modes,
            routine,
            scopes: Vec::new(),
            pool: Pool::default(),
            labels: FxHashMap::default(),
            returnable: vec![Status::OK],
            returns: BTreeMap::new(),
            frames: FxHashMap::default(),
            places: FxHashMap::default(),
            alias_slots: FxHashMap::default(),
            counters: FxHashMap::default(),
            result: None,
            target: None,
            pending_timer: None,
            span: program.routines[routine].span,
            described: Described::default(),
            name,
        }
    }

    /// Gives the instructions that `lower` emits this place in the source.
    pub fn at<T>(&mut self, span: Span, lower: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.code.position();
        let scope = self.scope_at(span);
        let position = self.unit.position(span, &self.name, scope);
        self.code.set_position(position);
        let around = std::mem::replace(&mut self.span, span);
        let result = lower(self);
        self.span = around;
        self.code.set_position(outer);
        result
    }
}
