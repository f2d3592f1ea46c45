//! The one block of memory that a process needs.
//!
//! ```text
//! high  Process
//!       arguments
//!       frames, growing down      stack_size ─╮
//!       ...                       reserve     │ shared by both
//!       ── limit ──                           │
//!       margin, saved registers               │
//!       GETSTACK, growing up                 ─╯
//! low   fence
//! ```
//!
//! A process that never checks the limit has no reserve and no margin. Only one that calls foreign
//! code, whose use of the stack the compiler cannot see, has a fence.

use core::cell::Cell;
use core::ptr::{self, NonNull};
use core::sync::atomic::Ordering::Relaxed;

use chill_abi::ProcessInfo;

use crate::arch;
use crate::kernel::Kernel;
use crate::process::Process;
use crate::storage::ALIGN;

/// Long enough that a chain of ordinary frames leaves a mark on it.
type Fence = [u64; 32];
const FENCE_WORD: u64 = 0xFE9C_E5A5_FE9C_E5A5;

pub(crate) struct Stack {
    /// Where the process left off when it last called a service.
    pub pointer: Cell<*mut u8>,
    limit: Cell<*mut u8>,
    pub memory: Memory,
}

#[derive(Clone, Copy)]
pub(crate) struct Memory {
    base: NonNull<u8>,
    /// 0 if it came from the heap rather than from the platform.
    mapped_size: usize,
}

/// The uninitialised parts above the frames.
pub(crate) struct Top {
    pub arguments: NonNull<[u8]>,
    pub process: NonNull<Process>,
}

impl Stack {
    pub fn leave_at(&self, pointer: *mut u8) {
        debug_assert!(pointer >= self.memory.base.as_ptr(), "a process has outgrown its stack");
        self.pointer.set(pointer);
    }

    pub fn limit(&self) -> usize {
        self.limit.get().addr()
    }
}

impl Kernel<'_> {
    pub fn create_stack(&mut self, info: &ProcessInfo, outermost: bool) -> Option<(Stack, Top)> {
        let checked = info.margin != 0;
        let reserve = match info.reserve {
            _ if !checked => 0,
            0 => self.platform.stack_reserve(outermost) as u64,
            own => own,
        };
        let fence = if info.fenced == 0 { 0 } else { size_of::<Fence>() };
        let guard = guard(info)?.checked_add(fence)?;
        let arguments = extend(extend(guard, info.stack_size)?, reserve)?;
        let process = extend(arguments, info.argument_size)?;
        let size = extend(process, size_of::<Process>() as u64)?;

        let memory = match checked.then(|| self.platform.map_stack(size)).flatten() {
            Some(base) => Memory { base, mapped_size: size },
            None => Memory { base: self.storage.allocate(size)?, mapped_size: 0 },
        };
        // SAFETY: every offset that is asked for below is less than `size`.
        let at = |offset| unsafe { memory.base.add(offset) };
        for word in (0..fence).step_by(size_of::<u64>()) {
            // SAFETY: the fence is the aligned start of the new block.
            unsafe { at(word).cast().write(FENCE_WORD) };
        }
        let limit = at(if checked { guard } else { arguments }).as_ptr();
        let stack = Stack { pointer: Cell::default(), limit: Cell::new(limit), memory };
        let arguments = NonNull::slice_from_raw_parts(at(arguments), info.argument_size as usize);
        Some((stack, Top { arguments, process: at(process).cast() }))
    }

    /// # Safety
    ///
    /// Nothing may use the stack, or the process in it, again.
    pub unsafe fn free_stack(&mut self, memory: Memory) {
        match memory.mapped_size {
            // SAFETY: `create_stack` took it from the heap.
            0 => unsafe { self.storage.free(memory.base) },
            size => self.platform.unmap_stack(memory.base, size),
        }
    }

    /// # Safety
    ///
    /// The current process must have a fence.
    pub unsafe fn stack_intact(&mut self) -> u64 {
        // SAFETY: `create_stack` has written the fence that the caller vouches for.
        let fence = unsafe { self.current.stack.memory.base.cast::<Fence>().as_ref() };
        (fence.iter().fold(0, |marks, word| marks | word ^ FENCE_WORD) == 0).into()
    }

    pub fn stack_mark(&mut self) -> *mut u8 {
        self.current.stack.limit.get()
    }

    pub fn stack_allocate(&mut self, size: u64) -> *mut u8 {
        let stack = &self.current.record().stack;
        let (limit, room) = (stack.limit.get(), stack.pointer.get().addr());
        let size = extend(0, size).filter(|&size| size < room.saturating_sub(limit.addr()));
        let guard = self.program.process(self.current.definition).and_then(guard);
        let (Some(size), Some(guard)) = (size, guard) else { return ptr::null_mut() };
        self.stack_release(limit.wrapping_add(size));
        limit.wrapping_sub(guard)
    }

    pub fn stack_release(&mut self, mark: *mut u8) {
        self.current.stack.limit.set(mark);
        self.shared.stack_limit.store(mark.addr(), Relaxed);
    }
}

/// How much must stay free below the limit.
fn guard(info: &ProcessInfo) -> Option<usize> {
    extend(size_of::<arch::Frame>(), info.margin)
}

/// The aligned offset after `size` more bytes.
fn extend(offset: usize, size: u64) -> Option<usize> {
    offset.checked_add(usize::try_from(size).ok()?)?.checked_next_multiple_of(ALIGN)
}
