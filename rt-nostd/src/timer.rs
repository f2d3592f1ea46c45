//! Time supervisions (9.3) and the interrupts that they cause.

use core::cell::Cell;
use core::{iter, ptr};

use chill_abi::{Status, TimerKind};

use crate::clock::microseconds;
use crate::direction::Event;
use crate::handle::{Handle, fits};
use crate::kernel::Kernel;
use crate::process::Process;
use crate::queue::{Link, Queued};
use crate::wait::{Attempt, Wait};

/// The kernel's view of a [`chill_abi::Timer`].
pub(crate) struct Timer {
    link: Link<Self>,
    /// On the platform's clock.
    pub deadline: Cell<u64>,
    /// In microseconds.
    pub duration: u64,
    pub state: Cell<State>,
    /// Whether it supervises one delay only.
    delay_only: bool,
    pub owner: Handle<Process>,
    /// The timing action around this one.
    outer: Option<Handle<Self>>,
}

const _: () = assert!(fits::<Timer, chill_abi::Timer>());

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum State {
    /// AFTER ... DELAY, before its process waits.
    Dormant,
    /// Initiated; the next reading of the clock gives it a deadline.
    Undated,
    Armed,
    /// Its deadline has come, and a director will choose the moment of its expiry.
    Due,
    /// It interrupts once its process is timeoutable.
    Expired,
    /// Its process is unwinding to it.
    Interrupting,
    Ceased,
}

impl Queued for Timer {
    type Key = ();

    fn link(&self) -> &Link<Self> {
        &self.link
    }
}

impl Process {
    /// Begins the time interrupt of the supervision that expired first, if any has (9.3).
    #[inline]
    pub fn take_time_interrupt(&self) -> bool {
        self.timer_expired.get() && self.interrupt_by_first_expired()
    }

    #[cold]
    #[inline(never)]
    fn interrupt_by_first_expired(&self) -> bool {
        let first = iter::successors(self.timer.get(), |timer| timer.outer)
            .filter(|timer| timer.state.get() == State::Expired)
            .reduce(|inner, outer| if inner.deadline < outer.deadline { inner } else { outer });
        match first {
            Some(timer) => timer.state.set(State::Interrupting),
            None => self.timer_expired.set(false),
        }
        first.is_some()
    }

    fn delay_timer(&self) -> Option<Handle<Timer>> {
        self.timer.get().filter(|timer| timer.delay_only)
    }
}

impl Kernel<'_> {
    /// # Safety
    ///
    /// `timer` must stay in place, untouched, until `timer_end`.
    pub unsafe fn timer_start(
        &mut self,
        timer: *mut chill_abi::Timer,
        kind: TimerKind,
        milliseconds: i64,
    ) -> Status {
        // Such a cycle would initiate endless supervisions in one instant.
        if kind == TimerKind::Cycle && milliseconds <= 0 {
            return Status::TIMERFAIL;
        }
        let record = Timer {
            link: Link::new(()),
            deadline: Cell::new(0),
            duration: microseconds(milliseconds),
            state: Cell::new(State::Dormant),
            delay_only: kind == TimerKind::AfterDelay,
            owner: self.current,
            outer: self.current.timer.get(),
        };
        // SAFETY: the storage fits, and `timer_end` takes the timer out of every queue.
        let timer = unsafe { Handle::place(timer.cast(), record) };
        self.current.timer.set(Some(timer));
        self.enable_timers();
        match kind {
            TimerKind::After | TimerKind::Cycle => self.initiate(timer),
            TimerKind::At => self.initiate_at(timer, milliseconds),
            TimerKind::AfterDelay => {}
        }
        Status::OK
    }

    /// # Safety
    ///
    /// `timer` must be the innermost timer of the current process.
    pub unsafe fn timer_end(&mut self, timer: *mut chill_abi::Timer) -> u64 {
        // SAFETY: `timer_start` has initialised it.
        let timer = unsafe { Handle::new(timer.cast::<Timer>()) };
        let interrupted = timer.state.get() == State::Interrupting;
        self.cancel_timer(timer);
        self.current.timer.set(timer.outer);
        interrupted.into()
    }

    /// # Safety
    ///
    /// `timer` must have just ended by its own interrupt, and stay in place as for `timer_start`.
    pub unsafe fn timer_repeat(&mut self, timer: *mut chill_abi::Timer) {
        // SAFETY: `timer_start` has initialised it, and it has not been touched since it ended.
        let timer = unsafe { Handle::new(timer.cast::<Timer>()) };
        self.current.timer.set(Some(timer));
        self.note(timer.owner, |_| Event::SetTimer { microseconds: timer.duration });
        self.arm(timer, timer.deadline.get().saturating_add(timer.duration));
    }

    pub fn timers_suspend(&mut self) -> *mut chill_abi::Timer {
        self.current.timer.take().map_or(ptr::null_mut(), |timer| timer.address().as_ptr().cast())
    }

    /// # Safety
    ///
    /// `innermost` must come from the latest `timers_suspend` of the current process.
    pub unsafe fn timers_resume(&mut self, innermost: *mut chill_abi::Timer) {
        // SAFETY: the timer cannot have ended while it was set aside.
        let timer = (!innermost.is_null()).then(|| unsafe { Handle::new(innermost.cast()) });
        self.current.timer.set(timer);
        // One of them may have expired unseen.
        self.current.timer_expired.set(timer.is_some());
    }

    pub fn wait(&mut self, site: u64) -> Status {
        self.timeoutable(site, |_| Attempt::Waiting(Wait::Timeout))
    }

    pub fn expired(&mut self) -> Status {
        if self.current.timer.get().is_some() {
            self.poll_timers();
        }
        match self.current.take_time_interrupt() {
            true => Status::TIMEOUT,
            false => Status::OK,
        }
    }

    /// 9.3.1: with DELAY, a supervision begins when its process waits...
    #[inline]
    pub fn initiate_delay_timer(&mut self, process: Handle<Process>) {
        if let Some(timer) = process.delay_timer()
            && timer.state.get() == State::Dormant
        {
            self.initiate(timer);
        }
    }

    /// ...and ceases when it goes on.
    #[inline]
    pub fn cease_delay_timer(&mut self, process: Handle<Process>) {
        if let Some(timer) = process.delay_timer()
            && timer.state.get() != State::Interrupting
        {
            self.cancel_timer(timer);
        }
    }

    #[inline(always)]
    fn cancel_timer(&mut self, timer: Handle<Timer>) {
        if matches!(timer.state.get(), State::Undated | State::Armed | State::Due) {
            self.note(timer.owner, |_| Event::CancelTimer);
        }
        self.clock.cancel(timer);
    }

    /// Expires a timer that is in no queue, and interrupts its process if that is timeoutable.
    pub fn expire(&mut self, timer: Handle<Timer>) {
        let process = timer.owner;
        self.note(process, |_| Event::Timeout);
        timer.state.set(State::Expired);
        process.timer_expired.set(true);
        if process.wait.get().is_some_and(Wait::is_timeoutable) && process.take_time_interrupt() {
            process.result.set(Status::TIMEOUT.0);
            self.reactivate(process);
        }
    }
}
