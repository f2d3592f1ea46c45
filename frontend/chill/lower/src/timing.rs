//! Time supervision (clause 9).
//!
//! A time interrupt unwinds as the status `TIMEOUT`, until a timer says that it is its own.

use crate::emit::Cell;
use crate::function::Function;
use crate::place::Operand;
use crate::scope::{Cleanup, ScopeKind};
use chill_abi::{MAX_DURATION, Service, Status, TimerKind};
use chill_middle::{self as ir, Scalar};
use chill_model::{Action, ActionKind, Block, Location, ModeId, Supervision, Value};

/// Year, month, day, hour, minute and second.
const TIME_COMPONENTS: usize = 6;

/// The time supervision of one timing action.
#[derive(Clone, Copy)]
pub struct Timer {
    record: ir::Value,
    kind: TimerKind,
    time: ir::Value,
    /// Whether it has been initiated.
    running: Cell,
}

impl<'p> Function<'_, 'p> {
    pub fn timed(
        &mut self,
        supervision: Supervision,
        time: &'p Value,
        body: &'p Block,
        timeout: &'p Block,
    ) {
        let kind = match supervision {
            Supervision::After => TimerKind::After,
            Supervision::AfterDelay => TimerKind::AfterDelay,
            Supervision::At => TimerKind::At,
        };
        let (timer, interrupted) = self.open_timer(kind, time);
        // With DELAY, a wait within the operands of the delaying action is not supervised (9.3.1).
        if supervision == Supervision::AfterDelay && starts_with_wait(&body.actions) {
            self.pending_timer = Some(timer);
        } else {
            self.start_timer(timer);
        }
        self.block(body);
        self.close_scope();
        let after = self.code.block();
        self.code.jump(after);
        self.take_interrupt(timer, interrupted);
        self.block(timeout);
        self.enter(after);
    }

    pub fn cycle(&mut self, period: &'p Value, body: &'p Block) {
        let (timer, interrupted) = self.open_timer(TimerKind::Cycle, period);
        self.start_timer(timer);
        let head = self.loop_head();
        self.block(body);
        self.wait();
        self.close_scope();
        self.take_interrupt(timer, interrupted);
        self.code.service(Service::TimerRepeat, &[timer.record]);
        self.code.jump(head);
    }

    pub fn wait(&mut self) {
        let site = self.code.site();
        self.timeoutable(Service::Wait, &[site], &[]);
        self.code.unreachable();
    }

    /// Calls a service that a time interrupt can end, and that can fail with these exceptions.
    pub fn timeoutable(
        &mut self,
        service: Service,
        arguments: &[ir::Value],
        exceptions: &[Status],
    ) {
        if let Some(timer) = self.pending_timer.take() {
            self.start_timer(timer);
        }
        let status = self.code.service(service, arguments)[0];
        self.check_status(status, &[exceptions, &[Status::TIMEOUT]].concat());
    }

    /// Ends a supervision, and gives a Bool: whether the interrupt that is unwinding is its own.
    pub fn end_timer(&mut self, timer: Timer) -> ir::Value {
        self.passes(|this, foreign| {
            let running = this.get(timer.running);
            this.unless_goto(running, foreign);
            let own = this.code.service(Service::TimerEnd, &[timer.record])[0];
            let own = this.is_nonzero(own);
            this.unless_goto(own, foreign);
        })
    }

    pub fn duration(&mut self, count: &'p Value, unit: u64) -> ir::Value {
        let count = self.number(count);
        self.confine(count, (0, (MAX_DURATION as u64 / unit).into()), Status::RANGEFAIL);
        self.times(count.value, unit)
    }

    pub fn absolute_time(&mut self, components: &'p [Value]) -> ir::Value {
        if components.is_empty() {
            return self.code.service(Service::Now, &[])[0];
        }
        let values: Vec<_> = components.iter().map(|each| self.number(each).value).collect();
        let (record, time) = (self.scratch(8 * values.len() as u64), self.scratch(8));
        self.store_words(record, &values);
        let count = self.word(values.len() as u64);
        let status = self.code.service(Service::Abstime, &[record, count, time])[0];
        self.check_status(status, &[Status::RANGEFAIL]);
        self.code.load(Scalar::I64, time, 0)
    }

    pub fn split_time(&mut self, time: &'p Value, targets: &'p [Location]) {
        let time = self.scalar(time);
        let places: Vec<_> = targets.iter().map(|target| self.location(target)).collect();
        let record = self.scratch(8 * TIME_COMPONENTS as u64);
        self.code.service(Service::Inttime, &[time, record]);
        for (place, index) in places.iter().zip(TIME_COMPONENTS - places.len()..) {
            let component = self.code.load(Scalar::I64, record, 8 * index as i32);
            self.assign_operand(*place, Operand::Scalar(ModeId::LONG, component));
        }
    }

    /// Opens the scope of a timing action, and gives the block that its time interrupts go to.
    fn open_timer(&mut self, kind: TimerKind, time: &'p Value) -> (Timer, ir::Block) {
        let (time, no) = (self.scalar(time), self.code.bool(false));
        let record = self.scratch(size_of::<chill_abi::Timer>() as u64);
        let (timer, interrupted) =
            (Timer { record, kind, time, running: self.cell(no) }, self.code.block());
        self.open_scope(ScopeKind::Timer { interrupted });
        self.defer(Cleanup::EndTimer(timer));
        (timer, interrupted)
    }

    fn start_timer(&mut self, timer: Timer) {
        let running = self.get(timer.running);
        let idle = self.not(running);
        self.when(idle, |this| {
            let kind = this.word(timer.kind as u64);
            let status = this.code.service(Service::TimerStart, &[timer.record, kind, timer.time]);
            this.check_status(status[0], &[Status::TIMERFAIL]);
            let yes = this.code.bool(true);
            this.set(timer.running, yes);
        });
    }

    /// Goes on, outside the scope of a timer, with its own interrupt. Another goes further out.
    fn take_interrupt(&mut self, timer: Timer, interrupted: ir::Block) {
        self.code.switch_to(interrupted);
        let (own, foreign) = (self.end_timer(timer), self.code.cold_block());
        self.unless_goto(own, foreign);
        self.aside(foreign, |this| this.cause(Status::TIMEOUT));
    }
}

/// Whether the first action is one that calls a timeoutable service itself.
fn starts_with_wait(actions: &[Action]) -> bool {
    use ActionKind::*;
    match actions.iter().map(|action| &action.kind).find(|kind| !matches!(kind, Label(_))) {
        Some(Guarded { body, .. }) => starts_with_wait(body),
        Some(Delay { .. } | SendBuffer { .. } | ReceiveSignal(_) | ReceiveBuffer(_)) => true,
        _ => false,
    }
}
