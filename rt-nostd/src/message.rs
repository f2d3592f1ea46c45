//! Values on their way from a sender to a receiver.

use core::cmp::Reverse;

use chill_abi::{Instance, Reply};

use crate::handle::Handle;
use crate::kernel::Kernel;
use crate::queue::{Link, Queue, Queued};

/// The bytes of a value.
#[derive(Clone, Copy)]
pub(crate) struct Payload {
    bytes: *const u8,
    size: usize,
}

impl Payload {
    pub const NONE: Self = Self { bytes: core::ptr::null(), size: 0 };

    /// # Safety
    ///
    /// `size` bytes must stay readable until the value has been delivered or stored.
    pub unsafe fn new(bytes: *const u8, size: u64) -> Self {
        Self { bytes, size: size as usize }
    }

    pub fn bytes(&self) -> &[u8] {
        if self.size == 0 {
            return &[];
        }
        // SAFETY: `new` vouches for the bytes, and the pointer is null only if there are none.
        unsafe { core::slice::from_raw_parts(self.bytes, self.size) }
    }

    /// # Safety
    ///
    /// `destination` must have room for the value.
    unsafe fn copy_to(self, destination: *mut u8) {
        if self.size > 0 {
            // SAFETY: `new` vouches for the source and the caller for the destination.
            unsafe { self.bytes.copy_to(destination, self.size) };
        }
    }
}

/// Where a receiver wants its answer.
#[derive(Clone, Copy)]
pub(crate) struct Inbox {
    reply: *mut Reply,
    value: *mut u8,
}

impl Inbox {
    /// # Safety
    ///
    /// Both must stay writable until the receiver goes on, `value` with room for whatever it
    /// asked to receive.
    pub unsafe fn new(reply: *mut Reply, value: *mut u8) -> Self {
        Self { reply, value }
    }

    pub fn deliver(self, alternative: usize, sender: Instance, value: Payload) {
        // SAFETY: `new` vouches for both, and a receiver is only given what it asked for.
        unsafe {
            self.reply.write(Reply { alternative: alternative as u64, sender });
            value.copy_to(self.value);
        }
    }

    pub fn deliver_else(self) {
        // SAFETY: `new` vouches for the reply.
        unsafe { self.reply.write(Reply { alternative: Reply::ELSE, sender: Instance::NULL }) };
    }
}

/// Orders values by priority and then by age: the greatest is received first (6.19).
pub(crate) type Urgency = (u64, Reverse<u64>);

/// All that is known of a value apart from its bytes.
#[derive(Clone, Copy)]
pub(crate) struct Envelope {
    pub priority: u64,
    /// 0 in a buffer.
    pub signal: u32,
    pub sender: Instance,
    pub age: u64,
}

/// A pending signal or a stored buffer value. Its bytes follow it.
pub(crate) struct Message {
    link: Link<Self>,
    pub sender: Instance,
    age: u64,
    size: usize,
}

impl Queued for Message {
    /// The priority and the signal. A receive therefore passes any number of like signals in a step.
    type Key = (u64, u32);

    fn link(&self) -> &Link<Self> {
        &self.link
    }
}

impl Message {
    pub fn signal(&self) -> u32 {
        self.link.key.1
    }

    pub fn urgency(&self) -> Urgency {
        (self.link.key.0, Reverse(self.age))
    }

    pub fn envelope(&self) -> Envelope {
        let (priority, signal) = self.link.key;
        Envelope { priority, signal, sender: self.sender, age: self.age }
    }

    pub fn payload(message: Handle<Self>) -> Payload {
        Payload { bytes: message.address().as_ptr().wrapping_add(1).cast(), size: message.size }
    }
}

impl Kernel<'_> {
    /// The envelope for a value that is being sent.
    pub fn envelope(&mut self, sender: Instance, priority: u64, signal: u32) -> Envelope {
        self.sends += 1;
        Envelope { priority, signal, sender, age: self.sends }
    }

    pub fn create_message(
        &mut self,
        envelope: Envelope,
        value: Payload,
    ) -> Option<Handle<Message>> {
        let Envelope { priority, signal, sender, age } = envelope;
        let block = self.storage.take_pooled(value.size.checked_add(size_of::<Message>())?)?;
        let block = block.cast::<Message>().as_ptr();
        let message =
            Message { link: Link::new((priority, signal)), sender, age, size: value.size };
        // SAFETY: the block has room for both parts, and lasts until `free_message`.
        unsafe {
            value.copy_to(block.add(1).cast());
            Some(Handle::place(block, message))
        }
    }

    /// Takes a message out of its queue and frees it. The handle must not be used again.
    pub fn free_message(&mut self, queue: &Queue<Message>, message: Handle<Message>) {
        queue.remove(message);
        let size = size_of::<Message>() + message.size;
        // SAFETY: `create_message` took the block with this size, and its one queue has let it go.
        unsafe { self.storage.return_pooled(message.address().cast(), size) };
    }

    pub fn discard_messages(&mut self, queue: &Queue<Message>) {
        while let Some(message) = queue.first() {
            self.free_message(queue, message);
        }
    }
}
