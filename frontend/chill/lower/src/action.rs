//! Blocks and actions (clauses 6 and 8).

use crate::function::Function;
use crate::scope::{Cleanup, ScopeKind};
use crate::temporary::Storage;
use chill_abi::{Service, Status};
use chill_model::{Action, ActionKind, Author, Block, Handler, Location, TaskState, Value};
use rustc_hash::FxHashMap;

impl<'p> Function<'_, 'p> {
    pub fn block(&mut self, block: &'p Block) {
        self.open_block(block);
        self.actions(&block.actions);
        self.close_scope();
    }

    /// Opens the scope of a block, and creates its variables.
    pub fn open_block(&mut self, block: &'p Block) {
        self.open_scope(ScopeKind::Storage(Storage::default()));
        if !block.variables.is_empty()
            && !std::ptr::eq(block, &self.program.routines[self.routine].body)
        {
            let innermost = self.scopes.len() - 1;
            self.scopes[innermost].outer_position = self.open_described_block();
        }
        if block.uses_stack {
            self.own_stack();
            self.open_lists(block);
        }
        for &variable in &block.variables {
            self.declare(variable);
            self.describe_variable(variable);
        }
        for call in block.cleanup.iter().rev() {
            self.defer(Cleanup::Call(call));
        }
        for &label in &block.labels {
            self.labels.insert(label, (self.code.block(), self.scopes.len()));
        }
    }

    pub fn actions(&mut self, actions: &'p [Action]) {
        // Actions that share a span come from one action of the source.
        let mut counted = None;
        for action in actions {
            self.at(action.span, |this| {
                if counted != Some(action.span) && this.count(&action.kind) {
                    counted = Some(action.span);
                }
                this.action(&action.kind);
            });
        }
    }

    /// Counts an action that the program's author wrote, unless it only holds others.
    fn count(&mut self, action: &ActionKind) -> bool {
        use ActionKind::*;
        let counts = self.unit.options.counts_actions
            && self.program.routines[self.routine].facts.author == Author::Program
            && !matches!(
                action,
                Block(_) | Guarded { .. } | Critical { .. } | Label(_) | AwaitQuiet
            );
        if counts {
            let number = self.word(self.code.position().as_u32().into());
            self.code.service(Service::CountAction, &[number]);
        }
        counts
    }

    /// These actions have no scope for temporaries: a jump may enter them, or what they bind lasts.
    fn action(&mut self, action: &'p ActionKind) {
        match action {
            ActionKind::Guarded { body, handler } => self.guarded(body, handler),
            ActionKind::Label(label) => self.enter(self.labels[label].0),
            ActionKind::Bind { aliases, location } => {
                let place = self.location(location);
                aliases.iter().for_each(|&alias| self.bind(alias, place));
            }
            ActionKind::Critical { lock, body } => {
                self.enter_lock(lock);
                self.actions(body);
                self.close_scope();
            }
            _ => self.scoped(|this| this.scoped_action(action)),
        }
    }

    fn scoped_action(&mut self, action: &'p ActionKind) {
        use ActionKind::*;
        if matches!(action, Goto(_) | Return | Cause(_) | Stop) {
            self.mark_action();
        }
        match action {
            Guarded { .. } | Label(_) | Bind { .. } | Critical { .. } => self.action(action),
            Block(block) => self.block(block),
            Goto(label) => {
                let (target, depth) = self.labels[label];
                let exit = self.exit_to(target, depth);
                self.code.jump(exit);
            }
            Assign { targets, value } => self.assignment(targets, value),
            Update { target, value } => self.update(target, value),
            If { branches, otherwise } => self.if_chain(branches, otherwise.as_ref(), Self::block),
            Case(selection) => self.case(selection, Self::block),
            Loop(repetition) => self.repetition(repetition),
            Call(call) => self.call_action(call),
            Evaluate(value) => _ = self.value(value),
            Io(call) => self.io_action(call),
            Result(value) => self.set_result(value),
            ResultLocation(location) => self.set_result_location(location),
            Return => self.cause(Status::OK),
            Assert(condition) => {
                let holds = self.scalar(condition);
                self.insist(holds, Status::ASSERTFAIL);
            }
            Cause(exception) => {
                let status = self.unit.status(*exception);
                self.cause(status);
            }
            Stop => self.cause(Status::STOP),
            Halt(status) => {
                let status = self.number(status).value;
                self.code.service(Service::Halt, &[status]);
                self.code.unreachable();
            }
            Terminate(reference) => self.terminate(reference),
            Continue(event) => self.continue_event(event),
            Delay { set, priority, alternatives } => {
                self.delay(set.as_ref(), priority, alternatives)
            }
            SendSignal { signal, values, to, priority } => {
                self.send_signal(*signal, values, to.as_ref(), priority);
            }
            SendBuffer { buffer, value, priority } => self.send_buffer(buffer, value, priority),
            ReceiveSignal(receive) => self.receive_signal(receive),
            ReceiveBuffer(receive) => self.receive_buffer(receive),
            Timed { supervision, time, body, timeout } => {
                self.timed(*supervision, time, body, timeout)
            }
            Cycle { period, body } => self.cycle(period, body),
            Task(state) => {
                let idle = self.word((*state == TaskState::Idle).into());
                self.code.service(Service::Task, &[idle]);
            }
            AwaitQuiet => _ = self.code.service(Service::AwaitQuiet, &[]),
            Hardware(action) => self.hardware_action(action),
            Wait => self.wait(),
            Expired => self.timeoutable(Service::Expired, &[], &[]),
            SplitTime { time, targets } => self.split_time(time, targets),
        }
    }

    fn update(&mut self, target: &'p Location, value: &'p Value) {
        let place = self.location(target);
        self.target = Some(place);
        if !self.update_members(target, place, value) {
            self.assign(place, value);
        }
        self.target = None;
    }

    fn guarded(&mut self, body: &'p [Action], handler: &'p Handler) {
        let (mut alternatives, mut blocks) = (FxHashMap::default(), Vec::new());
        for (exceptions, actions) in &handler.alternatives {
            let block = self.code.cold_block();
            alternatives.extend(exceptions.iter().map(|&each| (self.unit.status(each), block)));
            blocks.push((block, actions));
        }
        let otherwise = handler.otherwise.as_ref().map(|actions| (self.code.cold_block(), actions));
        self.open_scope(ScopeKind::Handler {
            alternatives,
            otherwise: otherwise.map(|each| each.0),
        });
        self.actions(body);
        self.close_scope();
        let after = self.code.block();
        for (block, actions) in blocks.into_iter().chain(otherwise) {
            self.code.jump(after);
            self.code.switch_to(block);
            self.block(actions);
        }
        self.enter(after);
    }
}
