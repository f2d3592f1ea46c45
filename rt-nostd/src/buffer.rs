//! Sending to (6.18.3) and receiving from (6.19.3) buffers.

use core::cell::Cell;
use core::cmp::Reverse;

use chill_abi::{Reply, Status};

use crate::choice::{Choice, Choices};
use crate::direction::{Carrier, Event};
use crate::handle::{Handle, fits};
use crate::kernel::Kernel;
use crate::message::{Envelope, Inbox, Message, Payload, Urgency};
use crate::process::Process;
use crate::queue::Queue;
use crate::task::Role;
use crate::wait::{Attempt, Wait};

/// The kernel's view of a [`chill_abi::Buffer`]. All zeros is valid.
pub(crate) struct Buffer {
    values: Queue<Message>,
    stored: Cell<u64>,
    senders: Queue<Choice<Self>>,
    receivers: Queue<Choice<Self>>,
}

const _: () = assert!(fits::<Buffer, chill_abi::Buffer>());

/// A value whose sender is delayed because the buffer is full.
#[derive(Clone, Copy)]
struct Unsent {
    process: Handle<Process>,
    envelope: Envelope,
    value: Payload,
}

/// A value that could be received.
#[derive(Clone, Copy)]
enum Offer {
    Stored(Handle<Message>),
    Unsent(Unsent),
}

/// An offer, with the alternative that would take it.
type Located = (Handle<Choice<Buffer>>, Handle<Buffer>, Offer);

impl Unsent {
    fn of(choice: Handle<Choice<Buffer>>) -> Option<Self> {
        let process = choice.process;
        let Some(Wait::Room { value, age, .. }) = process.wait.get() else { return None };
        let (priority, sender) = (choice.priority(), process.instance);
        Some(Self { process, envelope: Envelope { priority, signal: 0, sender, age }, value })
    }
}

impl Offer {
    fn envelope(&self) -> Envelope {
        match self {
            Self::Stored(message) => message.envelope(),
            Self::Unsent(unsent) => unsent.envelope,
        }
    }

    fn urgency(&self) -> Urgency {
        (self.envelope().priority, Reverse(self.envelope().age))
    }
}

impl Buffer {
    pub fn withdraw_sender(&self, choice: Handle<Choice<Self>>) {
        self.senders.remove(choice);
    }

    pub fn withdraw_receiver(&self, choice: Handle<Choice<Self>>) {
        self.receivers.remove(choice);
    }

    fn best_offer(&self) -> Option<Offer> {
        let unsent = self.senders.first().and_then(Unsent::of);
        match (self.values.first().map(Offer::Stored), unsent.map(Offer::Unsent)) {
            (Some(stored), Some(unsent)) if unsent.urgency() > stored.urgency() => Some(unsent),
            (stored, unsent) => stored.or(unsent),
        }
    }

    fn offers(&self, priority: u64) -> impl Iterator<Item = Offer> + use<> {
        let wanted = move |offer: &Offer| offer.envelope().priority == priority;
        let stored = self.values.foremost().map(Offer::Stored).take_while(wanted);
        let unsent = self.senders.foremost().filter_map(Unsent::of).map(Offer::Unsent);
        stored.chain(unsent.take_while(wanted))
    }
}

