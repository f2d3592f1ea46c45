//! Events, signals, buffers and time supervision (6.15 to 6.19, 9.3).

use crate::checker::{Checker, all, counted, optional};
use crate::codes;
use crate::names::Group;
use crate::term::{Class, Place, Regionality, Term};
use chill_model::*;
use chill_source::Span;
use chill_syntax::ast::{
    self, DelayAlternative, DirectiveKind, Expression, ExpressionKind, Name, Statement,
};

/// What a message is sent as, or received from.
enum Channel {
    Signal(SignalId),
    Buffer(Place, ModeId),
}

/// A receive alternative, with the place of its source.
type Received = (ReceiveAlternative<Channel>, Span);

impl<'a> Checker<'a> {
    pub(super) fn event(&mut self, syntax: &'a Expression) -> Option<Location> {
        let (place, ()) = self.place_of_kind(syntax, "an event", |kind| {
            matches!(kind, ModeKind::Event { .. }).then_some(())
        })?;
        Some(place.location)
    }

    pub(crate) fn priority(&mut self, syntax: Option<&'a Expression>) -> Option<u32> {
        syntax
            .map_or(Some(0), |syntax| self.natural(syntax, 0..=i32::MAX as u64, "a priority"))
            .map(|priority| priority as u32)
    }

    /// The location after SET.
    fn instance_location(&mut self, syntax: Option<&'a Expression>) -> Option<Option<Location>> {
        optional(syntax, |syntax| {
            let (place, ()) = self.place_of_kind(syntax, "an instance", |kind| {
                matches!(kind, ModeKind::Instance).then_some(())
            })?;
            self.require_assignable(&place).map(|()| place.location)
        })
    }

    pub(super) fn delay(
        &mut self,
        event: &'a Expression,
        priority: Option<&'a Expression>,
    ) -> Option<ActionKind> {
        self.facts().timeoutable = true;
        let (reported, span) = (self.diagnostics.len(), event.span);
        let (event, priority) = (self.event(event), self.priority_value(priority, None, span));
        if let Some(error) = self.diagnostics[reported..]
            .first_mut()
            .filter(|error| error.code == codes::WRONG_KIND && error.primary.span == span)
        {
            error.hint("DELAY waits for an event; to wait for a time, write `AFTER SECS (1) IN WAIT (); TIMEOUT END;`");
        }
        let priority = priority?;
        Some(ActionKind::Delay {
            set: None,
            priority,
            alternatives: vec![(vec![event?], Block::default())],
        })
    }

    pub(super) fn delay_case(
        &mut self,
        set: Option<&'a Expression>,
        priority: Option<&'a Expression>,
        syntax: &'a [DelayAlternative],
        span: Span,
    ) -> Option<ActionKind> {
        self.facts().timeoutable = true;
        let (set, priority) =
            (self.instance_location(set), self.priority_value(priority, None, span));
        let alternatives = all(syntax.iter().map(|each| {
            all(each.events.iter().map(|event| self.event(event))).zip(Some(self.block(&each.body)))
        }))?;
        Some(ActionKind::Delay { set: set?, priority: priority?, alternatives })
    }

    fn channel(&mut self, syntax: &'a Expression) -> Option<Channel> {
        match self.term(syntax, None)? {
            Term::Signal(signal) => Some(Channel::Signal(signal)),
            Term::Place(place) => match self.modes()[place.mode()].kind {
                ModeKind::Buffer { element, .. } => Some(Channel::Buffer(place, element)),
                _ => {
                    let message = format!(
                        "expected a signal or a buffer, but {} is {}",
                        self.quote(syntax.span),
                        self.describe(place.mode())
                    );
                    self.error_at_place(codes::MESSAGE, &place, message);
                    None
                }
            },
            term => self.wrong_kind(&term, syntax.span, "a signal or a buffer"),
        }
    }

    /// The modes of the values in a message, if `given` is their number.
    fn carried(&mut self, channel: &Channel, given: usize, span: Span) -> Option<Vec<ModeId>> {
        let (name, modes) = match channel {
            Channel::Signal(signal) => (
                format!("the signal `{}`", self.program.signals[*signal].name),
                self.program.signals[*signal].modes.clone(),
            ),
            Channel::Buffer(_, element) => ("a buffer".to_owned(), vec![*element]),
        };
        if modes.len() == given {
            return Some(modes);
        }
        self.fail(
            codes::MESSAGE,
            span,
            format!("{name} carries {}, not {given}", counted(modes.len(), "value")),
        )
    }

