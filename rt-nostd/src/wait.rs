//! Delaying (11.3) and re-activation (11.4), which signals, buffers, events and timers share.

use chill_abi::Status;

use crate::buffer::Buffer;
use crate::choice::Choices;
use crate::event::Event;
use crate::handle::Handle;
use crate::kernel::Kernel;
use crate::message::{Inbox, Payload};
use crate::process::Process;
use crate::region::Region;

/// What a process that is not ready waits for. The records are in the frame of its call.
#[derive(Clone, Copy)]
pub(crate) enum Wait {
    Signal { signals: Handle<[u32]>, inbox: Inbox },
    Event { choices: Choices<Event>, inbox: Inbox },
    Value { choices: Choices<Buffer>, inbox: Inbox },
    Room { choices: Choices<Buffer>, value: Payload, age: u64 },
    Timeout,
    Region(Handle<Region>),
    Quiet,
}

impl Wait {
    /// 9.2: a process that is only suspended on a region is not timeoutable.
    pub fn is_timeoutable(self) -> bool {
        !matches!(self, Self::Region(_) | Self::Quiet)
    }
}

/// The outcome of trying an action that may have to wait.
pub(crate) enum Attempt {
    Done(Status),
    /// The process has joined the queues that this names.
    Waiting(Wait),
}

impl Kernel<'_> {
    /// Performs an action at a point where the current process is timeoutable (9.2).
    #[inline]
    pub fn timeoutable(&mut self, site: u64, action: impl FnOnce(&mut Self) -> Attempt) -> Status {
        if self.current.take_time_interrupt() {
            return Status::TIMEOUT;
        }
        match action(self) {
            Attempt::Done(status) => self.without_waiting(status),
            Attempt::Waiting(wait) => {
                self.current.wait.set(Some(wait));
                self.delay_current(site)
            }
        }
    }

    /// Completes an action that might have waited and did not.
    pub fn without_waiting(&mut self, status: Status) -> Status {
        self.cease_delay_timer(self.current);
        status
    }

    /// Takes a delayed process out of every queue that it is in (6.15, 6.18), and lets it go on.
    pub fn reactivate(&mut self, process: Handle<Process>) {
        match process.wait.take() {
            Some(Wait::Event { choices, .. }) => choices.withdraw(Event::withdraw),
            Some(Wait::Value { choices, .. }) => choices.withdraw(Buffer::withdraw_receiver),
            Some(Wait::Room { choices, .. }) => choices.withdraw(Buffer::withdraw_sender),
            Some(Wait::Signal { .. } | Wait::Timeout | Wait::Region(_) | Wait::Quiet) | None => {}
        }
        self.cease_delay_timer(process);
        self.resume_in_region(process);
    }

    /// Returns the status that the process will see, unless a time interrupt replaces it.
    fn delay_current(&mut self, site: u64) -> Status {
        let process = self.current;
        self.stop_running(site);
        self.note_wait(process);
        // 9.4.3: in WAIT a process remains active, so it keeps its region.
        if !matches!(process.wait.get(), Some(Wait::Timeout)) {
            self.release_latest_region(process);
        }
        process.result.set(Status::OK.0);
        self.initiate_delay_timer(process);
        Status(process.result.get())
    }
}
