//! Drives the kernel without stacks: the test itself plays whichever process is running.

mod actions;
mod image;
mod platform;

use std::rc::Rc;

use chill_abi::{Instance, Status};

pub use self::actions::Location;
pub use self::image::*;
pub use self::platform::{Mock, RESERVE, START, World};
use crate::kernel::{Kernel, SharedWords};
use crate::program::Program;

pub struct Rig {
    pub kernel: Kernel<'static>,
    pub world: Rc<World>,
    /// The outermost process.
    pub main: Instance,
}

impl Rig {
    pub fn new() -> Self {
        Self::with_heap(1 << 20)
    }

    pub fn with_heap(size: usize) -> Self {
        extern "C" fn never_run(_: *mut u8) {}

        let mock = Box::leak(Box::new(Mock::new(size)));
        let world = Rc::clone(&mock.world);
        let (stack_limit, budget) = (Box::leak(Box::default()), Box::leak(Box::default()));
        // SAFETY: the tables are leaked.
        let program = unsafe { Program::new(image(never_run, never_run, 64)) };
        let mut kernel = Kernel::new(program, mock, SharedWords { stack_limit, budget });
        kernel.boot();
        let main = kernel.dispatch().map_or(Instance::NULL, |process| process.instance);
        Self { kernel, world, main }
    }

    /// Calls a service as its stub would, and lets the scheduler choose who goes on.
    pub fn call(&mut self, service: impl FnOnce(&mut Kernel) -> Status) -> Status {
        let status = service(&mut self.kernel);
        self.kernel.current.result.set(status.0);
        _ = self.kernel.dispatch();
        status
    }

    /// The same, for a service without a result.
    pub fn perform(&mut self, service: impl FnOnce(&mut Kernel)) {
        service(&mut self.kernel);
        _ = self.kernel.dispatch();
    }

    pub fn running(&mut self) -> Instance {
        assert_eq!(self.kernel.exit_status, None, "{}", self.world.console());
        self.kernel.current.instance
    }

    /// What the last service of this process returns to it.
    pub fn status(&self, instance: Instance) -> Status {
        assert!(!self.waits(instance));
        Status(self.kernel.instances.find(instance).unwrap().result.get())
    }

    pub fn waits(&self, instance: Instance) -> bool {
        self.kernel.instances.find(instance).unwrap().wait.get().is_some()
    }

    pub fn start(&mut self, definition: u64) -> Instance {
        let mut started = Instance::NULL;
        // SAFETY: the definitions take 8 bytes of arguments.
        self.perform(|kernel| started = unsafe { kernel.start(definition, [0; 8].as_ptr()) });
        started
    }

    pub fn workers<const N: usize>(&mut self) -> [Instance; N] {
        [(); N].map(|()| self.start(WORKER))
    }

    pub fn end(&mut self) {
        self.perform(|kernel| kernel.end_process());
    }

    /// Computes until the budget runs out.
    pub fn compute(&mut self) {
        self.perform(|kernel| kernel.yield_now());
    }

    /// Lets the other processes compute until this one has its turn.
    pub fn on(&mut self, instance: Instance) -> &mut Self {
        for _ in 0..1000 {
            if self.running() == instance {
                return self;
            }
            self.compute();
        }
        panic!("{instance:?} never runs");
    }

    /// Moves the clock, without telling the kernel.
    pub fn advance(&mut self, milliseconds: u64) {
        self.world.microseconds.update(|now| now + 1000 * milliseconds);
    }

    /// Moves the clock while the running process computes.
    pub fn spend(&mut self, milliseconds: u64) {
        let running = self.running();
        self.compute();
        self.advance(milliseconds);
        self.compute();
        self.on(running);
    }

    pub fn milliseconds(&self) -> u64 {
        self.world.microseconds.get() / 1000
    }
}
