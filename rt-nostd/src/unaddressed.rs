//! Signals that are sent to no process in particular, as Z.200 allowed in 1984 and 1988 (6.18.2).

use chill_abi::{Instance, SignalInfo, Status};

use crate::handle::Handle;
use crate::kernel::Kernel;
use crate::message::{Message, Payload};
use crate::process::Process;
use crate::wait::Wait;

impl Kernel<'_> {
    /// Of the processes that wait for the signal, the one that was started first gets it.
    ///
    /// # Safety
    ///
    /// As for [`send`](Self::send).
    pub unsafe fn send_to_any(&mut self, signal: u64, priority: u64, payload: *const u8) -> Status {
        let waits = |process: &Handle<Process>| match process.wait.get() {
            Some(Wait::Signal { signals, .. }) => self.may_take(*process, &signals, signal as u32),
            _ => false,
        };
        if let Some(receiver) =
            self.instances.processes().filter(waits).min_by_key(|process| process.number)
        {
            // SAFETY: the caller's promise.
            return unsafe { self.send(signal, receiver.instance, priority, payload) };
        }
        let size = self.program.signal(signal as u32).map_or(0, |info| info.payload_size);
        // SAFETY: the caller vouches for the bytes, and they are copied before this returns.
        let payload = unsafe { Payload::new(payload, size) };
        let envelope = self.envelope(self.current.instance, priority, signal as u32);
        let Some(message) = self.create_message(envelope, payload) else {
            return Status::SPACEFAIL;
        };
        self.unaddressed.push(message);
        Status::OK
    }

    /// Moves a pending signal to the current process, if that is about to receive it: it must have
    /// a higher priority than any wanted one that was sent to the process itself.
    #[cold]
    pub fn claim_unaddressed(&mut self, wanted: &[u32]) {
        let (process, priority) = (self.current, |message: Handle<Message>| message.urgency().0);
        let is_wanted =
            |message: &Handle<Message>| self.may_take(process, wanted, message.signal());
        let own = process.mailbox.leaders().find(is_wanted).map(priority);
        let best =
            self.unaddressed.leaders().filter(is_wanted).max_by_key(|message| message.urgency());
        if let Some(message) = best.filter(|&message| Some(priority(message)) > own) {
            self.unaddressed.remove(message);
            process.mailbox.push(message);
        }
    }

    pub fn is_alive(&mut self, instance: Instance) -> u64 {
        self.instances.find(instance).is_some().into()
    }

    fn may_take(&self, process: Handle<Process>, wanted: &[u32], signal: u32) -> bool {
        let admits = |info: &SignalInfo| info.admits(process.definition);
        wanted.contains(&signal) && self.program.signal(signal).is_some_and(admits)
    }
}
