//! The platform of a simulated run: the host, with its clock and its streams stood in for.

use std::io::Read;
use std::ptr::NonNull;

use chill_rt::{FileStore, Platform, Stream};

use super::Host;
use super::simulator::Shared;

/// A real sleep is cut into pieces of so many microseconds, between which a run can be ended.
const LONGEST_SLEEP: u64 = 20_000;

/// Standard streams in memory.
pub struct Tape {
    input: std::io::Cursor<Vec<u8>>,
    pub output: Vec<u8>,
    pub errors: Vec<u8>,
    limit: usize,
}

impl Tape {
    /// Each of the outputs takes nothing more once it is longer than `limit`.
    pub fn new(input: Vec<u8>, limit: usize) -> Self {
        Self { input: std::io::Cursor::new(input), output: Vec::new(), errors: Vec::new(), limit }
    }

    pub fn rewind(&mut self) {
        self.input.set_position(0);
        self.output.clear();
        self.errors.clear();
    }
}

pub(super) struct Stage<'a, 'o> {
    pub host: &'a mut Host,
    pub shared: &'a Shared<'o>,
    pub tape: Option<&'a mut Tape>,
    pub used_files: bool,
}

impl Stage<'_, '_> {
    pub fn print(&mut self, stream: Stream, bytes: &[u8]) {
        let Some(tape) = &mut self.tape else { return self.host.write(stream, bytes) };
        let kept = if stream == Stream::Output { &mut tape.output } else { &mut tape.errors };
        if kept.len() <= tape.limit {
            kept.extend_from_slice(bytes);
        }
    }
}

// SAFETY: all memory is the host's, which keeps to the contract.
unsafe impl Platform for Stage<'_, '_> {
    fn now(&mut self) -> u64 {
        self.shared.clock.as_ref().map_or_else(|| self.host.now(), |clock| clock.read())
    }

    fn sleep_until(&mut self, deadline: u64) {
        if let Some(clock) = &self.shared.clock {
            return clock.jump_to(deadline);
        }
        let soon = self.host.now() + LONGEST_SLEEP;
        self.host.sleep_until(deadline.min(soon));
        self.shared.check_soon();
    }

    fn wall_clock(&mut self) -> i64 {
        self.shared.clock.as_ref().map_or_else(|| self.host.wall_clock(), |it| it.wall_clock())
    }

    fn write(&mut self, stream: Stream, bytes: &[u8]) {
        if let (Some(observer), Stream::Output) = (&self.shared.observer, stream) {
            observer.borrow_mut().output(bytes);
        }
        self.print(stream, bytes);
    }

    fn flush(&mut self) {
        self.host.flush();
    }

    fn read(&mut self, buffer: &mut [u8]) -> usize {
        match &mut self.tape {
            Some(tape) => tape.input.read(buffer).unwrap_or(0),
            None => self.host.read(buffer),
        }
    }

    fn files(&mut self) -> Option<&mut dyn FileStore> {
        self.used_files = true;
        self.host.files()
    }

    fn heap(&mut self) -> NonNull<[u8]> {
        self.host.heap()
    }

    fn stack_reserve(&self, outermost: bool) -> usize {
        self.host.stack_reserve(outermost)
    }

    fn map_stack(&mut self, size: usize) -> Option<NonNull<u8>> {
        self.host.map_stack(size)
    }

    fn unmap_stack(&mut self, stack: NonNull<u8>, size: usize) {
        self.host.unmap_stack(stack, size);
    }
}
