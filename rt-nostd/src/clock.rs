//! When the clock is read, and what follows from a reading.
//!
//! Starting a relative timer does not read the clock: the timer gets its deadline from the next
//! reading, which comes within a slice. So it never expires early, most are cancelled before they
//! cost anything, and timers started together expire in the order of their durations however
//! slow the machine is.

use crate::deadlines::Deadlines;
use crate::direction::{Event, HOSTED};
use crate::handle::Handle;
use crate::kernel::{Flush, Kernel};
use crate::queue::Queue;
use crate::timer::{State, Timer};

const MICROSECONDS_PER_MILLISECOND: i64 = 1000;
/// Under a director that varies, deadlines within so many microseconds expire in any order.
const CLOSE: u64 = 250;

pub(crate) struct Clock {
    /// The latest reading, in microseconds.
    seen: u64,
    /// The microseconds from 1970 to the clock's zero, once they are needed.
    epoch: Option<i64>,
    /// Set by the first timer, so that a program without any links none of this.
    hooks: Option<&'static Hooks>,
    undated: Queue<Timer>,
    deadlines: Deadlines,
    pub due: Queue<Timer>,
}

struct Hooks {
    date: fn(&mut Kernel),
    poll: fn(&mut Kernel),
    sleep: fn(&mut Kernel),
}

/// A duration on the platform's clock. One too long for it lasts for ever.
pub(crate) fn microseconds(milliseconds: i64) -> u64 {
    (milliseconds.max(0) as u64).saturating_mul(MICROSECONDS_PER_MILLISECOND as u64)
}

impl Clock {
    pub const fn new() -> Self {
        let (undated, deadlines) = (Queue::new(), Deadlines::new());
        Self { seen: 0, epoch: None, hooks: None, undated, deadlines, due: Queue::new() }
    }

    #[inline(never)]
    pub fn cancel(&mut self, timer: Handle<Timer>) {
        match timer.state.replace(State::Ceased) {
            State::Undated => self.undated.remove(timer),
            State::Armed => self.deadlines.remove(timer),
            State::Due if HOSTED => self.due.remove(timer),
            State::Due | State::Dormant | State::Expired | State::Interrupting | State::Ceased => {}
        }
    }

    /// The hooks, if any timer has yet to expire.
    fn running(&self) -> Option<&'static Hooks> {
        let due = || HOSTED && self.due.first().is_some();
        let dated = || self.deadlines.next().is_some() || due();
        self.hooks.filter(|_| self.undated.first().is_some() || dated())
    }
}

impl Kernel<'_> {
    pub fn now(&mut self) -> i64 {
        let epoch = self.epoch();
        epoch.saturating_add_unsigned(self.read_clock()).div_euclid(MICROSECONDS_PER_MILLISECOND)
    }

    pub fn enable_timers(&mut self) {
        self.clock.hooks = Some(&Hooks {
            date: |kernel| _ = kernel.read_clock(),
            poll: |kernel| kernel.expire_all_due(),
            sleep: |kernel| kernel.sleep_for_next(),
        });
    }

    /// Expires every timer that is due.
    pub fn poll_timers(&mut self) {
        if let Some(hooks) = self.clock.running() {
            (hooks.poll)(self);
        }
    }

    /// Sleeps towards the next deadline. False if there is none.
    pub fn await_timer(&mut self) -> bool {
        self.clock.running().map(|hooks| (hooks.sleep)(self)).is_some()
    }

    /// Makes the time that the platform is about to spend count for every timer.
    pub fn before_blocking(&mut self) {
        if let Some(hooks) = self.clock.running() {
            (hooks.date)(self);
        }
    }

    /// Initiates a relative supervision.
    pub fn initiate(&mut self, timer: Handle<Timer>) {
        self.note(timer.owner, |_| Event::SetTimer { microseconds: timer.duration });
        if timer.duration == 0 {
            timer.deadline.set(self.clock.seen);
            return self.expire(timer);
        }
        timer.state.set(State::Undated);
        self.clock.undated.push(timer);
        // A program that has started no process may have no safepoints, and so no slices.
        if self.instances.started() == 1 {
            self.read_clock();
        }
    }

    /// Initiates a supervision that expires at, or after, a TIME (9.3.2).
    pub fn initiate_at(&mut self, timer: Handle<Timer>, time: i64) {
        let since_1970 = time.saturating_mul(MICROSECONDS_PER_MILLISECOND);
        let deadline = since_1970.saturating_sub(self.epoch()).max(0) as u64;
        let now = self.read_clock();
        self.note(timer.owner, |_| Event::SetTimer { microseconds: deadline.saturating_sub(now) });
        if deadline > now {
            return self.arm(timer, deadline);
        }
        timer.deadline.set(now);
        self.expire(timer);
    }

    pub fn arm(&mut self, timer: Handle<Timer>, deadline: u64) {
        timer.deadline.set(deadline);
        timer.state.set(State::Armed);
        if !self.clock.deadlines.insert(timer) {
            self.expire(timer);
        }
    }

    fn read_clock(&mut self) -> u64 {
        let now = self.platform.now();
        self.clock.seen = now;
        while let Some(timer) = self.clock.undated.pop() {
            self.arm(timer, now.saturating_add(timer.duration));
        }
        now
    }

    fn epoch(&mut self) -> i64 {
        *self.clock.epoch.get_or_insert_with(|| {
            let since_1970 =
                self.platform.wall_clock().saturating_mul(MICROSECONDS_PER_MILLISECOND);
            since_1970.saturating_sub_unsigned(self.platform.now())
        })
    }

    fn expire_all_due(&mut self) {
        let now = self.read_clock();
        self.expire_gathered();
        while self.clock.deadlines.next().is_some_and(|next| next <= now) {
            self.expire_next();
        }
    }

    /// Takes one deadline at a time, even after oversleeping several, so that an answer which an
    /// earlier timer brings about still beats a later timer.
    fn sleep_for_next(&mut self) {
        let now = self.read_clock();
        match self.clock.deadlines.next() {
            Some(next) if next > now => {
                self.flush(Flush::Pause);
                self.platform.sleep_until(next);
            }
            Some(next) if self.varies() => self.gather_due(next.saturating_add(CLOSE)),
            _ => self.expire_next(),
        }
    }

    /// Ends a slice under a director that varies. It can put a timer off for one slice.
    pub fn renew_due(&mut self) {
        self.expire_gathered();
        let now = self.read_clock();
        self.gather_due(now);
    }

    fn expire_gathered(&mut self) {
        while HOSTED && let Some(timer) = self.clock.due.pop() {
            self.expire(timer);
        }
    }

    /// Leaves it to the director to expire the timers up to this deadline.
    fn gather_due(&mut self, last: u64) {
        while let Some(next) = self.clock.deadlines.next().filter(|&next| next <= last) {
            self.platform.sleep_until(next);
            let timers = self.clock.deadlines.advance();
            while let Some(timer) = timers.pop() {
                timer.state.set(State::Due);
                self.clock.due.push(timer);
            }
        }
    }

    fn expire_next(&mut self) {
        let due = self.clock.deadlines.advance();
        while let Some(timer) = due.pop() {
            // Waking a process for one timer cancels its DELAY timer, which may be due as well.
            if timer.state.get() != State::Ceased {
                self.expire(timer);
            }
        }
    }
}
