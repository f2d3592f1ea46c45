//! Locations that are read where nothing can have set them (5.2.2).
//!
//! A warning is certain: anything that might set a location, or any part of it, counts as setting it.

use crate::checker::Checker;
use crate::codes;
use chill_model::visit::{Use, Visitor, walk_action, walk_iterations, walk_location, walk_value};
use chill_model::*;
use chill_source::{Diagnostic, Span};
use rustc_hash::{FxHashMap, FxHashSet};

impl Checker<'_> {
    pub(super) fn warn_of_unset_locations(&mut self) {
        let program = &self.program;
        let mut setters = Setters::default();
        program
            .variables
            .values()
            .flat_map(|variable| &variable.initial)
            .for_each(|initial| setters.note_addresses(initial));
        let mut reads = Vec::new();
        for (routine, definition) in &program.routines {
            let mut flow = Flow::new(program, routine, &mut setters);
            flow.block(&definition.body);
            reads.extend(flow.reads.into_iter().map(|read| (routine, read)));
        }
        let mut reported = FxHashSet::default();
        for (routine, Read { variable, span, .. }) in reads {
            let Variable { name, span: declared, owner, .. } = program.variables[variable];
            // Only in the routine that creates a variable does the order of the text tell what has happened to it.
            let certain = match setters.0.get(&variable) {
                Some(&setter) => {
                    setter == Some(routine) && owner.unwrap_or(RoutineId::OUTERMOST) == routine
                }
                None => true,
            };
            if certain && reported.insert(variable) {
                let mut warning = Diagnostic::warning(
                    codes::UNSET,
                    span,
                    format!("`{name}` is read before it is set"),
                );
                warning.related(declared, "declared here, with no value");
                self.diagnostics.push(warning);
            }
        }
    }
}

/// For each variable that is set somewhere, the routine that does it; None if several might.
#[derive(Default)]
struct Setters(FxHashMap<VariableId, Option<RoutineId>>);

impl Setters {
    fn note(&mut self, variable: VariableId, routine: Option<RoutineId>) {
        self.0
            .entry(variable)
            .and_modify(|setter| *setter = setter.filter(|&setter| Some(setter) == routine))
            .or_insert(routine);
    }

    fn note_addresses(&mut self, constant: &Constant) {
        match constant {
            Constant::Address { variable, .. } => self.note(*variable, None),
            Constant::Array(runs) => runs.iter().for_each(|run| self.note_addresses(&run.value)),
            Constant::Struct(fields) => fields.iter().for_each(|field| self.note_addresses(field)),
            _ => {}
        }
    }
}

struct Read {
    variable: VariableId,
    span: Span,
    /// The conditions that it stands under. One that a loop's first turn may skip can be preceded by a later turn.
    conditions: usize,
}

struct Flow<'p> {
    program: &'p Program,
    routine: RoutineId,
    setters: &'p mut Setters,
    /// What may have been set on some path to this point, and the order in which it was.
    set: FxHashSet<VariableId>,
    log: Vec<VariableId>,
    reads: Vec<Read>,
    conditions: usize,
    /// For each label passed, the number of reads before it.
    labels: FxHashMap<LabelId, usize>,
}

impl<'p> Flow<'p> {
    fn new(program: &'p Program, routine: RoutineId, setters: &'p mut Setters) -> Self {
        let (set, log, reads, labels) = Default::default();
        let mut flow = Self { program, routine, setters, set, log, reads, conditions: 0, labels };
        let definition = &program.routines[routine];
        for (&variable, parameter) in definition
            .parameters
            .iter()
            .zip(&program.modes.signature(definition.signature).parameters)
        {
            if parameter.passing != Passing::Out {
                flow.note_set(variable);
            }
        }
        flow
    }

    fn note_set(&mut self, variable: VariableId) {
        self.setters.note(variable, Some(self.routine));
        if self.set.insert(variable) {
            self.log.push(variable);
        }
    }

