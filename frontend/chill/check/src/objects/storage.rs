//! Objects that ALLOCATE and GETSTACK make, and TERMINATE ends (6.20.4).

use super::draft::{Pen, block};
use super::helper::{Operation, Task};
use super::layout::add_field;
use crate::checker::Checker;
use crate::codes;
use crate::term::{Operand, Term};
use chill_model::*;
use chill_source::Span;
use chill_syntax::ast::{Expression, ExpressionKind};
use std::sync::Arc;
use ustr::ustr;

/// The fields of a cell on the stack. The objects come first, so that the cell has their address.
const CONTENTS: usize = 0;
const NEXT: usize = 1;

/// The mode that is allocated, and the arguments of its constructor if there are parentheses.
type Request<'a> = (ModeId, Option<Vec<&'a Expression>>);

impl<'a> Checker<'a> {
    /// `mode (arguments)` or `mode, (arguments)`, where the mode holds objects. None, and no error, for anything else.
    pub(crate) fn object_request(&mut self, arguments: &[&'a Expression]) -> Option<Request<'a>> {
        let (head, list) = match (&arguments[0].kind, arguments.get(1).map(|second| &second.kind)) {
            (ExpressionKind::Apply { base, arguments }, None) => {
                (&**base, Some(self.plain_arguments(arguments)?))
            }
            (_, Some(ExpressionKind::List(list))) => (arguments[0], Some(list.iter().collect())),
            (_, Some(ExpressionKind::Parenthesized(only))) => (arguments[0], Some(vec![&**only])),
            (_, None) => (arguments[0], None),
            _ => return None,
        };
        let ExpressionKind::Name(name) = head.kind else { return None };
        let mode = self.name(name, None).filter(|term| matches!(term, Term::Mode(_)))?.mode()?;
        let wanted = if list.is_some() {
            self.moreta_of(mode).is_some()
        } else {
            self.modes()[mode].properties.objects
        };
        wanted.then_some((mode, list))
    }

    pub(crate) fn allocate_objects(
        &mut self,
        on_stack: bool,
        (mode, list): Request<'a>,
        span: Span,
    ) -> Option<Operand> {
        self.require_concrete(mode, span)?;
        let (constructor, arguments) =
            list.map_or(Some((None, Vec::new())), |list| self.construction(mode, &list, span))?;
        let (pen, blank) = (Pen(span), self.blank(mode));
        let (stored, blank) = match on_stack {
            true => (self.cell(mode, span), Constant::Struct([blank, Constant::Null].into())),
            false => (mode, blank),
        };
        let allocation = Allocation {
            on_stack,
            mode: stored,
            parameters: Vec::new(),
            initial: Some(pen.value(ValueKind::Constant(blank), stored)),
        };
        let mut leading = vec![Argument::Value(
            pen.value(ValueKind::Allocate(Box::new(allocation)), self.reference_to(stored)),
        )];
        if on_stack {
            let (variable, list) = self.hidden_variable(pen, ModeId::PTR, None);
            self.program.variables[variable].initial = Some(Constant::Null);
            let unstack = self.helper(mode, Task::Unstack);
            let cleanup = self.call_on(pen, unstack, std::slice::from_ref(&list));
            let block = self.names.block_of(self.at.reach);
            block.uses_stack = true;
            block.cleanup.insert(0, cleanup);
            leading.push(Argument::Location(list));
        }
        let helper = self.helper(mode, Task::Adopt { constructor, on_stack });
        let (call, reference) = (
            self.call_with(pen, helper, leading.into_iter().chain(arguments).collect()),
            self.reference_to(mode),
        );
        Some(self.of_reference_class(
            self.as_reference(pen, call, reference).kind,
            mode,
            self.regionality_here(),
            span,
        ))
    }

    /// What GETSTACK makes for objects, so that its block can find them again.
    fn cell(&mut self, mode: ModeId, span: Span) -> ModeId {
        let mut structure = Structure::default();
        add_field(&mut structure, ustr("&contents"), span, mode);
        add_field(&mut structure, ustr("&next"), span, ModeId::PTR);
        self.modes().place_fields(&mut structure);
        self.program
            .modes
            .add(ModeKind::Struct { structure: Arc::new(structure), parameters: None })
    }

    pub(super) fn write_adoption(
        &mut self,
        pen: Pen,
        mode: ModeId,
        constructor: Option<RoutineId>,
        on_stack: bool,
        address: &Location,
        rest: &[Location],
    ) -> Option<Vec<Action>> {
        let (address, (list, arguments)) =
            (pen.load(address.clone()), rest.split_at(usize::from(on_stack)));
        let object = pen.follow(address.clone(), mode);
        let create = self.help(
            pen,
            Task::Create(constructor),
            &[&object].into_iter().chain(arguments).cloned().collect::<Vec<_>>(),
        );
        // No reference to it has been delivered, so what a failed constructor leaves is cleared up here.
        let undo = if on_stack { Task::Destroy } else { Task::Exact(Operation::Free) };
        let exceptions = self.signature(create.signature).exceptions.clone();
        let failed = exceptions.into_iter().map(|each| {
            (
                vec![each],
                block(vec![
                    self.help_action(pen, undo, &object),
                    pen.action(ActionKind::Cause(each)),
                ]),
            )
        });
        let handler = Handler { alternatives: failed.collect(), otherwise: None };
        let mut actions = vec![pen.action(ActionKind::Guarded {
            body: vec![pen.action(ActionKind::Call(create))],
            handler,
        })];
        for list in list {
            let cell = pen.follow(address.clone(), self.cell(mode, pen.0));
            actions.extend([
                pen.assign(self.part(&cell, NEXT), pen.load(list.clone())),
                pen.assign(list.clone(), address.clone()),
            ]);
        }
        actions.extend(pen.answer(address));
        Some(actions)
    }

    pub(super) fn write_unstacking(
        &mut self,
        pen: Pen,
        mode: ModeId,
        list: &Location,
    ) -> Option<Vec<Action>> {
        let cell = pen.follow(pen.load(list.clone()), self.cell(mode, pen.0));
        let turn = vec![
            self.help_action(pen, Task::Destroy, &self.part(&cell, CONTENTS)),
            pen.assign(list.clone(), pen.load(self.part(&cell, NEXT))),
        ];
        let more = pen.differ(
            pen.load(list.clone()),
            pen.value(ValueKind::Constant(Constant::Null), ModeId::PTR),
        );
        Some(vec![pen.repeat(Some(more), block(turn))])
    }

    /// TERMINATE of a reference to a location of a mode that holds objects.
    pub(crate) fn terminate_objects(
        &mut self,
        reference: Value,
        mode: ModeId,
    ) -> Option<ActionKind> {
        let pen = Pen(reference.span);
        let location = pen.follow(reference, mode);
        let routine = self.routine_for(&location, Operation::Free)?;
        Some(ActionKind::Call(self.call_on(pen, routine, &[location])))
    }

    pub(super) fn write_free(&mut self, pen: Pen, location: &Location) -> Option<Vec<Action>> {
        // As a clean-up, the destruction cannot be cut short by a timeout.
        let cleanup = vec![self.help(pen, Task::Destroy, std::slice::from_ref(location))];
        let reference = pen.value(
            ValueKind::Reference(Box::new(location.clone())),
            self.reference_to(location.mode),
        );
        Some(vec![
            pen.action(ActionKind::Block(Block { cleanup, ..Block::default() })),
            pen.action(ActionKind::Terminate(reference)),
        ])
    }

    /// Objects are never in a variant, or in a location whose size is decided at run time.
    pub(crate) fn require_no_objects(
        &mut self,
        mode: ModeId,
        span: Span,
        place: &str,
    ) -> Option<()> {
        if !self.modes()[mode].properties.objects {
            return Some(());
        }
        let message = format!("{} holds objects, which cannot be {place}", self.describe(mode));
        self.error_about(codes::COMPONENT_MODE, span, message, &[mode])
            .hint("use a REF to the object");
        None
    }
}
