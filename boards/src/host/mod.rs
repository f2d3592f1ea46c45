//! The host as one more platform, for code that the JIT has compiled.

mod console;
mod files;
mod libraries;
mod memory;
mod simulator;
mod stage;
mod strategy;
#[cfg(test)]
mod tests;
mod time_limit;
mod virtual_clock;

use std::io;
use std::ptr::NonNull;
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::thread;
use std::time::{Duration, Instant, SystemTime};

use chill_abi::Image;
pub use chill_rt::{Actor, Carrier, Event, Place, data_address, service_address};
use chill_rt::{FileStore, Platform, Stream};
pub use simulator::{Observer, Scenario, Simulator};
pub use stage::Tape;

use files::Files;
pub use libraries::Libraries;
use memory::{Mapping, Stacks};
use time_limit::TimeLimit;

const MIB: usize = 1 << 20;
const HEAP: usize = 2048 * MIB;
/// Enough for the kernel and a modest program, where address space is rationed.
const LEAST_HEAP: usize = 16 * MIB;
const OUTERMOST_RESERVE: usize = 256 * MIB;
const RESERVE: usize = MIB;

/// Runs a program on this thread, with this process's standard streams, and returns its exit
/// status. Runs on several threads take turns.
///
/// If `timeout` passes first, the output so far is written and this whole process exits with
/// status 124.
///
/// # Safety
///
/// `image` must describe code that keeps to the interface in [`chill_abi`].
pub unsafe fn run(image: &Image, timeout: Option<Duration>) -> io::Result<u8> {
    let _turn = take_turn();
    let mut host = Host::new()?;
    let _limit = timeout.map(TimeLimit::start).transpose()?;
    // SAFETY: the caller vouches for the image, and the lock keeps other runs out.
    let status = unsafe { chill_rt::run(image, &mut host) };
    console::take_failure().map_or(Ok(status), Err)
}

fn take_turn() -> MutexGuard<'static, ()> {
    static RUNNING: Mutex<()> = Mutex::new(());
    RUNNING.lock().unwrap_or_else(PoisonError::into_inner)
}

struct Host {
    started: Instant,
    heap: Mapping,
    stacks: Stacks,
    files: Files,
}

impl Host {
    fn new() -> io::Result<Self> {
        let heap = Mapping::largest(HEAP, LEAST_HEAP)?;
        Ok(Self {
            started: Instant::now(),
            heap,
            stacks: Stacks::default(),
            files: Files::default(),
        })
    }

    /// Takes back what an earlier run has left in use.
    fn renew(&mut self) {
        (self.started, self.files) = (Instant::now(), Files::default());
        self.stacks.take_all_back();
    }
}

// SAFETY: the heap and each stack are private mappings that last as long as the host, and a stack
// is handed out again only after the kernel has given it back.
unsafe impl Platform for Host {
    fn now(&mut self) -> u64 {
        let elapsed = self.started.elapsed();
        elapsed.as_secs() * 1_000_000 + u64::from(elapsed.subsec_micros())
    }

    fn sleep_until(&mut self, deadline: u64) {
        thread::sleep(Duration::from_micros(deadline).saturating_sub(self.started.elapsed()));
    }

    fn wall_clock(&mut self) -> i64 {
        match SystemTime::UNIX_EPOCH.elapsed() {
            Ok(after) => after.as_millis() as i64,
            Err(before) => -(before.duration().as_millis() as i64),
        }
    }

    fn write(&mut self, stream: Stream, bytes: &[u8]) {
        console::write(stream, bytes);
    }

    fn flush(&mut self) {
        console::flush();
    }

    fn read(&mut self, buffer: &mut [u8]) -> usize {
        console::read(buffer)
    }

    fn files(&mut self) -> Option<&mut dyn FileStore> {
        Some(&mut self.files)
    }

    fn heap(&mut self) -> NonNull<[u8]> {
        self.heap.bytes()
    }

    fn stack_reserve(&self, outermost: bool) -> usize {
        if outermost { OUTERMOST_RESERVE } else { RESERVE }
    }

    fn map_stack(&mut self, size: usize) -> Option<NonNull<u8>> {
        self.stacks.take(size)
    }

    fn unmap_stack(&mut self, stack: NonNull<u8>, size: usize) {
        self.stacks.give_back(stack, size);
    }
}
