//! Region and task locations: calls that queue, and completion (6.7, 11.2.1, 11.6).

use super::draft::{Pen, block};
use super::helper::{OF_CLOSED, Task};
use super::layout::{Queue, add_field};
use crate::checker::Checker;
use crate::names::Group;
use chill_model::*;
use chill_syntax::ast::ModulionKind;
use std::ops::Range;
use std::sync::Arc;
use ustr::{Ustr, ustr};

/// The field of a message that says which procedure is called, counted from 1.
const SELECTOR: usize = 0;
/// The selector of the last message to a task.
const FINISH: i128 = 0;

/// A structure that can carry any call of a task mode.
struct Message {
    mode: ModeId,
    /// Each procedure, with the fields for its parameters.
    calls: Vec<(Ustr, RoutineId, Range<usize>)>,
}

impl Checker<'_> {
    fn queue(&self, id: MoretaId) -> Option<Queue> {
        self.layout(id)?.queue
    }

    /// A call from outside, on an object of a region or task mode.
    pub(super) fn write_entry(
        &mut self,
        pen: Pen,
        id: MoretaId,
        name: Ustr,
        object: &Location,
        rest: &[Location],
    ) -> Option<Vec<Action>> {
        let queue = self.queue(id)?;
        let refusal =
            pen.when(pen.load(self.part(object, queue.closed)), vec![pen.cause(OF_CLOSED)]);
        let message = self.message(id, pen);
        let (position, (_, procedure, fields)) =
            message.calls.iter().enumerate().find(|(_, call)| call.0 == name)?;
        if self.objects.modes[id].kind() == ModulionKind::Task {
            let (priority, arguments) = rest.split_first()?;
            let values = fields
                .clone()
                .zip(arguments)
                .map(|(field, argument)| (vec![field], pen.load(argument.clone())));
            return Some(vec![
                refusal,
                self.post(
                    pen,
                    id,
                    object,
                    position as i128 + 1,
                    values.collect(),
                    pen.load(priority.clone()),
                )?,
            ]);
        }
        let call = self.relay(
            pen,
            *procedure,
            &[object].into_iter().chain(rest).cloned().collect::<Vec<_>>(),
        );
        let cleanup = vec![self.help(pen, Task::Vacate, std::slice::from_ref(object))];
        let inside = vec![
            pen.add(self.part(object, queue.users), 1),
            pen.action(ActionKind::Block(Block { cleanup, ..block(vec![call]) })),
        ];
        Some(vec![refusal, self.locked(pen, id, object, inside)?])
    }

    pub(super) fn locked(
        &self,
        pen: Pen,
        id: MoretaId,
        object: &Location,
        body: Vec<Action>,
    ) -> Option<Action> {
        let lock = Lock::Location(
            self.part(object, self.queue(id)?.gate),
            self.objects.modes[id].name.text,
        );
        Some(pen.action(ActionKind::Critical { lock, body }))
    }

    pub(super) fn write_vacating(
        &mut self,
        pen: Pen,
        id: MoretaId,
        object: &Location,
    ) -> Option<Vec<Action>> {
        let queue = self.queue(id)?;
        let mut actions = vec![pen.add(self.part(object, queue.users), -1)];
        // A task that has stopped takes no more calls.
        if self.objects.modes[id].kind() == ModulionKind::Task {
            actions.push(pen.assign(self.part(object, queue.closed), pen.boolean(true)));
        }
        actions.push(pen.when(
            pen.load(self.part(object, queue.closed)),
            vec![pen.action(ActionKind::Continue(self.part(object, queue.vacated)))],
        ));
        Some(actions)
    }

    /// Opens an object for calls, and starts its task if it has one.
    pub(super) fn opening(&mut self, pen: Pen, id: MoretaId, object: &Location) -> Vec<Action> {
        let Some(queue) =
            self.queue(id).filter(|_| self.objects.modes[id].kind() == ModulionKind::Task)
        else {
            return Vec::new();
        };
        let start = ValueKind::Start {
            copy: None,
            process: self.helper(object.mode, Task::Serve),
            arguments: vec![Argument::Location(object.clone())],
        };
        let users = self.part(object, queue.users);
        let undo = Handler {
            alternatives: Vec::new(),
            otherwise: Some(block(vec![pen.add(users.clone(), -1), pen.cause("SPACEFAIL")])),
        };
        let start = ActionKind::Guarded {
            body: vec![pen.action(ActionKind::Evaluate(pen.value(start, ModeId::INSTANCE)))],
            handler: undo,
        };
        vec![pen.add(users, 1), pen.action(start)]
    }

    /// Closes an object, and waits until the calls that it has accepted are done.
    pub(super) fn closing(
        &mut self,
        pen: Pen,
        id: MoretaId,
        object: &Location,
    ) -> Option<Vec<Action>> {
        let Some(queue) = self.queue(id) else { return Some(Vec::new()) };
        self.facts().timeoutable = true;
        let delay = ActionKind::Delay {
            set: None,
            priority: pen.discrete(0, ModeId::LONG),
            alternatives: vec![(vec![self.part(object, queue.vacated)], Block::default())],
        };
        let in_use =
            pen.differ(pen.load(self.part(object, queue.users)), pen.discrete(0, ModeId::INT));
        let wait = pen.repeat(Some(in_use.clone()), block(vec![pen.action(delay)]));
        let close = pen.assign(self.part(object, queue.closed), pen.boolean(true));
        Some(match self.objects.modes[id].kind() {
            ModulionKind::Task => vec![
                close,
                pen.when(
                    in_use,
                    vec![self.post(
                        pen,
                        id,
                        object,
                        FINISH,
                        Vec::new(),
                        pen.discrete(0, ModeId::INT),
                    )?],
                ),
                wait,
            ],
            _ => vec![close, self.locked(pen, id, object, vec![wait])?],
        })
    }

    /// The process of a task: it takes one call at a time, by priority and then by age.
    pub(super) fn write_service(
        &mut self,
        pen: Pen,
        id: MoretaId,
        object: &Location,
    ) -> Option<Vec<Action>> {
        let (message, source) = (self.message(id, pen), self.mailbox(pen, id, object)?);
        let cleanup = self.help(pen, Task::Vacate, std::slice::from_ref(object));
        self.names.block_of(self.at.reach).cleanup.push(cleanup);
        self.facts().timeoutable = true;
        let (finished, mut names) = (self.new_label(), Vec::new());
        let body = self.block_with(Group::Actions, |checker| {
            let (variable, received) = checker.hidden_variable(pen, message.mode, None);
            names.push(variable);
            let mut alternatives = vec![(FINISH, vec![pen.action(ActionKind::Goto(finished))])];
            for (selector, (_, procedure, fields)) in (1..).zip(&message.calls) {
                let arguments: Vec<_> = [object.clone()]
                    .into_iter()
                    .chain(fields.clone().map(|field| checker.part(&received, field)))
                    .collect();
                alternatives.push((
                    selector,
                    vec![
                        pen.action(ActionKind::Call(checker.call_on(pen, *procedure, &arguments))),
                    ],
                ));
            }
            vec![
                pen.action(ActionKind::Task(TaskState::Busy)),
                pen.choose(pen.load(checker.part(&received, SELECTOR)), alternatives, "RANGEFAIL"),
            ]
        });
        let receive = Receive {
            set: None,
            alternatives: vec![ReceiveAlternative { source, names, body }],
            otherwise: None,
        };
        let turn = vec![
            pen.action(ActionKind::Task(TaskState::Idle)),
            pen.action(ActionKind::ReceiveBuffer(receive)),
        ];
        Some(vec![pen.repeat(None, block(turn)), pen.action(ActionKind::Label(finished))])
    }

    fn post(
        &mut self,
        pen: Pen,
        id: MoretaId,
        object: &Location,
        selector: i128,
        mut values: Vec<(Vec<usize>, Value)>,
        priority: Value,
    ) -> Option<Action> {
        values.push((vec![SELECTOR], pen.discrete(selector, ModeId::INT)));
        let value = pen.value(ValueKind::StructTuple(values), self.message(id, pen).mode);
        self.facts().timeoutable = true;
        Some(pen.action(ActionKind::SendBuffer {
            buffer: self.mailbox(pen, id, object)?,
            value,
            priority,
        }))
    }

    /// A successor has more calls than its base, so each mode sees the one buffer as a buffer of its own messages.
    fn mailbox(&mut self, pen: Pen, id: MoretaId, object: &Location) -> Option<Location> {
        let element = self.message(id, pen).mode;
        let mode = self.program.modes.add(ModeKind::Buffer { length: None, element });
        Some(pen.view(self.part(object, self.queue(id)?.gate), mode))
    }

    /// A tag-less structure, with a variant for each public procedure.
    fn message(&mut self, id: MoretaId, pen: Pen) -> Message {
        let (mut structure, mut variants, mut calls) =
            (Structure::default(), Vec::new(), Vec::new());
        add_field(&mut structure, ustr("&selector"), pen.0, ModeId::INT);
        for (name, procedure) in self.public_procedures(id) {
            let first = structure.fields.len();
            for parameter in
                self.signature(self.program.routines[procedure].signature).parameters.iter().skip(1)
            {
                let field = add_field(&mut structure, name, pen.0, parameter.mode);
                structure.fields[field].variant =
                    Some(VariantIndex { alternative: 0, variant: variants.len() });
            }
            variants.push(Variant { labels: None, fields: first..structure.fields.len() });
            calls.push((name, procedure, first..structure.fields.len()));
        }
        structure.alternatives.push(Alternative { selectors: Vec::new(), variants });
        self.modes().place_fields(&mut structure);
        Message {
            mode: self
                .program
                .modes
                .add(ModeKind::Struct { structure: Arc::new(structure), parameters: None }),
            calls,
        }
    }
}
