//! What the kernel needs from a board or a host.

use core::ptr::NonNull;
use core::sync::atomic::AtomicI64;

use crate::FileStore;

/// One of the console's two output streams.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stream {
    Output,
    Error,
}

/// Becomes `i64::MAX`, at any moment, when [`Platform::take_interrupt`] may have a line to give.
/// The kernel sets it back to 0 before it takes the lines.
///
/// The handler cannot clear the budget instead, because a loop keeps that in a register. A
/// safepoint that goes on only while the budget exceeds this word tests both in one comparison.
#[unsafe(export_name = "chill_interrupted")]
pub static INTERRUPTED: AtomicI64 = AtomicI64::new(0);

/// A clock, a console, memory and interrupt lines. Every method is called on the system stack.
///
/// # Safety
///
/// The memory from [`heap`](Self::heap) and [`map_stack`](Self::map_stack) must be writable and
/// used by nothing else until the run ends or the stack is unmapped. It need not hold zeros.
pub unsafe trait Platform {
    /// Microseconds since some fixed moment. Never decreases.
    fn now(&mut self) -> u64;

    /// Requests a wake-up for when [`now`](Self::now) reaches `deadline`, and sleeps. May return
    /// early. The deadline may be anything up to `u64::MAX`, or may have just passed.
    ///
    /// An unmasked line that is or becomes pending ends the sleep, with [`INTERRUPTED`] set.
    fn sleep_until(&mut self, deadline: u64);

    /// Milliseconds since 1970 UTC. The kernel asks at most once in a run.
    fn wall_clock(&mut self) -> i64;

    /// Writes to the console, keeping the order of the two streams. May buffer.
    fn write(&mut self, stream: Stream, bytes: &[u8]);

    /// Delivers what `write` has buffered. Called before sleeping, reading and ending.
    fn flush(&mut self) {}

    /// Waits for at least one byte from the console, and returns how many were stored.
    /// 0 means the end of the input.
    fn read(&mut self, buffer: &mut [u8]) -> usize;

    /// The files of the outside world. With `None`, files are kept in the heap.
    fn files(&mut self) -> Option<&mut dyn FileStore> {
        None
    }

    /// The memory for processes, their stacks, messages and ALLOCATE. Called once in a run.
    fn heap(&mut self) -> NonNull<[u8]>;

    /// How many bytes of stack a process gets for recursion and GETSTACK, if it uses either.
    fn stack_reserve(&self, outermost: bool) -> usize;

    /// `size` bytes, 16-aligned, for a stack with a reserve. With `None` it comes from the heap.
    fn map_stack(&mut self, _size: usize) -> Option<NonNull<u8>> {
        None
    }

    /// Takes back what [`map_stack`](Self::map_stack) returned for this `size`.
    fn unmap_stack(&mut self, _stack: NonNull<u8>, _size: usize) {}

    /// Whether an address may be that of a device register, and devices raise interrupt lines.
    fn has_devices(&self) -> bool {
        false
    }

    /// Lets a device's interrupt line set [`INTERRUPTED`]. Every line starts masked.
    /// False if there is no such line.
    fn unmask_interrupt(&mut self, _line: u32) -> bool {
        false
    }

    /// Masks a line that [`unmask_interrupt`](Self::unmask_interrupt) has accepted.
    fn mask_interrupt(&mut self, _line: u32) {}

    /// Masks one pending line and returns it. [`INTERRUPTED`] is not set again until this has
    /// returned `None`, so call it until it does.
    fn take_interrupt(&mut self) -> Option<u32> {
        None
    }
}
