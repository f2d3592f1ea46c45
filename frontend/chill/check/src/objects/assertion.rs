//! Preconditions, postconditions and invariants (6.7, 10.4).

use super::draft::Pen;
use super::helper::{Operation, Task};
use super::layout::LIVE;
use crate::checker::Checker;
use crate::names::Item;
use chill_model::*;
use chill_syntax::ast::{self, Expression};

impl<'a> Checker<'a> {
    /// The body of a component procedure, between its checks. All of that stands under the procedure's handler.
    pub(crate) fn checked_body(&mut self, routine: RoutineId, items: Vec<Item<'a>>) -> Vec<Action> {
        let (Some(id), Some((syntax, _))) = (self.owner_of(routine), self.routine_syntax(routine))
        else {
            return self.items(items);
        };
        let (start, end) = (Pen(syntax.name.span), Pen(syntax.end));
        let special = self.objects.modes[id].parts().any(|part| part.specials.contains(&routine));
        let verified = self.pieces.has_invariants && self.is_entry(routine) && !special;
        let headings = self.headings(id, routine, special);
        let own = headings.iter().filter(|&&each| self.owner_of(each) == Some(id));
        let precondition = own.copied().find(|&each| {
            self.routine_syntax(each).is_some_and(|each| each.0.precondition.is_some())
        });
        let mut actions = Vec::from_iter(precondition.and_then(|heading| {
            self.assertion(heading, |each| each.precondition.as_ref(), "PREFAIL")
        }));
        actions.extend(verified.then(|| self.verification(start)).flatten());
        let mut epilogue = Vec::from_iter(verified.then(|| self.verification(end)).flatten());
        let mut asserting = None;
        for heading in headings {
            // A body repeats the assertions of its signature, which are then checked once.
            if asserting != self.owner_of(heading)
                && let Some(check) =
                    self.assertion(heading, |each| each.postcondition.as_ref(), "POSTFAIL")
            {
                asserting = self.owner_of(heading);
                epilogue.push(check);
            }
        }
        self.at.epilogue = (!epilogue.is_empty()).then(|| self.new_label());
        actions.extend(self.items(items));
        actions.extend(self.at.epilogue.take().map(|label| end.action(ActionKind::Label(label))));
        actions.extend(epilogue);
        actions
    }

    /// A routine, its signature, and the headings of the same procedure in the modes that its own is derived from.
    fn headings(&mut self, id: MoretaId, routine: RoutineId, special: bool) -> Vec<RoutineId> {
        let name = self.program.routines[routine].name;
        if special {
            return [routine].into_iter().chain(self.special_signature(id, routine)).collect();
        }
        let lineage = if self.is_entry(routine) { self.lineage(id) } else { vec![id] };
        let signatures = lineage.into_iter().filter_map(|each| self.own_member(each, name));
        let definitions = signatures.flat_map(|signature| [self.names.real(signature), signature]);
        let mut headings: Vec<_> = [routine]
            .into_iter()
            .chain(definitions.filter_map(|each| self.routine_defined_by(each)))
            .collect();
        headings.dedup();
        headings
    }

    /// An assertion of some heading, in which that heading's parameter names stand for the current routine's.
    fn assertion(
        &mut self,
        heading: RoutineId,
        pick: fn(&'a ast::Routine) -> Option<&'a Expression>,
        exception: &str,
    ) -> Option<Action> {
        let (syntax, reach) = self.routine_syntax(heading)?;
        let (condition, routine) = (pick(syntax)?, self.routine());
        let holds = self.seeing(reach, |checker| {
            let variables =
                checker.program.routines[routine].parameters.clone().into_iter().skip(1);
            for (name, variable) in syntax.signature.names().zip(variables) {
                name.into_iter().for_each(|name| checker.define_parameter(name, variable));
            }
            checker.boolean(condition)
        });
        let pen = Pen(condition.span);
        Some(pen.when(pen.not(holds?.value), vec![pen.cause(exception)]))
    }

    /// If the invariant fails and the mode's handler takes that, the procedure is over.
    fn verification(&mut self, pen: Pen) -> Option<Action> {
        let object = self.own_object(pen.0)?.location;
        let routine = self.routine_for(&object, Operation::Verify)?;
        let holds = pen
            .value(ValueKind::Call(Box::new(self.call_on(pen, routine, &[object]))), ModeId::BOOL);
        Some(pen.when(pen.not(holds), vec![pen.action(ActionKind::Return)]))
    }

    pub(super) fn write_verification(
        &mut self,
        pen: Pen,
        id: MoretaId,
        object: &Location,
    ) -> Option<Vec<Action>> {
        let lineage = self.lineage(id);
        let mut actions = vec![pen.action(ActionKind::Result(pen.boolean(true)))];
        let written = lineage
            .iter()
            .flat_map(|&each| self.objects.modes[each].parts())
            .find_map(|part| part.syntax.invariant.as_ref());
        let Some(at) = written.map(|invariant| Pen(invariant.span)) else { return Some(actions) };
        let mut failure = vec![at.cause("INVFAIL")];
        for each in lineage {
            failure = self.under_mode_handler(each, |_| failure);
        }
        failure.insert(0, pen.action(ActionKind::Result(pen.boolean(false))));
        // While it is being evaluated, the public procedures that the invariant calls do not check it again.
        let (live, holds) =
            (self.part(object, LIVE), self.hidden_variable(pen, ModeId::BOOL, None).1);
        let evaluation =
            ValueKind::Call(Box::new(self.help(at, Task::Invariant, std::slice::from_ref(object))));
        let check = vec![
            pen.assign(live.clone(), pen.boolean(false)),
            pen.assign(holds.clone(), at.value(evaluation, ModeId::BOOL)),
            pen.assign(live.clone(), pen.boolean(true)),
            pen.when(pen.not(pen.load(holds)), failure),
        ];
        actions.push(pen.when(pen.load(live), check));
        Some(actions)
    }

    /// The complete invariant: those of the bases, and then the mode's own.
    pub(super) fn write_invariant(&mut self, pen: Pen, id: MoretaId) -> Option<Vec<Action>> {
        let lineage = self.lineage(id).into_iter().rev();
        let parts = lineage
            .flat_map(|each| self.objects.modes[each].parts().map(|part| (part.reach, part.syntax)))
            .collect::<Vec<_>>();
        let mut actions = Vec::new();
        for (reach, invariant) in parts
            .into_iter()
            .filter_map(|(reach, syntax)| Some((reach, syntax.invariant.as_ref()?)))
        {
            let holds = self.seeing(reach, |checker| checker.boolean(invariant));
            actions.extend(
                holds.map(|holds| pen.when(pen.not(holds.value), pen.answer(pen.boolean(false)))),
            );
        }
        actions.extend(pen.answer(pen.boolean(true)));
        Some(actions)
    }
}
