//! Processes (11.1), from start to end.
//!
//! ```text
//!  start ─1─▶ ready ──2──▶ delayed
//!            │  ▲ │ ◀──3──    │
//!            6  5 4           3
//!            ▼  │ ▼           │
//!         ended suspended ◀───╯
//! ```
//!
//! 1. A start expression. The running process counts as ready.
//! 2. A delay, a receive or a buffer send that cannot complete, or WAIT.
//! 3. Re-activation (11.4): to ready, or to suspended if its region is locked.
//! 4. A call of a critical procedure whose region is locked.
//! 5. The region is handed over.
//! 6. The body returns.

use core::cell::Cell;
use core::ptr::NonNull;

use chill_abi::{Instance, Status};

use crate::arch;
use crate::direction::Event;
use crate::handle::Handle;
use crate::kernel::Kernel;
use crate::message::Message;
use crate::program::Program;
use crate::queue::{Link, Queue, Queued};
use crate::region::{Claim, Region};
use crate::scheduler::Turn;
use crate::stack::Stack;
use crate::task::Role;
use crate::timer::Timer;
use crate::wait::Wait;

/// It lies at the top of the process's own stack.
pub(crate) struct Process {
    /// In the ready queue, or in the queue of a region.
    link: Link<Self>,
    pub stack: Stack,
    /// What the service that it called last returns.
    pub result: Cell<u64>,
    pub instance: Instance,
    pub mailbox: Queue<Message>,
    pub wait: Cell<Option<Wait>>,
    /// Where it waits.
    pub site: Cell<u32>,
    pub definition: u32,
    pub turn: Cell<Turn>,
    pub role: Cell<Role>,
    /// False only if none of its timers has expired.
    pub timer_expired: Cell<bool>,
    /// The innermost timing action.
    pub timer: Cell<Option<Handle<Timer>>>,
    /// The latest region that it locked, even while a delay has that released.
    pub region: Cell<Option<Handle<Region>>>,
    /// What it will hold once it gets the region that it waits for or has released.
    pub claim: Cell<Claim>,
    /// How many processes were started before it. Reports name it by this.
    pub number: u64,
}

impl Queued for Process {
    type Key = u32;

    fn link(&self) -> &Link<Self> {
        &self.link
    }
}

impl Kernel<'_> {
    /// # Safety
    ///
    /// `arguments` must hold as many bytes as the definition says.
    pub unsafe fn start(&mut self, definition: u64, arguments: *const u8) -> Instance {
        let Some((process, copy)) = self.create_process(definition as u32) else {
            return Instance::NULL;
        };
        // SAFETY: the new stack has room for the arguments, and nothing else points into it yet.
        unsafe { arguments.copy_to_nonoverlapping(copy.cast().as_ptr(), copy.len()) };
        self.note(self.current, |kernel| Event::Start(kernel.actor(process)));
        process.instance
    }

    pub fn this(&mut self) -> Instance {
        if self.current.role.get() == Role::Process {
            self.current.instance
        } else {
            Instance::NULL
        }
    }

    /// Makes a ready process, and returns it with the storage for its arguments.
    pub fn create_process(&mut self, definition: u32) -> Option<(Handle<Process>, NonNull<[u8]>)> {
        let info = self.program.process(definition)?;
        let vacancy = self.instances.vacancy(&mut self.storage)?;
        let (stack, top) = self.create_stack(info, definition == Program::OUTERMOST)?;
        // SAFETY: every stack has room for a frame of saved registers below its 16-aligned
        // arguments.
        stack.pointer.set(unsafe { arch::first_frame(info.entry, top.arguments.cast().as_ptr()) });
        let process = Process {
            link: Link::new(info.priority),
            stack,
            result: Cell::new(Status::OK.0),
            instance: vacancy.instance(),
            mailbox: Queue::new(),
            wait: Cell::new(None),
            site: Cell::new(0),
            definition,
            turn: Cell::default(),
            role: Cell::new(Role::Process),
            timer_expired: Cell::new(false),
            timer: Cell::new(None),
            region: Cell::new(None),
            claim: Cell::default(),
            number: self.instances.started(),
        };
        // SAFETY: the stack was laid out with this room, and only `end_process` frees it.
        let process = unsafe { Handle::place(top.process.as_ptr(), process) };
        self.instances.fill(vacancy, process);
        self.ready.push(process);
        Some((process, top.arguments))
    }

    /// Ends the current process, whose timing actions have all ended. Only `dispatch` may follow.
    pub fn end_process(&mut self) {
        let process = self.current;
        self.set_role(Role::Process);
        self.ready.remove(process);
        self.release_all_regions(process);
        self.note(process, |_| Event::End);
        self.discard_messages(&process.mailbox);
        self.instances.remove(process.instance);
        // SAFETY: the kernel runs on the system stack, and no queue or table holds the process.
        unsafe { self.free_stack(process.stack.memory) };
    }
}