impl Kernel<'_> {
    /// # Safety
    ///
    /// The pointers must be as [`chill_abi::Service::BufferSend`] says until the process goes on.
    pub unsafe fn buffer_send(
        &mut self,
        choice: *mut chill_abi::Choice,
        value: *const u8,
        size: u64,
        priority: u64,
        site: u64,
    ) -> Status {
        // SAFETY: the caller vouches for both, and `reactivate` forgets them.
        let (choices, value) = unsafe {
            (Choices::<Buffer>::adopt(choice, 1, self.current, priority), Payload::new(value, size))
        };
        self.timeoutable(site, |kernel| {
            let Some((choice, buffer)) = choices.located().next() else {
                return Attempt::Done(Status::EMPTY);
            };
            let envelope = kernel.envelope(kernel.current.instance, priority, 0);
            kernel.note(kernel.current, |kernel| {
                let (text, place) = (choice.record().text(), kernel.place(site as u32));
                let carrier = Carrier::Buffer { text, place };
                Event::Send { carrier, priority, value: value.bytes(), age: envelope.age }
            });
            if let Some(receiver) = kernel.select(&buffer.receivers)
                && let Some(Wait::Value { choices, inbox }) = receiver.process.wait.get()
            {
                inbox.deliver(choices.alternative(receiver), envelope.sender, value);
                kernel.note(receiver.process, |_| Event::Receive { age: envelope.age });
                kernel.reactivate(receiver.process);
                Attempt::Done(Status::OK)
            } else if buffer.stored.get() < choice.capacity {
                Attempt::Done(kernel.store(&buffer, envelope, value))
            } else {
                buffer.senders.push(choice);
                Attempt::Waiting(Wait::Room { choices, value, age: envelope.age })
            }
        })
    }

    /// # Safety
    ///
    /// The pointers must be as [`chill_abi::Service::BufferReceive`] says until the process goes on.
    pub unsafe fn buffer_receive(
        &mut self,
        choices: *mut chill_abi::Choice,
        count: u64,
        reply: *mut Reply,
        value: *mut u8,
        may_wait: u64,
        site: u64,
    ) -> Status {
        // SAFETY: the caller vouches for all three, and `reactivate` forgets them.
        let (choices, inbox) = unsafe {
            (Choices::<Buffer>::adopt(choices, count, self.current, 0), Inbox::new(reply, value))
        };
        if may_wait == 0 {
            if !self.take_value(choices, inbox) {
                inbox.deliver_else();
            }
            return self.without_waiting(Status::OK);
        }
        self.timeoutable(site, |kernel| {
            if kernel.take_value(choices, inbox) {
                return Attempt::Done(Status::OK);
            }
            choices.located().for_each(|(choice, buffer)| buffer.receivers.push(choice));
            Attempt::Waiting(Wait::Value { choices, inbox })
        })
    }

    /// # Safety
    ///
    /// `buffer` must be a buffer location.
    pub unsafe fn buffer_release(&mut self, buffer: *mut chill_abi::Buffer) {
        // SAFETY: the caller vouches for the location, which only the kernel has written.
        let buffer = unsafe { &*buffer.cast::<Buffer>() };
        Choice::detach_all(&buffer.senders);
        Choice::detach_all(&buffer.receivers);
        self.discard_messages(&buffer.values);
        buffer.stored.set(0);
    }

    /// # Safety
    ///
    /// `buffer` must be a buffer location.
    pub unsafe fn buffer_length(&mut self, buffer: *mut chill_abi::Buffer) -> u64 {
        // SAFETY: as in `buffer_release`.
        let buffer = unsafe { &*buffer.cast::<Buffer>() };
        buffer.stored.get() + buffer.senders.count() as u64
    }

    /// Delivers the most urgent value that any of the buffers offers, if there is one.
    fn take_value(&mut self, choices: Choices<Buffer>, inbox: Inbox) -> bool {
        let best = choices
            .located()
            .filter_map(|(choice, buffer)| Some((choice, buffer, buffer.best_offer()?)))
            .reduce(|best, next| if next.2.urgency() > best.2.urgency() { next } else { best });
        let Some(best) = best else { return false };
        // A task takes its calls in order, and the last of them ends it.
        let open = self.varies() && self.current.role.get() == Role::Process;
        let (choice, buffer, offer) = if open { self.any_offer(choices, best) } else { best };
        self.note(self.current, |_| Event::Receive { age: offer.envelope().age });
        let alternative = choices.alternative(choice);
        match offer {
            Offer::Unsent(unsent) => {
                inbox.deliver(alternative, unsent.envelope.sender, unsent.value);
                self.reactivate(unsent.process);
            }
            Offer::Stored(message) => {
                inbox.deliver(alternative, message.sender, Message::payload(message));
                self.free_message(&buffer.values, message);
                buffer.stored.update(|stored| stored - 1);
                // 6.19.3: the most urgent delayed sender takes the place, and the block just freed.
                let unsent = self.select(&buffer.senders).and_then(Unsent::of);
                if let Some(Unsent { process, envelope, value }) = unsent {
                    process.result.set(self.store(&buffer, envelope, value).0);
                    self.reactivate(process);
                }
            }
        }
        true
    }

    /// A director's choice among the offers that have the priority of the best.
    #[cold]
    fn any_offer(&mut self, choices: Choices<Buffer>, best: Located) -> Located {
        let priority = best.2.envelope().priority;
        let line = |(choice, buffer): (_, Handle<Buffer>)| {
            buffer.offers(priority).map(move |offer| (offer.envelope(), (choice, buffer, offer)))
        };
        self.any_value(|| choices.located().map(line)).unwrap_or(best)
    }

    fn store(&mut self, buffer: &Buffer, envelope: Envelope, value: Payload) -> Status {
        let Some(message) = self.create_message(envelope, value) else { return Status::SPACEFAIL };
        buffer.values.push(message);
        buffer.stored.update(|stored| stored + 1);
        Status::OK
    }
}
