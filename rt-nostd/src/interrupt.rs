//! Interrupt lines, each delivered once to whatever has armed it.
//!
//! The platform's handler only sets [`INTERRUPTED`]. Lines are taken in `dispatch`, where no
//! service is half done, and are masked from then until they are armed again.

use core::cell::Cell;
use core::sync::atomic::Ordering::Relaxed;
use core::{iter, ptr};

use chill_abi::{Instance, Status};

use crate::event::Event;
use crate::handle::Handle;
use crate::kernel::{Flush, Kernel};
use crate::platform::INTERRUPTED;

#[derive(Default)]
pub(crate) struct Interrupts {
    /// Set by the first line, so that a program without any links none of this.
    hooks: Option<&'static Hooks>,
    /// Every line that has been armed or raised, in that order.
    first: Option<Handle<Line>>,
    /// False only if no line is both raised and armed.
    due: bool,
}

struct Hooks {
    poll: fn(&mut Kernel),
    sleep: fn(&mut Kernel) -> bool,
}

struct Line {
    number: u32,
    raised: Cell<bool>,
    target: Cell<Option<Target>>,
    next: Cell<Option<Handle<Line>>>,
}

#[derive(Clone, Copy)]
enum Target {
    Signal { signal: u32, to: Instance },
    Event(Handle<Event>),
}

impl Kernel<'_> {
    pub fn interrupt_signal(&mut self, line: u64, signal: u64) -> Status {
        let (signal, receiver) = (signal as u32, self.current);
        if !self.program.signal(signal).is_some_and(|info| info.admits(receiver.definition)) {
            return Status::SENDFAIL;
        }
        self.arm_line(line as u32, Target::Signal { signal, to: receiver.instance })
    }

    /// # Safety
    ///
    /// `event` must be an event location that lasts for the rest of the run.
    pub unsafe fn interrupt_event(&mut self, line: u64, event: *mut chill_abi::Event) -> Status {
        // SAFETY: the caller vouches for the location.
        self.arm_line(line as u32, Target::Event(unsafe { Handle::new(event.cast()) }))
    }

    pub fn interrupt_raise(&mut self, line: u64) -> Status {
        let Some(line) = self.line(line as u32) else { return Status::SPACEFAIL };
        line.raised.set(true);
        self.interrupts.due = true;
        Status::OK
    }

    /// Delivers every line that is raised and armed.
    #[inline]
    pub fn poll_interrupts(&mut self) {
        if let Some(hooks) = self.interrupts.hooks {
            (hooks.poll)(self);
        }
    }

    /// Sleeps towards an interrupt. False if none could wake a process.
    pub fn await_interrupt(&mut self) -> bool {
        self.interrupts.hooks.is_some_and(|hooks| (hooks.sleep)(self))
    }

    fn arm_line(&mut self, number: u32, target: Target) -> Status {
        let Some(line) = self.line(number) else { return Status::SPACEFAIL };
        if self.platform.has_devices() && !self.platform.unmask_interrupt(number) {
            return Status::RANGEFAIL;
        }
        line.target.set(Some(target));
        self.interrupts.due |= line.raised.get();
        Status::OK
    }

    fn lines(&self) -> impl Iterator<Item = Handle<Line>> + use<> {
        iter::successors(self.interrupts.first, |line| line.next.get())
    }

    /// The record of a line, which is made on first use.
    fn line(&mut self, number: u32) -> Option<Handle<Line>> {
        if let Some(line) = self.lines().find(|line| line.number == number) {
            return Some(line);
        }
        let block = self.storage.allocate(size_of::<Line>())?;
        let (raised, target, next) = Default::default();
        // SAFETY: the block has room for the record, and is never freed.
        let line =
            unsafe { Handle::place(block.cast().as_ptr(), Line { number, raised, target, next }) };
        match self.lines().last() {
            Some(last) => last.next.set(Some(line)),
            None => self.interrupts.first = Some(line),
        }
        self.interrupts.hooks = Some(&Hooks {
            poll: |kernel| kernel.serve_lines(),
            sleep: |kernel| kernel.sleep_for_line(),
        });
        Some(line)
    }

    fn serve_lines(&mut self) {
        if INTERRUPTED.load(Relaxed) != 0 {
            INTERRUPTED.store(0, Relaxed);
            while let Some(number) = self.platform.take_interrupt() {
                self.lines()
                    .filter(|line| line.number == number)
                    .for_each(|it| it.raised.set(true));
                self.interrupts.due = true;
            }
        }
        if !core::mem::take(&mut self.interrupts.due) {
            return;
        }
        for line in self.lines().filter(|line| line.raised.get()) {
            match line.target.get().map(|target| self.deliver(target)) {
                Some(true) => {
                    line.raised.set(false);
                    line.target.set(None);
                    self.platform.mask_interrupt(line.number);
                }
                Some(false) => self.interrupts.due = true,
                None => {}
            }
        }
    }

    /// False if it has to be tried again: nobody is delayed on the event yet, or memory is short.
    fn deliver(&mut self, target: Target) -> bool {
        match target {
            Target::Signal { signal, to } => {
                // SAFETY: the signal of an interrupt has no values, so nothing is read.
                let status = unsafe { self.post(Instance::NULL, signal, to, 0, ptr::null()) };
                status != Status::SPACEFAIL
            }
            Target::Event(event) => self.continue_one(&event, Instance::NULL),
        }
    }

    fn sleep_for_line(&mut self) -> bool {
        let can_wake = |line: &Handle<Line>| match line.target.get() {
            _ if line.raised.get() => false,
            Some(Target::Signal { to, .. }) => self.instances.find(to).is_some(),
            Some(Target::Event(event)) => event.is_awaited(),
            None => false,
        };
        let Some(line) = self.lines().find(can_wake) else { return false };
        if self.platform.has_devices() {
            self.flush(Flush::Pause);
            self.platform.sleep_until(u64::MAX);
        } else {
            self.report_deadlock();
            self.report_unwired_line(line.number);
        }
        true
    }
}
