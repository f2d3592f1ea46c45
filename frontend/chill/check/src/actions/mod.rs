//! Action statements (clause 6).

mod assignment;
mod block;
mod concurrency;
mod declaration;
mod iteration;
mod transfer;

use crate::checker::{Checker, all, optional};
use crate::codes;
use crate::names::{DefinitionId, Group};
use crate::term::Term;
use chill_model::*;
use chill_source::Span;
use chill_syntax::ast::{self, Action as Syntax, ActionStatement, Expression};

impl<'a> Checker<'a> {
    fn action_statement(
        &mut self,
        statement: &'a ActionStatement,
        label: Option<DefinitionId>,
    ) -> Vec<Action> {
        let bracketed = is_bracketed(&statement.action);
        self.check_statement_form(statement, bracketed);
        let (handler, span) = (statement.handler.as_ref(), statement.span);
        self.labelled(label, bracketed, |checker| match &statement.action {
            // The handler of a begin-end block sees the names of the block (10.2).
            Syntax::Begin(body) => {
                let block = checker.block_with(Group::Body, |checker| {
                    let items = checker.collect(body);
                    checker.guarded(handler, |checker| checker.items(items))
                });
                vec![Action { kind: ActionKind::Block(block), span }]
            }
            action => checker.guarded(handler, |checker| {
                checker
                    .action(action, span)
                    .into_iter()
                    .flatten()
                    .map(|kind| Action { kind, span })
                    .collect()
            }),
        })
    }

    fn check_statement_form(&mut self, statement: &ActionStatement, bracketed: bool) {
        match statement.closing_name {
            Some(name) if !bracketed && statement.handler.is_none() => {
                self.error(
                    codes::CLOSING_NAME,
                    name.span,
                    format!("`{}` cannot follow this action", name.text),
                )
                .hint("only FI, OD, ESAC and END can have a name after them; is a `;` missing?");
            }
            name => self.check_closing_name(statement.label, name),
        }
        let word = match statement.action {
            Syntax::Entry => return self.check_entry(statement),
            Syntax::Exit(_) => "EXIT",
            Syntax::Goto(_) => "GOTO",
            Syntax::Return(None) => "RETURN without a result",
            Syntax::Cause(_) => "CAUSE",
            Syntax::Stop => "STOP",
            Syntax::Empty => "an empty action",
            _ => return,
        };
        if let Some(handler) = &statement.handler {
            self.error(codes::HANDLER, handler.span, format!("{word} cannot have a handler"));
        }
    }

    /// The actions that one action amounts to.
    fn action(&mut self, syntax: &'a Syntax, span: Span) -> Option<Vec<ActionKind>> {
        Some(vec![match syntax {
            Syntax::Empty | Syntax::Entry | Syntax::Begin(_) => return Some(Vec::new()),
            Syntax::Assign { targets, value }
                if let [target] = &targets[..]
                    && let Some(string) = self.length_target(target) =>
            {
                self.shorten(string, None, value, target.span)?
            }
            Syntax::Update { target, operator, operator_span, value }
                if let Some(string) = self.length_target(target) =>
            {
                self.shorten(string, Some((*operator, *operator_span)), value, target.span)?
            }
            Syntax::Assign { targets, value } => self.assignment(targets, value)?,
            Syntax::Update { target, operator, operator_span, value } => {
                self.update(target, *operator, *operator_span, value)?
            }
            Syntax::Evaluate { call, priority } => self.call_action(call, priority.as_ref())?,
            Syntax::If { branches, otherwise } => {
                let branches = all(branches.iter().map(|(condition, body)| {
                    self.boolean(condition).map(|each| each.value).zip(Some(self.block(body)))
                }));
                let otherwise = otherwise.as_ref().map(|body| self.block(body));
                ActionKind::If { branches: branches?, otherwise }
            }
            Syntax::Case(case) => {
                ActionKind::Case(self.selection(case, |checker, body| Some(checker.block(body)))?.0)
            }
            Syntax::Do { control, body } => self.do_action(control, body)?,
            Syntax::Exit(label) => {
                return self.exit(*label).map(|jump| self.leaving_loops(Some(*label), jump));
            }
            Syntax::Goto(label) => {
                return self.goto(*label).map(|jump| self.leaving_loops(Some(*label), jump));
            }
            Syntax::Return(result) => {
                self.require_procedure("RETURN", span)?;
                let result = optional(result.as_ref(), |result| self.result(result))?;
                let jump = self.at.epilogue.map_or(ActionKind::Return, ActionKind::Goto);
                return Some(result.into_iter().chain(self.leaving_loops(None, jump)).collect());
            }
            Syntax::Result(result) => {
                self.require_procedure("RESULT", span)?;
                self.result(result)?
            }
            Syntax::Assert(condition) => ActionKind::Assert(self.boolean(condition)?.value),
            Syntax::Cause(name) => ActionKind::Cause(self.exception(*name)),
            Syntax::Stop => {
                self.facts().stops = true;
                ActionKind::Stop
            }
            Syntax::Continue(event) => ActionKind::Continue(self.event(event)?),
            Syntax::Delay { event, priority } => self.delay(event, priority.as_ref())?,
            Syntax::DelayCase { set, priority, alternatives } => {
                self.delay_case(set.as_ref(), priority.as_ref(), alternatives, span)?
            }
            Syntax::Send { message, with, to, priority } => {
                // GNU CHILL hands this value to a kernel, and no receiver can name it.
                let with = optional(with.as_deref(), |value| self.operand(value, None));
                let send = self.send(message, to.as_ref(), priority.as_ref())?;
                return Some(
                    with?
                        .map(|with| ActionKind::Evaluate(with.value))
                        .into_iter()
                        .chain([send])
                        .collect(),
                );
            }
            Syntax::Receive { set, source, targets } => {
                self.receive(set.as_ref(), source, targets)?
            }
            Syntax::ReceiveCase { set, alternatives, otherwise } => {
                self.receive_case(set.as_ref(), alternatives, otherwise.as_deref())?
            }
            Syntax::Timed { supervision, time, body, timeout } => {
                self.timed(*supervision, time, body, timeout, span)?
            }
            Syntax::Cycle { period, body } => self.cycle(period, body)?,
        }])
    }