    /// Blocks of which at most one runs.
    fn alternatives<'b>(&mut self, blocks: impl Iterator<Item = &'b Block>) {
        let (start, mut gained) = (self.log.len(), Vec::new());
        for block in blocks {
            self.block(block);
            for variable in self.log.drain(start..) {
                self.set.remove(&variable);
                gained.push(variable);
            }
        }
        gained.into_iter().for_each(|variable| self.note_set(variable));
    }

    /// Control returns to where so many reads had been seen. Those under more conditions than these may come second.
    fn go_back(&mut self, reads: usize, conditions: Option<usize>) {
        let mut later = self.reads.split_off(reads.min(self.reads.len()));
        later.retain(|read| {
            Some(read.conditions) == conditions || !self.set.contains(&read.variable)
        });
        self.reads.append(&mut later);
    }

    fn repeated(&mut self, condition: Option<&Value>, body: &Block) {
        let (reads, conditions) = (self.reads.len(), self.conditions);
        condition.into_iter().for_each(|condition| self.value(condition));
        self.actions(&body.actions);
        self.go_back(reads, Some(conditions));
    }
}

impl Visitor for Flow<'_> {
    fn block(&mut self, block: &Block) {
        self.conditions += 1;
        self.actions(&block.actions);
        self.conditions -= 1;
    }

    fn action(&mut self, action: &Action) {
        match &action.kind {
            ActionKind::Block(block) => self.actions(&block.actions),
            ActionKind::Label(label) => drop(self.labels.insert(*label, self.reads.len())),
            ActionKind::Goto(label) => self
                .labels
                .get(label)
                .copied()
                .into_iter()
                .for_each(|reads| self.go_back(reads, None)),
            ActionKind::Update { target, .. } => {
                self.location(target, Use::Read);
                walk_action(self, action);
            }
            ActionKind::If { branches, otherwise } => {
                branches.iter().for_each(|branch| self.value(&branch.0));
                self.alternatives(branches.iter().map(|branch| &branch.1).chain(otherwise));
            }
            ActionKind::Case(selection) => {
                selection.selectors.iter().for_each(|selector| self.value(&selector.0));
                self.alternatives(selection.bodies());
            }
            ActionKind::Loop(repeated) => {
                walk_iterations(self, &repeated.iterations);
                repeated.iterations.iter().for_each(|iteration| self.note_set(iteration.counter));
                self.repeated(repeated.condition.as_ref(), &repeated.body);
            }
            ActionKind::Cycle { period, body } => {
                self.value(period);
                self.repeated(None, body);
            }
            ActionKind::ReceiveSignal(receive) => self.receive(receive, action),
            ActionKind::ReceiveBuffer(receive) => self.receive(receive, action),
            _ => walk_action(self, action),
        }
    }

    fn value(&mut self, value: &Value) {
        let conditional = usize::from(matches!(
            value.kind,
            ValueKind::If { .. } | ValueKind::Case(_) | ValueKind::Logic { .. }
        ));
        value.constant().into_iter().for_each(|constant| self.setters.note_addresses(constant));
        self.conditions += conditional;
        walk_value(self, value);
        self.conditions -= conditional;
    }

    fn location(&mut self, location: &Location, used: Use) {
        let LocationKind::Variable(variable) = location.kind else {
            return walk_location(self, location, used);
        };
        let Variable { alias, ref initial, mode, .. } = self.program.variables[variable];
        if used == Use::Other {
            self.note_set(variable);
        } else if alias.is_none()
            && initial.is_none()
            && !self.program.modes[mode].properties.tagged_parameterized
            && !self.set.contains(&variable)
        {
            self.reads.push(Read { variable, span: location.span, conditions: self.conditions });
        }
    }
}

impl Flow<'_> {
    fn receive<Source>(&mut self, receive: &Receive<Source>, action: &Action) {
        receive
            .alternatives
            .iter()
            .flat_map(|each| &each.names)
            .for_each(|&name| self.note_set(name));
        walk_action(self, action);
    }
}
