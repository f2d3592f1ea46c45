//! What depends on the mode that an object has at run time (3.7.2, 6.2, 6.7).

use super::draft::Pen;
use super::helper::{Operation, Task};
use super::layout::KIND;
use crate::checker::Checker;
use crate::codes;
use crate::term::Place;
use chill_model::*;
use chill_syntax::ast::{ModeAttribute, ModulionKind};

impl Checker<'_> {
    /// Whether a location may hold an object of a successor of its mode.
    pub(super) fn is_polymorphic(&self, location: &Location) -> bool {
        let open = self
            .moreta_of(location.mode)
            .is_some_and(|id| !self.objects.modes[id].has(ModeAttribute::Final));
        open && match &location.kind {
            LocationKind::Variable(variable) => self.program.variables[*variable].alias.is_some(),
            LocationKind::Dereference(_) | LocationKind::Call(_) | LocationKind::Reinterpret(_) => {
                true
            }
            _ => false,
        }
    }

    /// The modes that an object can have, if it is known only to be of this mode or a successor.
    fn concrete_successors(&mut self, id: MoretaId) -> Vec<(MoretaId, ModeId)> {
        let concrete = self
            .objects
            .modes
            .iter()
            .filter(|(_, moreta)| !moreta.is_abstract())
            .map(|(each, _)| each);
        concrete
            .collect::<Vec<_>>()
            .into_iter()
            .filter_map(|each| {
                self.succeeds(each, id).then(|| Some((each, self.moreta_mode(each)?)))?
            })
            .collect()
    }

    /// Tells the lowering which objects each bound reference may refer to.
    pub(crate) fn note_successors(&mut self) {
        for id in self.objects.modes.keys() {
            for base in self.lineage(id) {
                self.program.successors[base].push(id);
            }
        }
    }

    /// The routine that does an operation on a location: chosen now, if its mode is known.
    pub(super) fn routine_for(
        &mut self,
        location: &Location,
        operation: Operation,
    ) -> Option<RoutineId> {
        if self.is_polymorphic(location) {
            Some(self.helper(location.mode, Task::Dispatch(operation)))
        } else {
            self.exact_routine(location.mode, operation)
        }
    }

    fn exact_routine(&mut self, mode: ModeId, operation: Operation) -> Option<RoutineId> {
        match (operation, self.moreta_of(mode)) {
            (Operation::Enter(_), Some(id)) if self.objects.modes[id].is_exclusive() => {
                Some(self.helper(mode, Task::Exact(operation)))
            }
            (Operation::Enter(name) | Operation::Call(name), id) => self
                .member(id?, name)
                .and_then(|(definition, _)| self.routine_defined_by(definition)),
            _ => Some(self.helper(mode, Task::Exact(operation))),
        }
    }

    pub(super) fn write_dispatch(
        &mut self,
        pen: Pen,
        id: MoretaId,
        operation: Operation,
        object: &Location,
        rest: &[Location],
    ) -> Option<Vec<Action>> {
        let kind = pen.load(self.part(object, KIND));
        let mut alternatives = Vec::new();
        for (successor, mode) in self.concrete_successors(id) {
            let object = pen.view(object.clone(), mode);
            let action = match operation {
                Operation::Reach(component) => pen.action(ActionKind::ResultLocation(
                    self.part(&object, *self.layout(successor)?.fields.get(&component)?),
                )),
                Operation::Copy if self.objects.modes[successor].is_assignable() => {
                    pen.assign(object, pen.load(pen.view(rest[0].clone(), mode)))
                }
                Operation::Copy => pen.cause("RANGEFAIL"),
                _ => {
                    let is_task =
                        |each: MoretaId| self.objects.modes[each].kind() == ModulionKind::Task;
                    let lacks_priority = matches!(operation, Operation::Enter(_))
                        && is_task(successor)
                        && !is_task(id);
                    let priority = lacks_priority.then(|| {
                        pen.location(
                            LocationKind::Held(Box::new(pen.discrete(0, ModeId::INT))),
                            ModeId::INT,
                        )
                    });
                    let routine = self.exact_routine(mode, operation)?;
                    self.relay(
                        pen,
                        routine,
                        &[object]
                            .into_iter()
                            .chain(priority)
                            .chain(rest.iter().cloned())
                            .collect::<Vec<_>>(),
                    )
                }
            };
            alternatives.push((successor.number(), vec![action]));
        }
        let mut actions = Vec::new();
        if operation == Operation::Copy {
            actions.push(pen.when(
                pen.differ(kind.clone(), pen.load(self.part(&rest[0], KIND))),
                vec![pen.cause("RANGEFAIL")],
            ));
        }
        match &mut alternatives[..] {
            [(_, only)] => actions.append(only),
            _ => actions.push(pen.choose(kind, alternatives, "EMPTY")),
        }
        Some(actions)
    }

    pub(super) fn write_whole(
        &mut self,
        pen: Pen,
        id: MoretaId,
        object: &Location,
    ) -> Option<Vec<Action>> {
        let result = pen.action(ActionKind::ResultLocation(object.clone()));
        Some(vec![pen.choose(
            pen.load(self.part(object, KIND)),
            [(id.number(), vec![result])],
            "RANGEFAIL",
        )])
    }

    /// The moreta mode that a bound reference mode refers to. None, and no error, for any other mode.
    fn referenced_moreta(&mut self, mode: ModeId) -> Option<(MoretaId, ModeId)> {
        let ModeKind::Ref(referent) = self.modes()[mode].kind else { return None };
        let referenced = self.referent(referent);
        Some((self.moreta_of(referenced)?, referenced))
    }

    /// Whether two bound reference modes refer to moreta modes on one path (12.1.2.15), with no READ lost by the first.
    pub(crate) fn refer_along_a_path(&mut self, to: ModeId, from: ModeId) -> bool {
        let (Some((wanted, target)), Some((given, source))) =
            (self.referenced_moreta(to), self.referenced_moreta(from))
        else {
            return false;
        };
        let keeps_read = self.modes()[target].read_only || !self.modes()[source].read_only;
        keeps_read
            && wanted != given
            && (self.succeeds(given, wanted) || self.succeeds(wanted, given))
    }

    /// Whether a reference to a base is on its way into a reference to a successor.
    pub(crate) fn may_narrow(&mut self, to: ModeId, from: ModeId) -> bool {
        let referenced = self.referenced_moreta(to).zip(self.referenced_moreta(from));
        referenced.is_some_and(|((wanted, _), (given, _))| !self.succeeds(given, wanted))
    }

    /// The PTR that a helper returns, in the mode of the reference that it stands for.
    pub(super) fn as_reference(&self, pen: Pen, call: Call, mode: ModeId) -> Value {
        let address = pen.value(ValueKind::Call(Box::new(call)), ModeId::PTR);
        pen.value(
            ValueKind::Monadic { operator: Monadic::Reinterpret, operand: Box::new(address) },
            mode,
        )
    }

    /// A location whose value is to be taken. Part of an object is no value, so a successor causes RANGEFAIL.
    pub(crate) fn whole_object(&mut self, location: Location) -> Location {
        if !self.is_polymorphic(&location) {
            return location;
        }
        let (pen, mode) = (Pen(location.span), location.mode);
        pen.location(LocationKind::Call(Box::new(self.help(pen, Task::Whole, &[location]))), mode)
    }

    /// Whether an assignment to a location has to look at the modes of the objects.
    pub(crate) fn assigns_dynamically(&self, target: &Place, source: &Place) -> bool {
        let both = [target, source];
        both.iter().all(|place| self.moreta_of(place.mode()).is_some())
            && both.iter().any(|place| self.is_polymorphic(&place.location))
    }

    /// The two objects must turn out to have one mode (6.2).
    pub(crate) fn dynamic_assignment(
        &mut self,
        target: Place,
        source: Location,
    ) -> Option<ActionKind> {
        let (to, from, pen) =
            (self.moreta_of(target.mode())?, self.moreta_of(source.mode)?, Pen(source.span));
        let can_meet = self.is_polymorphic(&target.location)
            && (self.succeeds(from, to) || self.is_polymorphic(&source) && self.succeeds(to, from));
        if !can_meet && to != from {
            let message = format!(
                "an object of {} cannot be assigned to one of {}",
                self.describe(source.mode),
                self.describe(target.mode())
            );
            self.error_about(codes::MISMATCH, source.span, message, &[target.mode(), source.mode])
                .hint("objects are assigned whole, so both need one mode");
            return None;
        }
        Some(ActionKind::Call(self.help(
            pen,
            Task::Dispatch(Operation::Copy),
            &[target.location, source],
        )))
    }
}
