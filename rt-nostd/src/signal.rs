//! Sending (6.18.2) and receiving (6.19.2) signals.

use core::ptr;

use chill_abi::{Instance, Reply, Status};

use crate::direction::Event;
use crate::handle::Handle;
use crate::kernel::Kernel;
use crate::message::{Inbox, Message, Payload};
use crate::queue::Queue;
use crate::wait::{Attempt, Wait};

impl Kernel<'_> {
    /// # Safety
    ///
    /// `payload` must hold as many bytes as the signal's definition says.
    #[inline]
    pub unsafe fn send(
        &mut self,
        signal: u64,
        to: Instance,
        priority: u64,
        payload: *const u8,
    ) -> Status {
        // SAFETY: the caller vouches for the bytes.
        unsafe { self.post(self.current.instance, signal as u32, to, priority, payload) }
    }

    /// # Safety
    ///
    /// As for [`send`](Self::send).
    #[inline(always)]
    pub unsafe fn post(
        &mut self,
        sender: Instance,
        signal: u32,
        to: Instance,
        priority: u64,
        payload: *const u8,
    ) -> Status {
        let (Some(receiver), Some(info)) = (self.instances.find(to), self.program.signal(signal))
        else {
            return if to == Instance::NULL { Status::EMPTY } else { Status::SENDFAIL };
        };
        if !info.admits(receiver.definition) {
            return Status::SENDFAIL;
        }
        // SAFETY: the caller vouches for the bytes, and they are copied before this returns.
        let payload = unsafe { Payload::new(payload, info.payload_size) };
        self.note_signal((sender, receiver), (signal, priority), &payload);

        if let Some(Wait::Signal { signals, inbox }) = receiver.wait.get()
            && let Some(alternative) = position(&signals, signal)
        {
            inbox.deliver(alternative, sender, payload);
            self.note(receiver, |kernel| Event::Receive { age: kernel.sends + 1 });
            self.reactivate(receiver);
            return Status::OK;
        }
        let envelope = self.envelope(sender, priority, signal);
        let Some(message) = self.create_message(envelope, payload) else {
            return Status::SPACEFAIL;
        };
        receiver.mailbox.push(message);
        Status::OK
    }

    /// # Safety
    ///
    /// The pointers must be as [`chill_abi::Service::Receive`] says until the process goes on.
    #[inline]
    pub unsafe fn receive(
        &mut self,
        signals: *const u32,
        count: u64,
        reply: *mut Reply,
        payload: *mut u8,
        may_wait: u64,
        site: u64,
    ) -> Status {
        let signals = ptr::slice_from_raw_parts(signals, count as usize);
        // SAFETY: the caller vouches for all three, and `reactivate` forgets them.
        let (signals, inbox) = unsafe { (Handle::new(signals), Inbox::new(reply, payload)) };
        if may_wait == 0 {
            if !self.take_signal(&signals, inbox) {
                inbox.deliver_else();
            }
            return self.without_waiting(Status::OK);
        }
        self.timeoutable(site, |kernel| match kernel.take_signal(&signals, inbox) {
            true => Attempt::Done(Status::OK),
            false => Attempt::Waiting(Wait::Signal { signals, inbox }),
        })
    }

    /// Delivers the most urgent pending signal among those wanted, if there is one.
    #[inline]
    fn take_signal(&mut self, wanted: &[u32], inbox: Inbox) -> bool {
        if self.unaddressed.first().is_some() {
            self.claim_unaddressed(wanted);
        }
        let mailbox = &self.current.record().mailbox;
        let best = mailbox
            .leaders()
            .filter_map(|message| Some((position(wanted, message.signal())?, message)))
            .max_by_key(|(_, message)| message.urgency());
        let Some(best) = best else { return false };
        let (alternative, message) =
            if self.varies() { self.any_signal(wanted, best) } else { best };
        self.note(self.current, |_| Event::Receive { age: message.envelope().age });
        inbox.deliver(alternative, message.sender, Message::payload(message));
        self.free_message(mailbox, message);
        true
    }

    /// A director's choice among the wanted signals that have the priority of the best.
    #[cold]
    fn any_signal(&mut self, wanted: &[u32], best: Wanted) -> Wanted {
        let (mailbox, priority) = (&self.current.record().mailbox, best.1.envelope().priority);
        let line = |leader: Handle<Message>| {
            let alternative = position(wanted, leader.signal())?;
            let line = Queue::ring(Some(leader)).map(move |it| (it.envelope(), (alternative, it)));
            (leader.envelope().priority == priority).then_some(line)
        };
        self.any_value(|| mailbox.leaders().filter_map(line)).unwrap_or(best)
    }
}

/// A pending signal, and the alternative that receives it.
type Wanted = (usize, Handle<Message>);

fn position(signals: &[u32], signal: u32) -> Option<usize> {
    signals.iter().position(|&candidate| candidate == signal)
}
