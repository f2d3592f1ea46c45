//! Procedures with several entry points (V.22), and procedures that must not recurse (V.18).

use super::{heading, hidden_name};
use crate::checker::Checker;
use crate::codes;
use crate::names::{DefinitionId, Item, Source, State};
use crate::objects::{Pen, block};
use crate::term::Term;
use chill_model::*;
use chill_syntax::Rule;
use chill_syntax::ast::{self, ActionStatement, Name, StatementKind};
use ustr::ustr;

const SELECTOR: Parameter = Parameter { mode: ModeId::INT, passing: Passing::In };

fn entry_names(syntax: &ast::Routine) -> impl Iterator<Item = Name> {
    let statements = syntax.body.iter().filter(|_| syntax.kind == ast::RoutineKind::Procedure);
    statements.filter_map(|statement| match &statement.kind {
        StatementKind::Action(action) if matches!(action.action, ast::Action::Entry) => {
            action.label
        }
        _ => None,
    })
}

impl<'a> Checker<'a> {
    /// Each entry point is a procedure of the reach that its procedure is in.
    pub(crate) fn declare_entries(&mut self, procedure: RoutineId, syntax: &'a ast::Routine) {
        for name in entry_names(syntax) {
            let definition = self.define(name, Source::Routine(syntax));
            let entry = self.declare_routine(definition, syntax);
            let routine = &mut self.program.routines[entry];
            (routine.name, routine.span) = (name.text, name.span);
            self.dialects.entries.entry(procedure).or_default().push(entry);
        }
    }

    /// A label that no name is bound to.
    pub(crate) fn nameless_label(&mut self, name: Name, source: Source<'a>) -> DefinitionId {
        let (definition, label) = (self.unbound_definition(name, source), self.new_label());
        self.names.definitions[definition].state = State::Done(Some(Term::Label(label)));
        definition
    }

    pub(crate) fn check_entry(&mut self, statement: &ActionStatement) {
        let is_listed = |(syntax, _)| entry_names(syntax).any(|name| Some(name) == statement.label);
        if !self.routine_syntax(self.routine()).is_some_and(is_listed) {
            self.error(
                codes::MISPLACED,
                statement.span,
                "an entry statement has a name, and stands directly in a procedure",
            )
            .hint("write `name: ENTRY;` among the procedure's own actions");
        }
    }

    /// The routine that is to have the body of a procedure. With entry points, it is one that each of them calls
    /// with its own number as a last argument, so that they share the static locations.
    pub(crate) fn shared_body(&mut self, procedure: RoutineId) -> RoutineId {
        let Some(entries) = self.dialects.entries.remove(&procedure) else { return procedure };
        let Routine { name, span, parent, signature, critical, .. } =
            self.program.routines[procedure];
        let (mut heading, signature) =
            (Signature::clone(&self.signature(signature)), self.program.modes.new_signature());
        heading.parameters.push(SELECTOR);
        self.program.modes.set_signature(signature, heading);
        let shared = self.new_routine(name, span, RoutineKind::Procedure, parent, signature);
        self.program.routines[shared].critical = critical;
        self.routine_definitions.insert(shared, self.routine_definitions[&procedure]);
        for (entry, number) in [procedure].into_iter().chain(entries).zip(0..) {
            let pen = Pen(self.program.routines[entry].span);
            self.write_body(entry, |checker, parameters| {
                let selector = pen.location(
                    LocationKind::Held(Box::new(pen.discrete(number, ModeId::INT))),
                    ModeId::INT,
                );
                vec![checker.relay(pen, shared, &[parameters, &[selector]].concat())]
            });
        }
        shared
    }

    /// In a shared body, puts the jump to the chosen entry point after the declarations.
    pub(crate) fn dispatch_entries(&mut self, syntax: &ast::Routine, items: &mut Vec<Item<'a>>) {
        if entry_names(syntax).next().is_none() {
            return;
        }
        let pen = Pen(syntax.name.span);
        let labels = items.iter().filter_map(|item| match item {
            Item::Action(ActionStatement { action: ast::Action::Entry, .. }, Some(label)) => {
                match self.names.definitions[*label].state {
                    State::Done(Some(Term::Label(label))) => Some(label),
                    _ => None,
                }
            }
            _ => None,
        });
        let jump = |(label, number)| {
            (
                vec![Some(RangeSet::range(number, number))],
                block(vec![pen.action(ActionKind::Goto(label))]),
            )
        };
        let alternatives = labels.zip(1..).map(jump).collect();
        let selector = self.parameter_variable(hidden_name(pen.0), SELECTOR);
        let selectors =
            vec![(pen.load(pen.location(LocationKind::Variable(selector), SELECTOR.mode)), None)];
        let dispatch = pen.action(ActionKind::Case(Selection {
            selectors,
            alternatives,
            otherwise: Some(Block::default()),
        }));
        let first_action =
            items.iter().position(|item| matches!(item, Item::Action(..) | Item::Modulion(_)));
        items.insert(first_action.unwrap_or(items.len()), Item::Written(Box::new(dispatch)));
    }

    /// Where a program names RECURSEFAIL, a procedure that is not RECURSIVE notes which process is in it.
    pub(crate) fn guard_against_recursion(&mut self, routine: RoutineId, syntax: &ast::Routine) {
        let (pen, failure) = (Pen(syntax.name.span), Exception(ustr("RECURSEFAIL")));
        let exceptions = &self.signature(self.program.routines[routine].signature).exceptions;
        if syntax.recursive || !exceptions.contains(&failure) || !self.has(Rule::RecurseFail, pen.0)
        {
            return;
        }
        let inside = self.unlisted_variable(hidden_name(pen.0), ModeId::INSTANCE, None, false);
        let inside = pen.location(LocationKind::Variable(inside), ModeId::INSTANCE);
        let [this, nobody] = [ValueKind::This, ValueKind::Constant(Constant::Null)]
            .map(|kind| pen.value(kind, ModeId::INSTANCE));
        let leave =
            self.drafted(pen.0, heading([], None), |_, _| vec![pen.assign(inside.clone(), nobody)]);
        self.program.routines[routine].facts.calls.push(leave);
        let leave = Call {
            callee: Callee::Direct(leave),
            signature: self.program.routines[leave].signature,
            arguments: Vec::new(),
            span: pen.0,
        };
        let routine = &mut self.program.routines[routine];
        let check = pen.when(
            pen.not(pen.differ(pen.load(inside.clone()), this.clone())),
            vec![pen.action(ActionKind::Cause(failure))],
        );
        let body = vec![
            pen.assign(inside, this),
            pen.action(ActionKind::Block(std::mem::take(&mut routine.body))),
        ];
        routine.body = block(vec![
            check,
            pen.action(ActionKind::Block(Block { cleanup: vec![leave], ..block(body) })),
        ]);
    }
}
