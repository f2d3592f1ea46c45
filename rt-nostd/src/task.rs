//! The processes that serve task locations (3.15.4), and the end of a program that has some.
//!
//! A process *rests* if it is an idle task, or waits for all the others to finish. When nothing
//! is ready and only such processes remain, the program is quiet rather than deadlocked.

use crate::handle::Handle;
use crate::kernel::Kernel;
use crate::process::Process;
use crate::wait::Wait;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Role {
    Process,
    BusyTask,
    IdleTask,
}

/// The processes that rest.
#[derive(Default)]
pub(crate) struct Rest {
    idle_tasks: u64,
    awaiting_quiet: Option<Handle<Process>>,
}

impl Process {
    pub fn rests(&self) -> bool {
        self.role.get() == Role::IdleTask || matches!(self.wait.get(), Some(Wait::Quiet))
    }
}

impl Kernel<'_> {
    pub fn task(&mut self, idle: u64) {
        self.set_role(if idle == 0 { Role::BusyTask } else { Role::IdleTask });
    }

    pub fn await_quiet(&mut self) {
        self.stop_running(0);
        self.current.wait.set(Some(Wait::Quiet));
        self.rest.awaiting_quiet = Some(self.current);
    }

    pub fn set_role(&mut self, role: Role) {
        let before = self.current.role.replace(role);
        self.rest.idle_tasks += u64::from(role == Role::IdleTask);
        self.rest.idle_tasks -= u64::from(before == Role::IdleTask);
    }

    /// The number of processes that have neither ended nor rest.
    pub fn unfinished(&self) -> u64 {
        let resting = self.rest.idle_tasks + u64::from(self.rest.awaiting_quiet.is_some());
        self.instances.live() - resting
    }

    /// Lets the process go on that has waited for this, or else ends the run.
    pub fn fall_quiet(&mut self) {
        let Some(process) = self.rest.awaiting_quiet.take() else { return self.halt(0) };
        process.wait.set(None);
        self.ready.push(process);
    }
}
