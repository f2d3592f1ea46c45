//! What the whole program does to each variable, and what a call of each routine can do.
//!
//! The answers are conservative. They decide where a value must be copied, and which procedures
//! return a status.

use crate::place::Origin;
use crate::representation::Representation;
use crate::search::{base, has_location, whole};
use chill_model::visit::{Use, Visitor, walk_action, walk_iterations, walk_location, walk_value};
use chill_model::{
    Action, ActionKind, Argument, Call, Callee, Constant, Enumeration, Location, LocationKind,
    Loop, Passing, Program, RoutineId, RoutineKind, SliceEnd, Value, ValueKind, Variable,
    VariableId,
};
use cranelift_entity::SecondaryMap;
use rustc_hash::{FxHashMap, FxHashSet};

pub struct Summary<'p> {
    program: &'p Program,
    usage: SecondaryMap<VariableId, Usage>,
    /// The variable that each transparent alias is a part of.
    aliased: FxHashMap<VariableId, VariableId>,
    effects: SecondaryMap<RoutineId, Effects>,
    /// The effects of all procedures that are used as values.
    indirect: Effects,
    /// The composite constants that have been searched for addresses.
    searched: FxHashSet<*const ()>,
    concurrent: bool,
    pub has_tasks: bool,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
enum Usage {
    /// It keeps the value that it starts with.
    #[default]
    Read,
    Written,
    /// It may also be reached through a reference or an alias.
    Exposed,
}

/// What a routine, or one that it calls, can do.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Effects {
    pub stops: bool,
    pub times_out: bool,
    /// It assigns to a composite variable that is not its own.
    writes_by_name: bool,
    writes_by_reference: bool,
}

impl Effects {
    fn union(self, other: Self) -> Self {
        Self {
            stops: self.stops | other.stops,
            times_out: self.times_out | other.times_out,
            writes_by_name: self.writes_by_name | other.writes_by_name,
            writes_by_reference: self.writes_by_reference | other.writes_by_reference,
        }
    }
}

/// Whether a variable is an alias that is bound before every use, and used by its owner alone.
pub fn is_transparent(variable: &Variable) -> bool {
    let bound = variable.alias.is_some_and(|alias| !alias.maybe_unbound);
    bound && variable.owner.is_some() && !variable.captured
}

impl<'p> Summary<'p> {
    pub fn new(program: &'p Program) -> Self {
        let mut later = program.routines.values().skip(1);
        let mut summary = Self {
            program,
            usage: SecondaryMap::new(),
            aliased: FxHashMap::default(),
            effects: SecondaryMap::new(),
            indirect: Effects::default(),
            searched: FxHashSet::default(),
            concurrent: later.any(|routine| routine.kind == RoutineKind::Process),
            has_tasks: false,
        };
        for initial in program.variables.values().filter_map(|variable| variable.initial.as_ref()) {
            summary.note_constant(initial);
        }
        let supervised = program.routines.values().any(|routine| routine.facts.supervises);
        for (id, routine) in &program.routines {
            summary.effects[id].stops = routine.facts.stops;
            summary.effects[id].times_out = supervised && routine.facts.timeoutable;
            let is_external = program.directed.externals.contains_key(&id);
            summary.effects[id].writes_by_name = is_external;
            summary.effects[id].writes_by_reference = is_external;
            Survey { summary: &mut summary, routine: id }.block(&routine.body);
        }
        summary.propagate();
        summary
    }

    pub fn is_written(&self, variable: VariableId) -> bool {
        self.usage[variable] != Usage::Read
    }

    /// Whether only the code of its owner, by naming it, can reach a variable.
    pub fn is_private(&self, id: VariableId) -> bool {
        let variable = &self.program.variables[id];
        variable.owner.is_some() && !variable.captured && self.usage[id] != Usage::Exposed
    }

    /// The effects of a routine, or with None those of an indirect call.
    pub fn effects(&self, routine: Option<RoutineId>) -> Effects {
        routine.map_or(self.indirect, |routine| self.effects[routine])
    }

