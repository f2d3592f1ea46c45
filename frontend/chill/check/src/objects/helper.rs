//! The routines that the compiler writes for moreta modes.
//!
//! Asking for one fixes its heading. The bodies are written last, when every mode of the program is known.

use super::draft::Pen;
use crate::checker::Checker;
use crate::names::{DefinitionId, Group, ReachId};
use chill_model::*;
use chill_syntax::ast::{ModulionKind, Name};
use ustr::{Ustr, ustr};

/// What the initialization of a component may cause, for the declaration of the object to handle.
const OF_INITIALIZING: [&str; 7] =
    ["ALLOCATEFAIL", "EMPTY", "INVFAIL", "OVERFLOW", "RANGEFAIL", "SPACEFAIL", "TAGFAIL"];
/// What a call of a closed region or task location causes (11.6).
pub(super) const OF_CLOSED: &str = "SENDFAIL";

/// The first parameter of each is a location of the mode, unless it says otherwise.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Helper {
    pub mode: ModeId,
    pub task: Task,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Task {
    /// Does an operation as the object's own mode does it, which may be a successor of this one.
    Dispatch(Operation),
    /// Does an operation on an object of just this mode.
    Exact(Operation),
    /// Runs the reach-bound initializations of the components.
    Initialize,
    /// Initializes, applies the constructor with the other parameters if there is one, and starts the task.
    Create(Option<RoutineId>),
    /// Creates the object in new storage, and returns the PTR that it is given. On the stack, it also takes a list.
    Adopt {
        constructor: Option<RoutineId>,
        on_stack: bool,
    },
    Destroy,
    /// Destroys the objects on a list that `Adopt` has made. It takes only the list.
    Unstack,
    /// Evaluates the complete invariant.
    Invariant,
    /// A call leaves a region location, or a task ends.
    Vacate,
    /// The process of a task location.
    Serve,
    /// Returns its location, if that has just this mode.
    Whole,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Operation {
    /// Calls a public procedure from outside the object. For a task mode, a priority follows the object.
    Enter(Ustr),
    /// Calls a public procedure from inside.
    Call(Ustr),
    /// Checks the invariant. False if it failed and the mode's handler has dealt with that.
    Verify,
    /// Assigns the second parameter to the first.
    Copy,
    /// TERMINATE.
    Free,
    /// Returns a location that an interface declares.
    Reach(DefinitionId),
}

fn parameter(mode: ModeId, passing: Passing) -> Parameter {
    Parameter { mode, passing }
}

fn exceptions<const N: usize>(names: [&str; N]) -> Vec<Exception> {
    names.map(|name| Exception(ustr(name))).into()
}

impl Checker<'_> {
    pub(super) fn helper(&mut self, mode: ModeId, task: Task) -> RoutineId {
        // A synonym, or a READ, of a moreta mode shares its helpers.
        let mode = self.moreta_of(mode).and_then(|id| self.layout(id)?.mode).unwrap_or(mode);
        let helper = Helper { mode, task };
        if let Some(&routine) = self.objects.helpers.get(&helper) {
            return routine;
        }
        let (heading, signature) =
            (self.heading(helper).unwrap_or_default(), self.program.modes.new_signature());
        self.program.modes.set_signature(signature, heading);
        let Name { text, span } = self.helper_name(helper);
        let kind = if task == Task::Serve { RoutineKind::Process } else { RoutineKind::Procedure };
        let routine = self.new_routine(text, span, kind, Some(RoutineId::OUTERMOST), signature);
        // These two call procedures of the program while the object is not marked as live.
        self.program.routines[routine].facts.author = match task {
            Task::Create(_) | Task::Exact(Operation::Verify) => Author::CompilerAroundCalls,
            _ => Author::Compiler,
        };
        self.objects.helpers.insert(helper, routine);
        self.objects.unwritten.push((helper, routine));
        routine
    }

    /// As a backtrace shows it.
    fn helper_name(&self, Helper { mode, task }: Helper) -> Name {
        let mut inner = mode;
        while self.moreta_of(inner).is_none()
            && let Some(part) = self.parts_with_objects(inner).first()
        {
            inner = part.1;
        }
        let span = self
            .moreta_of(inner)
            .map_or_else(Default::default, |id| self.objects.modes[id].name.span);
        let mode = self.spell(mode, 0);
        let text = match task {
            Task::Dispatch(Operation::Enter(name) | Operation::Call(name))
            | Task::Exact(Operation::Enter(name)) => format!("{mode}!{name}"),
            _ => mode,
        };
        Name { text: ustr(&text), span }
    }

    fn heading(&mut self, Helper { mode, task }: Helper) -> Option<Signature> {
        let object = parameter(mode, Passing::Loc);
        let (address, list) =
            (parameter(ModeId::PTR, Passing::In), parameter(ModeId::PTR, Passing::InOut));
        let value = |mode| Some(ResultSpec { mode, kind: ResultKind::Value });
        let location = |mode| Some(ResultSpec { mode, kind: ResultKind::Loc });
        let (parameters, result, exceptions) = match task {
            Task::Dispatch(operation) | Task::Exact(operation) => match operation {
                Operation::Enter(name) | Operation::Call(name) => {
                    return self.call_heading(mode, name, operation == Operation::Enter(name));
                }
                Operation::Verify => (vec![object], value(ModeId::BOOL), exceptions(["INVFAIL"])),
                Operation::Copy => (vec![object, object], None, exceptions(["RANGEFAIL"])),
                Operation::Free => (vec![object], None, Vec::new()),
                Operation::Reach(component) => {
                    (vec![object], location(self.component_mode(component)?), Vec::new())
                }
            },
            Task::Initialize => (vec![object], None, exceptions(OF_INITIALIZING)),
            Task::Create(constructor) => {
                return Some(self.creation_heading(vec![object], constructor, None));
            }
            Task::Adopt { constructor, on_stack } => {
                return Some(self.creation_heading(
                    [address].into_iter().chain(on_stack.then_some(list)).collect(),
                    constructor,
                    value(ModeId::PTR),
                ));
            }
            Task::Destroy | Task::Vacate | Task::Serve => (vec![object], None, Vec::new()),
            Task::Unstack => (vec![list], None, Vec::new()),
            Task::Invariant => (vec![object], value(ModeId::BOOL), Vec::new()),
            Task::Whole => (vec![object], location(mode), exceptions(["RANGEFAIL"])),
        };
        Some(Signature { parameters, result, exceptions })
    }

    fn call_heading(&mut self, mode: ModeId, name: Ustr, from_outside: bool) -> Option<Signature> {
        let id = self.moreta_of(mode)?;
        let procedure = self
            .member(id, name)
            .and_then(|(definition, _)| self.routine_defined_by(definition))?;
        let mut signature =
            Signature::clone(&self.signature(self.program.routines[procedure].signature));
        signature.parameters[0].mode = mode;
        if from_outside && self.objects.modes[id].kind() == ModulionKind::Task {
            signature.parameters.insert(1, parameter(ModeId::INT, Passing::In));
        }
        if from_outside && self.pieces.has_exclusive_modes {
            add_exceptions(&mut signature, exceptions([OF_CLOSED, "SPACEFAIL"]));
        }
        Some(signature)
    }

    fn creation_heading(
        &mut self,
        parameters: Vec<Parameter>,
        constructor: Option<RoutineId>,
        result: Option<ResultSpec>,
    ) -> Signature {
        let mut signature =
            Signature { parameters, result, exceptions: exceptions(OF_INITIALIZING) };
        if let Some(constructor) = constructor {
            let own = self.signature(self.program.routines[constructor].signature);
            signature.parameters.extend(&own.parameters[1..]);
            add_exceptions(&mut signature, own.exceptions.clone());
        }
        signature
    }

    /// Writes the bodies of all helpers, which may ask for more.
    pub(crate) fn finish_objects(&mut self) {
        while let Some((helper, routine)) = self.objects.unwritten.pop() {
            let home = self
                .moreta_of(helper.mode)
                .map_or(ReachId::OUTERMOST, |id| self.objects.modes[id].spec.reach);
            let reach = self.names.new_reach(home, Group::Body);
            self.names.reaches[reach].routine = routine;
            let actions = self.elsewhere(reach, |checker| {
                let (pen, signature) = (
                    Pen(checker.program.routines[routine].span),
                    checker.signature(checker.program.routines[routine].signature),
                );
                let variables: Vec<_> = signature
                    .parameters
                    .iter()
                    .map(|&each| {
                        checker
                            .parameter_variable(Name { text: ustr("&hidden"), span: pen.0 }, each)
                    })
                    .collect();
                checker.names.reaches[reach].this = variables.first().copied();
                let locations: Vec<_> = variables
                    .iter()
                    .map(|&variable| {
                        checker.place_of(variable, checker.regionality_here()).location
                    })
                    .collect();
                checker.helper_body(helper, pen, locations.split_first()?)
            });
            self.program.routines[routine].body =
                self.finish_block(reach, actions.unwrap_or_default());
        }
    }

    /// None only where an error has been reported before.
    fn helper_body(
        &mut self,
        Helper { mode, task }: Helper,
        pen: Pen,
        (first, rest): (&Location, &[Location]),
    ) -> Option<Vec<Action>> {
        let id = self.moreta_of(mode);
        match task {
            Task::Dispatch(operation) => self.write_dispatch(pen, id?, operation, first, rest),
            Task::Exact(Operation::Enter(name)) => self.write_entry(pen, id?, name, first, rest),
            Task::Exact(Operation::Verify) => self.write_verification(pen, id?, first),
            Task::Exact(Operation::Free) => self.write_free(pen, first),
            Task::Exact(Operation::Call(_) | Operation::Copy | Operation::Reach(_)) => None,
            Task::Initialize => self.write_initialization(pen, id?, first),
            Task::Create(constructor) => self.write_creation(pen, constructor, first, rest),
            Task::Adopt { constructor, on_stack } => {
                self.write_adoption(pen, mode, constructor, on_stack, first, rest)
            }
            Task::Destroy => self.write_destruction(pen, first),
            Task::Unstack => self.write_unstacking(pen, mode, first),
            Task::Invariant => self.write_invariant(pen, id?),
            Task::Vacate => self.write_vacating(pen, id?, first),
            Task::Serve => self.write_service(pen, id?, first),
            Task::Whole => self.write_whole(pen, id?, first),
        }
    }

    /// A call of the helper for the mode of the first location.
    pub(super) fn help(&mut self, pen: Pen, task: Task, locations: &[Location]) -> Call {
        let helper = self.helper(locations[0].mode, task);
        self.call_on(pen, helper, locations)
    }

    pub(super) fn help_action(&mut self, pen: Pen, task: Task, location: &Location) -> Action {
        pen.action(ActionKind::Call(self.help(pen, task, std::slice::from_ref(location))))
    }
}

fn add_exceptions(signature: &mut Signature, more: Vec<Exception>) {
    let new: Vec<_> =
        more.into_iter().filter(|exception| !signature.exceptions.contains(exception)).collect();
    signature.exceptions.extend(new);
}
