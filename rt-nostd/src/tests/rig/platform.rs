//! A platform whose clock moves only when told to, or when the kernel sleeps.

use std::cell::{Cell, RefCell};
use std::collections::VecDeque;
use std::mem::MaybeUninit;
use std::ptr::NonNull;
use std::rc::Rc;

use crate::{Platform, Stream};

/// 2024-01-31 12:00:00 UTC, the wall clock when the monotonic one shows 0.
pub const START: i64 = 1_706_702_400_000;
pub const RESERVE: usize = 64 << 10;

/// What a test can see and set while the kernel has the platform.
#[derive(Default)]
pub struct World {
    pub microseconds: Cell<u64>,
    pub clock_readings: Cell<u64>,
    /// How late each wake-up is.
    pub oversleep: Cell<u64>,
    /// Console input, which arrives a byte at a time.
    pub typed: RefCell<VecDeque<u8>>,
    unflushed: RefCell<Vec<u8>>,
    /// Both streams, as far as they have been flushed.
    pub console: RefCell<Vec<u8>>,
}

impl World {
    pub fn console(&self) -> String {
        String::from_utf8(self.console.borrow().clone()).unwrap()
    }
}

pub struct Mock {
    pub world: Rc<World>,
    heap: Box<[MaybeUninit<u8>]>,
}

impl Mock {
    pub fn new(heap: usize) -> Self {
        Self { world: Rc::default(), heap: Box::new_uninit_slice(heap) }
    }
}

// SAFETY: the heap belongs to the mock, which makes no other use of it.
unsafe impl Platform for Mock {
    fn now(&mut self) -> u64 {
        self.world.clock_readings.update(|count| count + 1);
        self.world.microseconds.get()
    }

    fn sleep_until(&mut self, deadline: u64) {
        assert!(self.world.unflushed.borrow().is_empty(), "asleep with output in the buffer");
        self.world.microseconds.set(deadline + self.world.oversleep.get());
    }

    fn wall_clock(&mut self) -> i64 {
        START + self.world.microseconds.get() as i64 / 1000
    }

    fn write(&mut self, _: Stream, bytes: &[u8]) {
        self.world.unflushed.borrow_mut().extend(bytes);
    }

    fn flush(&mut self) {
        self.world.console.borrow_mut().append(&mut self.world.unflushed.borrow_mut());
    }

    /// The input ends a second after the last byte.
    fn read(&mut self, buffer: &mut [u8]) -> usize {
        if let Some(byte) = self.world.typed.borrow_mut().pop_front() {
            buffer[0] = byte;
            return 1;
        }
        self.sleep_until(self.world.microseconds.get() + 1_000_000);
        0
    }

    fn heap(&mut self) -> NonNull<[u8]> {
        NonNull::new(&raw mut *self.heap as *mut [u8]).unwrap()
    }

    fn stack_reserve(&self, _: bool) -> usize {
        RESERVE
    }
}