    /// Whether the storage of an argument can change while its callee runs.
    pub fn can_disturb(&self, callee: &Callee, argument: Origin) -> bool {
        let effects = self.effects(direct(callee));
        let by_name = self.concurrent || effects.writes_by_name;
        match argument {
            Origin::Constant | Origin::Temporary => false,
            Origin::Variable(id) if self.is_private(id) => false,
            Origin::Variable(id) if !self.is_composite(id) => true,
            Origin::Variable(id) if self.usage[id] != Usage::Exposed => by_name,
            Origin::Variable(_) | Origin::Unknown => by_name || effects.writes_by_reference,
        }
    }

    /// Whether a store to one place can change another.
    pub fn may_overlap(&self, one: Origin, other: Origin) -> bool {
        match (one, other) {
            (Origin::Variable(one), Origin::Variable(other)) => one == other,
            (Origin::Variable(id), Origin::Unknown) | (Origin::Unknown, Origin::Variable(id)) => {
                self.usage[id] == Usage::Exposed
            }
            (Origin::Unknown, Origin::Unknown) => true,
            _ => false,
        }
    }

    /// Whether an argument names a variable, or a transparent alias of a part of it.
    pub fn mentions(&self, argument: &Argument, variable: VariableId) -> bool {
        has_location(argument, |location| self.variable(location) == Some(variable))
    }

    /// The variable that a location is known to be a part of.
    fn variable(&self, location: &Location) -> Option<VariableId> {
        let LocationKind::Variable(id) = whole(location).kind else { return None };
        match self.program.variables[id].alias {
            Some(_) => self.aliased.get(&id).copied(),
            None => Some(id),
        }
    }

    fn is_composite(&self, variable: VariableId) -> bool {
        self.program.modes.scalar(self.program.variables[variable].mode).is_none()
    }

    fn note_constant(&mut self, constant: &Constant) {
        match constant {
            Constant::Address { variable, .. } => self.usage[*variable] = Usage::Exposed,
            Constant::Array(runs) if self.searched.insert(runs.as_ptr().cast()) => {
                runs.iter().for_each(|run| self.note_constant(&run.value));
            }
            Constant::Struct(fields) if self.searched.insert(fields.as_ptr().cast()) => {
                fields.iter().for_each(|field| self.note_constant(field));
            }
            _ => {}
        }
    }

    /// Passes effects from callees to callers. None stands for an indirect call.
    fn propagate(&mut self) {
        let routines = &self.program.routines;
        let mut callers = FxHashMap::<Option<RoutineId>, Vec<Option<RoutineId>>>::default();
        for (id, routine) in routines {
            let callees = routine.facts.calls.iter().copied().map(Some);
            for callee in callees.chain(routine.facts.calls_indirectly.then_some(None)) {
                callers.entry(callee).or_default().push(Some(id));
            }
            if routine.facts.used_as_value {
                callers.entry(Some(id)).or_default().push(None);
            }
        }
        let procedures = routines.iter().filter(|each| each.1.kind == RoutineKind::Procedure);
        let mut changed: Vec<_> = procedures.map(|each| Some(each.0)).collect();
        while let Some(callee) = changed.pop() {
            for &caller in callers.get(&callee).into_iter().flatten() {
                let effects = self.effects(caller).union(self.effects(callee));
                let known = caller.map_or(&mut self.indirect, |id| &mut self.effects[id]);
                if std::mem::replace(known, effects) != effects {
                    changed.push(caller);
                }
            }
        }
    }
}

/// The routine that is called, if the call is direct.
pub fn direct(callee: &Callee) -> Option<RoutineId> {
    match callee {
        Callee::Direct(routine) => Some(*routine),
        Callee::Indirect(_) => None,
    }
}

/// Goes through the body of one routine. A use that it knows no better is taken to expose.
struct Survey<'s, 'p> {
    summary: &'s mut Summary<'p>,
    routine: RoutineId,
}

