//! The state of one run.
//!
//! The kernel is a plain state machine. Each service is a method that acts for the current process
//! and returns at once; one that has to wait only takes the process out of the ready queue.
//! [`Kernel::dispatch`] then names the process to resume.

use core::sync::atomic::{AtomicI64, AtomicUsize};

use crate::clock::Clock;
use crate::copies::Note;
use crate::direction::Direction;
use crate::handle::Handle;
use crate::instances::Instances;
use crate::interrupt::Interrupts;
use crate::io::Io;
use crate::message::Message;
use crate::platform::Platform;
use crate::process::Process;
use crate::program::Program;
use crate::queue::Queue;
use crate::storage::Storage;
use crate::task::Rest;

/// The words of [`chill_abi::DataSymbol`].
#[derive(Clone, Copy)]
pub(crate) struct SharedWords<'a> {
    pub stack_limit: &'a AtomicUsize,
    pub budget: &'a AtomicI64,
}

/// Why text that is still pending should be written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Flush {
    /// The kernel is about to sleep or to read the console.
    Pause,
    Exit,
}

pub(crate) struct Kernel<'a> {
    pub platform: &'a mut dyn Platform,
    pub program: Program<'a>,
    pub shared: SharedWords<'a>,
    /// The caller of the service in progress.
    pub current: Handle<Process>,
    /// The processes that can run. The running one stays at the head of its priority.
    pub ready: Queue<Process>,
    pub instances: Instances,
    pub rest: Rest,
    /// Pending signals that any process may take.
    pub unaddressed: Queue<Message>,
    /// The latest note of a copy number.
    pub copies: Option<Handle<Note>>,
    /// How many values have been sent, which tells the older of two.
    pub sends: u64,
    /// Set when the run is over.
    pub exit_status: Option<u8>,
    // The hooks are set on first use, so that firmware links only what its program needs.
    pub pending_text: Option<fn(&mut Kernel, Flush)>,
    pub deadlock_report: Option<fn(&mut Kernel)>,
    pub clock: Clock,
    pub interrupts: Interrupts,
    pub direction: Direction<'a>,
    pub io: Io,
    pub storage: Storage,
}

impl<'a> Kernel<'a> {
    /// A kernel with no process. Call [`boot`](Self::boot) and then [`dispatch`](Self::dispatch).
    #[inline(always)] // Built in place, it is mostly a run of zeros.
    pub fn new(
        program: Program<'a>,
        platform: &'a mut dyn Platform,
        shared: SharedWords<'a>,
    ) -> Self {
        Self {
            platform,
            program,
            shared,
            // SAFETY: only services use it, and none is called before `dispatch` has set it.
            current: unsafe { Handle::unset() },
            ready: Queue::new(),
            instances: Instances::new(),
            rest: Rest::default(),
            unaddressed: Queue::new(),
            copies: None,
            sends: 0,
            exit_status: None,
            pending_text: None,
            deadlock_report: None,
            clock: Clock::new(),
            interrupts: Interrupts::default(),
            direction: Direction::default(),
            io: Io::default(),
            storage: Storage::new(),
        }
    }

    /// Starts the imaginary outermost process (10.8).
    pub fn boot(&mut self) {
        // SAFETY: the contract of `Platform` gives this memory to the kernel for the whole run.
        unsafe { self.storage.add_memory(self.platform.heap()) };
        self.refill_budget();
        if self.create_process(Program::OUTERMOST).is_none() {
            self.report_failed_boot();
        }
    }

    pub fn halt(&mut self, status: i64) {
        self.finish(u8::try_from(status).unwrap_or(u8::MAX), |_| {});
    }

    /// Ends the run: pending text first, then the report.
    pub fn finish(&mut self, status: u8, report: impl FnOnce(&mut Self)) {
        self.flush(Flush::Exit);
        report(self);
        self.platform.flush();
        self.exit_status = Some(status);
    }

    /// Reads the console, once any prompt is on it. The whole program waits meanwhile.
    pub fn read_console(&mut self, buffer: &mut [u8]) -> usize {
        self.flush(Flush::Pause);
        self.before_blocking();
        self.platform.read(buffer)
    }

    pub fn flush(&mut self, reason: Flush) {
        if let Some(write_pending) = self.pending_text {
            write_pending(self, reason);
        }
        self.platform.flush();
    }
}
