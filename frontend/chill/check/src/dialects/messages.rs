//! Older ways to start a process, to send and to receive (V.11, V.20).

use super::{handling, heading, monadic};
use crate::checker::Checker;
use crate::names::Group;
use crate::objects::Pen;
use crate::term::{Class, Operand, Regionality};
use chill_model::*;
use chill_source::Span;
use chill_syntax::ast::{self, DirectiveKind, Expression, Name};
use chill_syntax::{Form, Rule};

impl<'a> Checker<'a> {
    /// `RECEIVE buffer`
    pub(crate) fn receive_expression(
        &mut self,
        syntax: &'a Expression,
        span: Span,
    ) -> Option<Operand> {
        let (buffer, element) = self.place_of_kind(syntax, "a buffer", |kind| {
            if let ModeKind::Buffer { element, .. } = kind { Some(*element) } else { None }
        })?;
        let (pen, heading) = (
            Pen(span),
            heading([(buffer.mode(), Passing::Loc)], Some((element, ResultKind::Value))),
        );
        let receive = self.drafted(span, heading, |checker, parameters| {
            checker.facts().timeoutable = true;
            let mut names = Vec::new();
            let body = checker.block_with(Group::Actions, |checker| {
                let (variable, received) = checker.hidden_variable(pen, element, None);
                names.push(variable);
                pen.answer(pen.load(received))
            });
            let source = Location { span: syntax.span, ..parameters[0].clone() };
            let alternatives = vec![ReceiveAlternative { source, names, body }];
            vec![pen.action(ActionKind::ReceiveBuffer(Receive {
                set: None,
                alternatives,
                otherwise: None,
            }))]
        });
        let call = self.call_with(pen, receive, vec![Argument::Location(buffer.location)]);
        Some(self.strong(ValueKind::Call(Box::new(call)), element, Regionality::Extra, span))
    }

    /// The variable that a value is received into, and its assignment to the location of the same name, if any.
    pub(crate) fn receive_name(
        &mut self,
        name: Name,
        mode: Option<ModeId>,
    ) -> (VariableId, Option<Action>) {
        let (pen, outer) = (Pen(name.span), self.outer_location(name, Rule::ExplicitReceiveNames));
        let variable = match (&outer, mode) {
            (Some(_), Some(mode)) if self.has(Rule::ReceiveIntoLocations, name.span) => {
                self.hidden_variable(pen, mode, None).0
            }
            _ => self.define_value_name(name, mode, Class::Value),
        };
        let store = outer.zip(mode).and_then(|(outer, mode)| {
            self.require_storable_in(&outer, mode, Regionality::Extra)?;
            Some(pen.assign(
                outer.location,
                pen.load(pen.location(LocationKind::Variable(variable), mode)),
            ))
        });
        (variable, store)
    }

    /// The priority of a DELAY or a SEND. A directive of the given kind may set the default.
    pub(crate) fn priority_value(
        &mut self,
        syntax: Option<&'a Expression>,
        default: Option<DirectiveKind>,
        at: Span,
    ) -> Option<Value> {
        let priority = match (syntax, default.and_then(|kind| self.in_force(&[kind], at))) {
            (Some(syntax), _) if self.has(Rule::ComputedPriorities, at) => {
                let (priority, range) =
                    (self.integer(syntax)?, self.range_of(ModeId::INT, 0, i32::MAX.into())?);
                return Some(monadic(Monadic::Assign, priority.value, range));
            }
            (None, Some(directive)) => self.setting(directive)?,
            _ => self.priority(syntax)?,
        };
        Some(Operand::integer(priority.into(), at).value)
    }

    /// In 1984, a process that has ended is told from one of the wrong definition.
    pub(crate) fn signal_action(
        &mut self,
        signal: SignalId,
        values: Vec<Value>,
        to: Option<Value>,
        priority: Value,
        span: Span,
    ) -> Option<ActionKind> {
        let Some(to) = to else {
            self.admit(Form::SendToAny, span)?;
            return Some(ActionKind::SendSignal { signal, values, to: None, priority });
        };
        if !self.has(Rule::Extinct, span) {
            return Some(ActionKind::SendSignal { signal, values, to: Some(to), priority });
        }
        let pen = Pen(span);
        Some(ActionKind::Block(self.block_with(Group::Actions, |checker| {
            let receiver = checker.hidden_variable(pen, ModeId::INSTANCE, None).1;
            let send = ActionKind::SendSignal {
                signal,
                values,
                to: Some(pen.load(receiver.clone())),
                priority,
            };
            let is_alive = pen.value(
                ValueKind::Inquiry(Inquiry::IsAlive, vec![pen.load(receiver.clone())]),
                ModeId::BOOL,
            );
            let causes =
                vec![pen.when(is_alive, vec![pen.cause("SENDFAIL")]), pen.cause("EXTINCT")];
            vec![
                pen.assign(receiver, to),
                pen.action(handling(vec![pen.action(send)], "SENDFAIL", causes)),
            ]
        })))
    }

    /// The copy number, if a start has one argument more than its process has parameters, and the other arguments.
    pub(crate) fn copy_number(
        &mut self,
        process: RoutineId,
        arguments: &'a [ast::Argument],
    ) -> Option<(Option<Box<CopyNumber>>, &'a [ast::Argument])> {
        let wanted = self.signature(self.program.routines[process].signature).parameters.len();
        let Some((ast::Argument::Single(first), rest)) =
            arguments.split_first().filter(|(_, rest)| rest.len() == wanted)
        else {
            return Some((None, arguments));
        };
        let is_literal = matches!(
            first.kind,
            ast::ExpressionKind::Integer(_) | ast::ExpressionKind::Monadic { .. }
        );
        if !is_literal && !self.has(Form::CopyNumber, first.span) {
            return Some((None, arguments));
        }
        self.admit(Form::CopyNumber, first.span)?;
        let number = monadic(Monadic::Assign, self.integer(first)?.value, ModeId::SHORT);
        Some((
            Some(Box::new(CopyNumber { process_type: self.process_type(process)?, number })),
            rest,
        ))
    }
}
