//! Events: DELAY, DELAY CASE and CONTINUE (6.15 to 6.17).

use core::cell::Cell;
use core::ptr;

use chill_abi::{Instance, Reply, Status};

use crate::choice::{Choice, Choices};
use crate::handle::{Handle, fits};
use crate::kernel::Kernel;
use crate::message::{Inbox, Payload};
use crate::queue::Queue;
use crate::wait::{Attempt, Wait};

/// The kernel's view of a [`chill_abi::Event`]. All zeros is valid.
pub(crate) struct Event {
    delayed: Queue<Choice<Self>>,
    count: Cell<u64>,
}

const _: () = assert!(fits::<Event, chill_abi::Event>());

impl Event {
    fn admit(&self, choice: Handle<Choice<Self>>) {
        self.delayed.push(choice);
        self.count.update(|count| count + 1);
    }

    pub fn is_awaited(&self) -> bool {
        self.count.get() > 0
    }

    pub fn withdraw(&self, choice: Handle<Choice<Self>>) {
        self.delayed.remove(choice);
        self.count.update(|count| count - 1);
    }
}

impl Kernel<'_> {
    /// # Safety
    ///
    /// The pointers must be as [`chill_abi::Service::Delay`] says until the process goes on.
    pub unsafe fn delay(
        &mut self,
        choices: *mut chill_abi::Choice,
        count: u64,
        priority: u64,
        reply: *mut Reply,
        site: u64,
    ) -> Status {
        // SAFETY: the caller vouches for both records, and an event delivers no value.
        let (choices, inbox) = unsafe {
            let choices = Choices::<Event>::adopt(choices, count, self.current, priority);
            (choices, Inbox::new(reply, ptr::null_mut()))
        };
        if choices.located().any(|(choice, event)| event.count.get() >= choice.capacity) {
            return self.without_waiting(Status::DELAYFAIL);
        }
        self.timeoutable(site, |_| {
            for (choice, event) in choices.located() {
                // A process counts once towards the length of an event that it names twice.
                let mut earlier = choices.located().take_while(|&(other, _)| other != choice);
                match earlier.any(|(_, other)| other == event) {
                    true => choice.location.set(None),
                    false => event.admit(choice),
                }
            }
            Attempt::Waiting(Wait::Event { choices, inbox })
        })
    }

    /// # Safety
    ///
    /// `event` must be an event location.
    pub unsafe fn continue_event(&mut self, event: *mut chill_abi::Event) {
        // SAFETY: the caller vouches for the location, which only the kernel has written.
        self.continue_one(unsafe { &*event.cast::<Event>() }, self.current.instance);
    }

    /// False if no process is delayed on the event.
    #[inline]
    pub fn continue_one(&mut self, event: &Event, sender: Instance) -> bool {
        let choice = self.select(&event.delayed);
        self.note_continue(sender, choice);
        if let Some(choice) = choice
            && let Some(Wait::Event { choices, inbox }) = choice.process.wait.get()
        {
            inbox.deliver(choices.alternative(choice), sender, Payload::NONE);
            self.reactivate(choice.process);
            return true;
        }
        false
    }

    /// # Safety
    ///
    /// `event` must be an event location.
    pub unsafe fn event_release(&mut self, event: *mut chill_abi::Event) {
        // SAFETY: as in `continue_event`.
        let event = unsafe { &*event.cast::<Event>() };
        Choice::detach_all(&event.delayed);
        event.count.set(0);
    }

    /// # Safety
    ///
    /// `event` must be an event location.
    pub unsafe fn event_length(&mut self, event: *mut chill_abi::Event) -> u64 {
        // SAFETY: as in `continue_event`.
        unsafe { &*event.cast::<Event>() }.count.get()
    }
}