    pub(super) fn send(
        &mut self,
        message: &'a Expression,
        to: Option<&'a Expression>,
        priority: Option<&'a Expression>,
    ) -> Option<ActionKind> {
        let (source, arguments) = match &message.kind {
            ExpressionKind::Apply { base, arguments } => {
                (&**base, self.plain_arguments(arguments)?)
            }
            _ => (message, Vec::new()),
        };
        let is_instance =
            |checker: &Self, mode| matches!(checker.modes()[mode].kind, ModeKind::Instance);
        let receiver = optional(to, |to| {
            let operand = self.operand(to, None)?;
            if operand.class == Class::Null {
                self.must_fail("EMPTY", to.span, "NULL is not a process".to_owned())?;
                return Some(Value { mode: ModeId::INSTANCE, ..operand.value });
            }
            self.require_kind(&operand, "an instance", is_instance).map(|()| operand.value)
        });
        let channel = self.channel(source)?;
        let default = if matches!(channel, Channel::Signal(_)) {
            DirectiveKind::SignalPriority
        } else {
            DirectiveKind::BufferPriority
        };
        let priority = self.priority_value(priority, Some(default), message.span);
        let modes = self.carried(&channel, arguments.len(), message.span)?;
        let mut values = all(arguments
            .into_iter()
            .zip(modes)
            .map(|(value, mode)| self.assigned(value, mode, Regionality::Extra)))?;
        match (channel, receiver?) {
            (Channel::Signal(signal), to) => {
                self.signal_action(signal, values, to, priority?, message.span)
            }
            (Channel::Buffer(..), Some(to)) => {
                self.fail(codes::MESSAGE, to.span, "a value goes into the buffer, not TO a process")
            }
            (Channel::Buffer(buffer, _), None) => {
                self.facts().timeoutable = true;
                Some(ActionKind::SendBuffer {
                    buffer: buffer.location,
                    value: values.pop()?,
                    priority: priority?,
                })
            }
        }
    }

    /// `RECEIVE (source IN locations)` is a receive case action that assigns what it gets.
    pub(super) fn receive(
        &mut self,
        set: Option<&'a Expression>,
        source: &'a Expression,
        targets: &'a [Expression],
    ) -> Option<ActionKind> {
        let (set, channel) = (self.instance_location(set), self.channel(source)?);
        let modes = self.carried(&channel, targets.len(), source.span)?;
        let reach = self.names.new_reach(self.at.reach, Group::Actions);
        let assignments = self.within(reach, |checker| {
            all(targets.iter().zip(modes).map(|(target, mode)| {
                let place = checker.place(target)?;
                checker.require_storable_in(&place, mode, Regionality::Extra)?;
                let variable = checker.new_variable(
                    Name { text: ustr::ustr("received"), span: target.span },
                    mode,
                    None,
                    false,
                );
                let value = checker.load(checker.place_of(variable, Regionality::Extra))?.value;
                Some((
                    variable,
                    Action {
                        kind: ActionKind::Assign {
                            targets: vec![checker.whole_object(place.location)],
                            value,
                        },
                        span: target.span,
                    },
                ))
            }))
        });
        let (names, actions) = assignments?.into_iter().unzip();
        let alternative =
            ReceiveAlternative { source: channel, names, body: self.finish_block(reach, actions) };
        self.reception(set?, vec![(alternative, source.span)], None)
    }

    pub(super) fn receive_case(
        &mut self,
        set: Option<&'a Expression>,
        syntax: &'a [ast::ReceiveAlternative],
        otherwise: Option<&'a [Statement]>,
    ) -> Option<ActionKind> {
        let set = self.instance_location(set);
        let alternatives =
            all(syntax.iter().map(|alternative| self.receive_alternative(alternative)));
        let otherwise = otherwise.map(|body| self.block(body));
        self.reception(set?, alternatives?, otherwise)
    }

