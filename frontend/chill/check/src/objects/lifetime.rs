//! Creating and destroying objects (4.1.2, 10.2).

use super::draft::{Pen, block};
use super::helper::{Operation, Task};
use super::layout::LIVE;
use super::members::has_attribute;
use crate::checker::{Checker, counted};
use crate::codes;
use crate::names::{Group, ReachId};
use crate::term::{Place, Regionality};
use chill_model::*;
use chill_source::Span;
use chill_syntax::ast::{self, Expression, ModulionKind, RoutineAttribute, Storage};

/// The constructor that is applied, if one is, and its arguments after the object.
pub(super) type Construction = (Option<RoutineId>, Vec<Argument>);

impl<'a> Checker<'a> {
    /// Arranges for the objects in a new variable to be there from the start of its lifetime, and destroyed at its end.
    pub(crate) fn house_objects(&mut self, variable: VariableId) {
        self.blank_objects(variable);
        self.destroy_at_end(variable);
    }

    pub(crate) fn blank_objects(&mut self, variable: VariableId) {
        let mode = self.program.variables[variable].mode;
        if self.modes()[mode].properties.objects {
            self.program.variables[variable].initial = Some(self.blank(mode));
        }
    }

    pub(crate) fn destroy_at_end(&mut self, variable: VariableId) {
        let Variable { mode, span, owner, .. } = self.program.variables[variable];
        if self.needs_destruction(mode, owner.is_some()) {
            let reach = if owner.is_some() { self.at.reach } else { ReachId::OUTERMOST };
            let location = self.place_of(variable, Regionality::Extra).location;
            let call = self
                .elsewhere(reach, |checker| checker.help(Pen(span), Task::Destroy, &[location]));
            self.names.block_of(reach).cleanup.insert(0, call);
        }
    }

    /// Static objects last until every process that could use them has ended (10.9, 11.1).
    pub(crate) fn await_quiet_before_cleanup(&mut self, span: Span) {
        if self.names.block_of(ReachId::OUTERMOST).cleanup.is_empty() {
            return;
        }
        let (pen, signature) = (Pen(span), self.program.modes.new_signature());
        let routine = self.new_routine(
            ustr::ustr("main"),
            span,
            RoutineKind::Procedure,
            Some(RoutineId::OUTERMOST),
            signature,
        );
        self.program.routines[routine].body = block(vec![pen.action(ActionKind::AwaitQuiet)]);
        let call = self.call_with(pen, routine, Vec::new());
        self.names.block_of(ReachId::OUTERMOST).cleanup.insert(0, call);
    }

    /// A region location that lasts as long as the program has nothing to wait for at the end.
    pub(crate) fn needs_destruction(&self, mode: ModeId, may_be_in_use: bool) -> bool {
        let own = self.moreta_of(mode).is_some_and(|id| {
            let kind = self.objects.modes[id].kind();
            kind == ModulionKind::Task
                || kind == ModulionKind::Region && may_be_in_use
                || !self.specials(id, RoutineAttribute::Destr).is_empty()
        });
        own || self
            .parts_with_objects(mode)
            .into_iter()
            .any(|(_, part)| self.needs_destruction(part, may_be_in_use))
    }

    /// The fields that hold objects, by position, or the element of an array.
    pub(super) fn parts_with_objects(&self, mode: ModeId) -> Vec<(usize, ModeId)> {
        let parts: Vec<ModeId> = match &self.modes()[mode].kind {
            ModeKind::Array(array) => vec![array.element],
            ModeKind::Struct { structure, .. } => {
                structure.fields.iter().map(|field| field.mode).collect()
            }
            _ => Vec::new(),
        };
        parts
            .into_iter()
            .enumerate()
            .filter(|&(_, part)| self.modes()[part].properties.objects)
            .collect()
    }

    /// The arguments in `DCL name mode (arguments)`, if the mode is a moreta mode.
    pub(crate) fn constructor_arguments(
        &mut self,
        syntax: &'a ast::Mode,
    ) -> Option<(ModeId, &'a [ast::Argument])> {
        let ast::ModeKind::Parameterized { name, arguments } = &syntax.kind else { return None };
        let mode = self.mode_name(*name).filter(|&mode| self.moreta_of(mode).is_some())?;
        Some((if syntax.read { self.read_only(mode) } else { mode }, arguments))
    }

