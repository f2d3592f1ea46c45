//! The actions of the running process. Every record is leaked, so it outlives any wait.

use chill_abi::{Buffer, Choice, Event, Instance, Region, Reply, Status, Timer, TimerKind};

use super::{IN_WORKER as SITE, Rig};

/// An event, buffer or region.
pub struct Location<T> {
    pub record: *mut T,
    capacity: u64,
}

impl<T: Default> Location<T> {
    pub fn new() -> Self {
        Self::of_length(Choice::UNBOUNDED)
    }

    pub fn of_length(capacity: u64) -> Self {
        Self { record: leak(T::default()), capacity }
    }
}

/// Where a receive or a delay is answered.
pub struct Answer {
    reply: *mut Reply,
    value: *mut u64,
}

impl Answer {
    const NONE: u64 = u64::MAX - 1;

    fn new() -> Self {
        let reply = Reply { alternative: Self::NONE, sender: Instance::NULL };
        Self { reply: leak(reply), value: leak(0) }
    }

    /// The alternative, the sender and the value.
    pub fn get(&self) -> Option<(u64, Instance, u64)> {
        // SAFETY: both are leaked and initialised.
        let (Reply { alternative, sender }, value) = unsafe { (*self.reply, *self.value) };
        (alternative != Self::NONE).then_some((alternative, sender, value))
    }

    pub fn value(&self) -> Option<u64> {
        self.get().filter(|answer| answer.0 != Reply::ELSE).map(|answer| answer.2)
    }
}

impl Rig {
    pub fn send(&mut self, signal: u32, to: Instance, priority: u64, value: u64) -> Status {
        let value = (&raw const value).cast();
        // SAFETY: every signal carries 8 bytes, which are copied during the call.
        self.call(|kernel| unsafe { kernel.send(signal.into(), to, priority, value) })
    }

    pub fn receive(&mut self, signals: &'static [u32]) -> Answer {
        self.receive_case(signals, 1)
    }

    pub fn receive_or_else(&mut self, signals: &'static [u32]) -> Answer {
        self.receive_case(signals, 0)
    }

    fn receive_case(&mut self, signals: &'static [u32], may_wait: u64) -> Answer {
        let answer @ Answer { reply, value } = Answer::new();
        let (first, count) = (signals.as_ptr(), signals.len() as u64);
        // SAFETY: the list is static and the answer is leaked.
        self.call(|k| unsafe { k.receive(first, count, reply, value.cast(), may_wait, SITE) });
        answer
    }

    pub fn delay(&mut self, events: &[&Location<Event>], priority: u64) -> Answer {
        let (answer, (first, count)) = (Answer::new(), choices(events));
        // SAFETY: the records are leaked.
        self.call(|kernel| unsafe { kernel.delay(first, count, priority, answer.reply, SITE) });
        answer
    }

    pub fn continue_event(&mut self, event: &Location<Event>) {
        // SAFETY: the event is leaked.
        self.perform(|kernel| unsafe { kernel.continue_event(event.record) });
    }

    pub fn put(&mut self, buffer: &Location<Buffer>, priority: u64, value: u64) -> Status {
        let (choice, value) = (choices(&[buffer]).0, leak(value).cast());
        // SAFETY: the records are leaked.
        self.call(|kernel| unsafe { kernel.buffer_send(choice, value, 8, priority, SITE) })
    }

    pub fn get(&mut self, buffers: &[&Location<Buffer>]) -> Answer {
        self.get_case(buffers, 1)
    }

    pub fn get_or_else(&mut self, buffers: &[&Location<Buffer>]) -> Answer {
        self.get_case(buffers, 0)
    }

    fn get_case(&mut self, buffers: &[&Location<Buffer>], may_wait: u64) -> Answer {
        let (answer, (first, count)) = (Answer::new(), choices(buffers));
        let (reply, value) = (answer.reply, answer.value.cast());
        // SAFETY: the records are leaked.
        self.call(|k| unsafe { k.buffer_receive(first, count, reply, value, may_wait, SITE) });
        answer
    }

    pub fn enter(&mut self, region: &Location<Region>) {
        // SAFETY: the region is leaked and the name is static.
        self.perform(|kernel| unsafe {
            kernel.region_enter(region.record, c"pool".as_ptr(), SITE)
        });
    }

    pub fn leave(&mut self, region: &Location<Region>) {
        // SAFETY: the region is leaked.
        self.perform(|kernel| unsafe { kernel.region_leave(region.record) });
    }

    pub fn timer(&mut self, kind: TimerKind, milliseconds: i64) -> *mut Timer {
        let timer = leak(Timer::default());
        // SAFETY: the timer is leaked.
        assert_eq!(unsafe { self.kernel.timer_start(timer, kind, milliseconds) }, Status::OK);
        timer
    }

    pub fn after(&mut self, milliseconds: i64) -> *mut Timer {
        self.timer(TimerKind::After, milliseconds)
    }

    /// Returns whether it was this timer that interrupted.
    pub fn end_timer(&mut self, timer: *mut Timer) -> bool {
        // SAFETY: it comes from `timer`.
        unsafe { self.kernel.timer_end(timer) == 1 }
    }

    pub fn wait(&mut self) {
        self.call(|kernel| kernel.wait(SITE));
    }

    pub fn expired(&mut self) -> bool {
        self.call(|kernel| kernel.expired()) == Status::TIMEOUT
    }
}

fn choices<T>(locations: &[&Location<T>]) -> (*mut Choice, u64) {
    let texts = [c"first", c"second", c"third"];
    let choices = locations.iter().zip(texts).map(|(location, text)| Choice {
        location: location.record.cast(),
        capacity: location.capacity,
        text: text.as_ptr(),
        links: [u64::MAX; 5],
    });
    (choices.collect::<Vec<_>>().leak().as_mut_ptr(), locations.len() as u64)
}

fn leak<T>(value: T) -> *mut T {
    Box::into_raw(Box::new(value))
}