impl Visitor for Survey<'_, '_> {
    fn action(&mut self, action: &Action) {
        match &action.kind {
            ActionKind::Assign { targets, value } => {
                targets.iter().for_each(|target| self.access(target, Usage::Written));
                self.value(value);
            }
            ActionKind::Update { target, value } => {
                self.access(target, Usage::Written);
                self.value(value);
            }
            ActionKind::Bind { aliases, location } => self.bind(aliases, location),
            ActionKind::Task(_) => self.summary.has_tasks = true,
            ActionKind::Loop(repetition) => self.repetition(repetition),
            kind => {
                self.effects().writes_by_reference |= matches!(kind, ActionKind::Terminate(_));
                walk_action(self, action);
            }
        }
    }

    fn value(&mut self, value: &Value) {
        match &value.kind {
            ValueKind::Constant(constant) => self.summary.note_constant(constant),
            ValueKind::Length(location) | ValueKind::Extent(location) => {
                self.access(location, Usage::Read);
            }
            _ => walk_value(self, value),
        }
    }

    fn location(&mut self, location: &Location, used: Use) {
        self.access(location, if used == Use::Read { Usage::Read } else { Usage::Exposed });
    }

    fn call(&mut self, call: &Call) {
        if let Callee::Indirect(procedure) = &call.callee {
            self.value(procedure);
        }
        let parameters = &self.summary.program.modes.signature(call.signature).parameters;
        for (argument, parameter) in call.arguments.iter().zip(parameters) {
            match (argument, parameter.passing) {
                (Argument::Value(value), _) => self.value(value),
                (Argument::Location(location), Passing::Loc) => {
                    self.access(location, Usage::Exposed)
                }
                (Argument::Location(location), _) => self.access(location, Usage::Written),
            }
        }
    }
}

impl Survey<'_, '_> {
    fn effects(&mut self) -> &mut Effects {
        &mut self.summary.effects[self.routine]
    }

    fn repetition(&mut self, repetition: &Loop) {
        for iteration in &repetition.iterations {
            match &iteration.enumeration {
                Enumeration::Elements(location) => self.bind(&[iteration.counter], location),
                _ => walk_iterations(self, std::slice::from_ref(iteration)),
            }
        }
        repetition.condition.iter().for_each(|condition| self.value(condition));
        self.block(&repetition.body);
    }

    /// What is done to a transparent alias is done to its variable.
    fn bind(&mut self, aliases: &[VariableId], location: &Location) {
        let variables = &self.summary.program.variables;
        if !aliases.iter().all(|&alias| is_transparent(&variables[alias])) {
            return self.access(location, Usage::Exposed);
        }
        if let Some(id) = self.summary.variable(location) {
            self.summary.aliased.extend(aliases.iter().map(|&alias| (alias, id)));
        }
        self.access(location, Usage::Read);
    }

    fn access(&mut self, location: &Location, usage: Usage) {
        if let Some(base) = base(location) {
            self.access(base, usage);
            return match &location.kind {
                LocationKind::Element { index, .. } => self.value(index),
                LocationKind::Slice {
                    first,
                    end: SliceEnd::Last(end) | SliceEnd::Size(end),
                    ..
                } => {
                    [first, end].into_iter().for_each(|bound| self.value(bound));
                }
                _ => {}
            };
        }
        walk_location(self, location, Use::Read);
        let changes = usage != Usage::Read;
        let Some(id) = self.summary.variable(location) else {
            self.effects().writes_by_reference |= changes;
            return;
        };
        self.summary.usage[id] = self.summary.usage[id].max(usage);
        let foreign = self.summary.program.variables[id].owner != Some(self.routine);
        self.effects().writes_by_name |= changes && foreign && self.summary.is_composite(id);
        // A text or access location may refer to a record that lies elsewhere.
        let mode = self.summary.program.variables[id].mode;
        self.effects().writes_by_reference |= self.summary.program.modes[mode].properties.non_value;
    }
}