    /// What a declaration does for locations that hold objects, and are given no value.
    pub(crate) fn creation(
        &mut self,
        syntax: &'a ast::Declaration,
        places: &[Place],
    ) -> Option<Vec<ActionKind>> {
        let (pen, mut actions) = (Pen(syntax.span), Vec::new());
        for place in places {
            let (constructor, mut arguments) = match self.constructor_arguments(&syntax.mode) {
                Some((mode, arguments)) => {
                    let arguments = self.plain_arguments(arguments)?;
                    self.construction(mode, &arguments, syntax.mode.span)?
                }
                None => (None, Vec::new()),
            };
            let helper = self.helper(place.mode(), Task::Create(constructor));
            arguments.insert(0, Argument::Location(place.location.clone()));
            actions.push(ActionKind::Call(self.call_with(pen, helper, arguments)));
        }
        Some(actions)
    }

    /// Chooses the constructor that accepts the arguments.
    pub(super) fn construction(
        &mut self,
        mode: ModeId,
        arguments: &[&'a Expression],
        span: Span,
    ) -> Option<Construction> {
        let all = self.specials(self.moreta_of(mode)?, RoutineAttribute::Constr);
        if all.is_empty() && arguments.is_empty() {
            return Some((None, Vec::new()));
        }
        let mut candidates = all.clone();
        candidates.retain(|&each| {
            all.len() == 1 || self.written_signature(each).parameters.len() == arguments.len()
        });
        for &constructor in &candidates {
            let reported = self.diagnostics.len();
            let checked = self.component_arguments(constructor, arguments, span);
            // Which overload an argument fails to fit says little, but any other error stands.
            let is_plain = candidates.len() == 1
                || self.diagnostics[reported..].iter().any(|each| each.code == codes::UNKNOWN_NAME);
            if checked.is_some() || is_plain {
                return Some((Some(constructor), checked?));
            }
            self.diagnostics.truncate(reported);
        }
        let given = if candidates.is_empty() {
            counted(arguments.len(), "argument")
        } else {
            "arguments of these modes".to_owned()
        };
        let message = format!("{} has no constructor that takes {given}", self.describe(mode));
        self.error_about(codes::CONSTRUCTOR, span, message, &[mode]).hint(
            "constructors are not inherited; each has the mode's name and the attribute CONSTR",
        );
        None
    }

    pub(super) fn write_initialization(
        &mut self,
        pen: Pen,
        id: MoretaId,
        object: &Location,
    ) -> Option<Vec<Action>> {
        let bases = self.bases(id);
        let inherited = bases.base.map_or_else(Vec::new, |base| self.lineage(base));
        let mut actions = Vec::new();
        if let Some(base) = bases.base {
            let mode = self.moreta_mode(base)?;
            actions.push(self.help_action(pen, Task::Initialize, &pen.view(object.clone(), mode)));
        }
        let owners: Vec<_> =
            self.lineage(id).into_iter().rev().filter(|owner| !inherited.contains(owner)).collect();
        let own = |checker: &mut Self| {
            owners.into_iter().flat_map(|owner| checker.component_initializations(owner)).collect()
        };
        actions.extend(self.under_mode_handler(id, own));
        Some(actions)
    }

    fn component_initializations(&mut self, owner: MoretaId) -> Vec<Action> {
        let declarations = self
            .component_declarations(owner)
            .into_iter()
            .filter(|each| each.0.storage == Storage::Local);
        self.seeing(self.objects.modes[owner].spec.reach, |checker| {
            declarations
                .flat_map(|(declaration, definitions)| {
                    checker.declaration(declaration, &definitions)
                })
                .collect()
        })
    }

    /// Checks text of a moreta mode as a part of the current routine, whose object it then refers to.
    pub(super) fn seeing<T>(&mut self, names: ReachId, check: impl FnOnce(&mut Self) -> T) -> T {
        let reach = self.names.new_window(self.at.reach, names);
        self.within(reach, check)
    }

    /// Actions under the handler that is appended to the body of a mode.
    pub(super) fn under_mode_handler(
        &mut self,
        id: MoretaId,
        actions: impl FnOnce(&mut Self) -> Vec<Action>,
    ) -> Vec<Action> {
        match self.objects.modes[id]
            .body
            .as_ref()
            .map(|body| (body.reach, body.syntax.handler.as_ref()))
        {
            Some((reach, handler @ Some(_))) => {
                self.seeing(reach, |checker| checker.guarded(handler, actions))
            }
            _ => actions(self),
        }
    }

    pub(super) fn write_creation(
        &mut self,
        pen: Pen,
        constructor: Option<RoutineId>,
        location: &Location,
        rest: &[Location],
    ) -> Option<Vec<Action>> {
        let Some(id) = self.moreta_of(location.mode) else {
            return Some(self.for_each_part(pen, location, Task::Create(None)));
        };
        let mut actions = vec![self.help_action(pen, Task::Initialize, location)];
        if let Some(constructor) = constructor {
            let call = self.call_on(
                pen,
                constructor,
                &[location].into_iter().chain(rest).cloned().collect::<Vec<_>>(),
            );
            actions.push(pen.action(ActionKind::Call(call)));
        }
        if self.objects.modes[id].kind() == ModulionKind::Region {
            actions = vec![self.locked(pen, id, location, actions)?];
        }
        actions.push(pen.assign(self.part(location, LIVE), pen.boolean(true)));
        if constructor.is_some() && self.pieces.has_invariants {
            actions.push(self.help_action(pen, Task::Exact(Operation::Verify), location));
        }
        actions.extend(self.opening(pen, id, location));
        // A STATIC object is created by the first entry to its block.
        Some(vec![pen.when(pen.not(pen.load(self.part(location, LIVE))), actions)])
    }

    pub(super) fn write_destruction(
        &mut self,
        pen: Pen,
        location: &Location,
    ) -> Option<Vec<Action>> {
        let mut actions = Vec::new();
        if let Some(id) = self.moreta_of(location.mode) {
            let mut own = self.closing(pen, id, location)?;
            own.push(pen.assign(self.part(location, LIVE), pen.boolean(false)));
            for destructor in self.specials(id, RoutineAttribute::Destr) {
                own.push(pen.action(ActionKind::Call(self.call_on(
                    pen,
                    destructor,
                    std::slice::from_ref(location),
                ))));
            }
            actions.push(pen.when(pen.load(self.part(location, LIVE)), own));
        }
        // The components may have been created even if their object's constructor failed.
        actions.extend(self.for_each_part(pen, location, Task::Destroy));
        Some(actions)
    }

    /// Applies a helper to each element or field that holds objects. They are destroyed in the reverse of their order.
    fn for_each_part(&mut self, pen: Pen, whole: &Location, task: Task) -> Vec<Action> {
        let (mut parts, down) = (self.parts_with_objects(whole.mode), task == Task::Destroy);
        if down {
            parts.retain(|&(_, part)| self.needs_destruction(part, true));
            parts.reverse();
        }
        let mut actions = Vec::new();
        for (field, mode) in parts {
            if self.modes().array(whole.mode).is_none() {
                actions.push(self.help_action(pen, task, &self.part(whole, field)));
                continue;
            }
            let mut iterations = Vec::new();
            let body = self.block_with(Group::Actions, |checker| {
                let (counter, element) = checker.hidden_variable(
                    pen,
                    mode,
                    Some(Alias { referable: true, maybe_unbound: false }),
                );
                iterations.push(Iteration {
                    counter,
                    down,
                    enumeration: Enumeration::Elements(whole.clone()),
                });
                vec![checker.help_action(pen, task, &element)]
            });
            actions.push(pen.action(ActionKind::Loop(Box::new(Loop {
                iterations,
                condition: None,
                body,
            }))));
        }
        actions
    }

    /// In a constructor, the name of a base mode with arguments applies that mode's constructor to the same object.
    pub(crate) fn base_construction(
        &mut self,
        mode: ModeId,
        arguments: &'a [ast::Argument],
        span: Span,
    ) -> Option<ActionKind> {
        let (base, routine) = (self.moreta_of(mode)?, self.routine());
        let in_constructor = self
            .routine_syntax(routine)
            .is_some_and(|(syntax, _)| has_attribute(syntax, RoutineAttribute::Constr));
        if !self
            .owner_of(routine)
            .is_some_and(|own| in_constructor && own != base && self.succeeds(own, base))
        {
            let message = format!(
                "{} is a moreta mode, and only the constructor of a successor can call its constructor",
                self.describe(mode)
            );
            self.error_about(codes::CONSTRUCTOR, span, message, &[mode])
                .hint("an object is made by DCL, ALLOCATE or GETSTACK");
            return None;
        }
        let arguments = self.plain_arguments(arguments)?;
        let (constructor, mut arguments) = self.construction(mode, &arguments, span)?;
        let Some(constructor) = constructor else {
            return Some(ActionKind::Block(block(Vec::new())));
        };
        arguments
            .insert(0, Argument::Location(Pen(span).view(self.own_object(span)?.location, mode)));
        Some(ActionKind::Call(self.call_with(Pen(span), constructor, arguments)))
    }
}