    /// A call or a start, whose result is dropped if it has one.
    fn call_action(
        &mut self,
        syntax: &'a Expression,
        priority: Option<&'a Expression>,
    ) -> Option<ActionKind> {
        let term = match (&syntax.kind, priority) {
            (_, None) => self.term(syntax, None)?,
            (ast::ExpressionKind::Apply { base, arguments }, Some(priority)) => {
                match self.term(base, None)? {
                    Term::Method(method) => {
                        self.method_call(*method, arguments, Some(priority), syntax.span)?
                    }
                    _ => return self.misplaced_priority(priority),
                }
            }
            (_, Some(priority)) => return self.misplaced_priority(priority),
        };
        let applied = matches!(
            syntax.kind,
            ast::ExpressionKind::Apply { .. } | ast::ExpressionKind::Start { .. }
        );
        match term {
            Term::Action(action) => return Some(*action),
            Term::Procedure(_) | Term::Builtin(_) => {
                return self.wrong_kind(&term, syntax.span, "an action");
            }
            Term::Operand(operand) if applied && self.is_call(syntax, &operand.value) => {
                return Some(if let ValueKind::Call(call) = operand.value.kind {
                    ActionKind::Call(*call)
                } else {
                    ActionKind::Evaluate(operand.value)
                });
            }
            Term::Place(place) if applied => match place.location.kind {
                LocationKind::Call(call) => return Some(ActionKind::Call(*call)),
                LocationKind::Io(call) => return Some(ActionKind::Io(call)),
                _ => {}
            },
            _ => {}
        }
        self.error(
            codes::WRONG_KIND,
            syntax.span,
            format!("{} is not an action", self.quote(syntax.span)),
        )
        .hint("an action assigns with `:=`, or calls a procedure");
        None
    }

    fn is_call(&mut self, syntax: &Expression, value: &Value) -> bool {
        let builtin = match &syntax.kind {
            ast::ExpressionKind::Apply { base, .. }
                if let ast::ExpressionKind::Name(name) = base.kind =>
            {
                matches!(self.name(name, None), Some(Term::Builtin(_)))
            }
            _ => false,
        };
        builtin || matches!(value.kind, ValueKind::Call(_) | ValueKind::Start { .. })
    }
}

fn is_bracketed(action: &Syntax) -> bool {
    use Syntax::*;
    matches!(
        action,
        If { .. }
            | Case(_)
            | Do { .. }
            | Begin(_)
            | DelayCase { .. }
            | ReceiveCase { .. }
            | Timed { .. }
            | Cycle { .. }
    )
}