    fn receive_alternative(&mut self, syntax: &'a ast::ReceiveAlternative) -> Option<Received> {
        let channel = self.channel(&syntax.source);
        let modes = channel
            .as_ref()
            .and_then(|channel| self.carried(channel, syntax.names.len(), syntax.source.span));
        let mut names = Vec::new();
        let body = self.block_with(Group::Actions, |checker| {
            let mut stores = Vec::new();
            for (position, &name) in syntax.names.iter().enumerate() {
                let mode = modes.as_ref().and_then(|modes| checker.sound(modes[position]));
                let (variable, store) = checker.receive_name(name, mode);
                names.push(variable);
                stores.extend(store);
            }
            stores.into_iter().chain(checker.statements(&syntax.body)).collect()
        });
        Some((ReceiveAlternative { source: modes.and(channel)?, names, body }, syntax.source.span))
    }

    fn reception(
        &mut self,
        set: Option<Location>,
        alternatives: Vec<Received>,
        otherwise: Option<Block>,
    ) -> Option<ActionKind> {
        self.facts().timeoutable = true;
        let (mut signals, mut buffers) = (Vec::new(), Vec::new());
        let mut seen = rustc_hash::FxHashMap::default();
        for (ReceiveAlternative { source, names, body }, span) in alternatives {
            match source {
                Channel::Signal(source) => {
                    if let Some(first) = seen.insert(source, span) {
                        self.error(
                            codes::REPEATED,
                            span,
                            format!("the signal {} has two alternatives", self.quote(span)),
                        )
                        .related(first, "the first is here");
                    }
                    signals.push(ReceiveAlternative { source, names, body });
                }
                Channel::Buffer(buffer, _) => {
                    buffers.push(ReceiveAlternative { source: buffer.location, names, body })
                }
            }
            if !signals.is_empty() && !buffers.is_empty() {
                self.error(
                    codes::MESSAGE,
                    span,
                    "one RECEIVE CASE waits either for signals or for buffers",
                )
                .hint("let another process take from the buffer and send a signal");
                return None;
            }
        }
        Some(match buffers.is_empty() {
            true => ActionKind::ReceiveSignal(Receive { set, alternatives: signals, otherwise }),
            false => ActionKind::ReceiveBuffer(Receive { set, alternatives: buffers, otherwise }),
        })
    }

    fn period(&mut self, syntax: &'a Expression) -> Option<Value> {
        let is_duration =
            |checker: &Self, mode| matches!(checker.modes()[mode].kind, ModeKind::Duration);
        Some(self.operand_of_kind(syntax, "a DURATION, such as `SECS (1)`", is_duration)?.value)
    }

    pub(super) fn timed(
        &mut self,
        supervision: ast::Supervision,
        time: &'a Expression,
        statements: &'a [Statement],
        timeout: &'a [Statement],
        span: Span,
    ) -> Option<ActionKind> {
        self.facts().supervises = true;
        let (supervision, time) = match supervision {
            ast::Supervision::After => (Supervision::After, self.period(time)),
            ast::Supervision::AfterDelay => (Supervision::AfterDelay, self.period(time)),
            ast::Supervision::At => (Supervision::At, self.time(time).map(|time| time.value)),
        };
        let reported = self.diagnostics.len();
        let body = self.block(statements);
        let faulty = self.diagnostics[reported..].iter().any(chill_source::Diagnostic::is_error);
        if supervision == Supervision::AfterDelay
            && !faulty
            && (statements.len() != 1 || !waits(&body.actions))
        {
            let at =
                statements.get(1).or(statements.first()).map_or(span, |statement| statement.span);
            self.error(
                codes::TIMING,
                self.first_line(at),
                "AFTER ... DELAY supervises exactly one action, which itself can wait",
            );
        }
        let timeout = self.block(timeout);
        Some(ActionKind::Timed { supervision, time: time?, body, timeout })
    }

    pub(super) fn cycle(
        &mut self,
        period: &'a Expression,
        body: &'a [Statement],
    ) -> Option<ActionKind> {
        let facts = self.facts();
        (facts.supervises, facts.timeoutable) = (true, true);
        let (period, body) = (self.period(period), self.block(body));
        Some(ActionKind::Cycle { period: period?, body })
    }
}

/// Whether one of these actions is itself a point at which a process becomes timeoutable.
fn waits(actions: &[Action]) -> bool {
    use ActionKind::*;
    actions.iter().any(|action| match &action.kind {
        Guarded { body, .. } => waits(body),
        kind => matches!(
            kind,
            Delay { .. } | SendBuffer { .. } | ReceiveSignal(_) | ReceiveBuffer(_) | Wait | Expired
        ),
    })
}
