//! The heap, and the pools of message blocks in front of it.
//!
//! Both take constant time. A pool keeps the blocks that come back to it, so steady traffic never
//! reaches the heap; it gives them up only when the heap runs out.

use core::alloc::Layout;
use core::ptr::{self, NonNull};

use rlsf::Tlsf;

use crate::kernel::Kernel;

/// The alignment of every block.
pub(crate) const ALIGN: usize = 16;
/// Four classes for each power of two, up to 4 GiB.
const CLASSES: usize = 108;

pub(crate) struct Storage {
    heap: Tlsf<'static, u32, u16, 28, 16>,
    pools: [Option<NonNull<Spare>>; CLASSES],
}

/// A block in a pool.
struct Spare {
    next: Option<NonNull<Self>>,
}

impl Storage {
    pub const fn new() -> Self {
        Self { heap: Tlsf::new(), pools: [None; CLASSES] }
    }

    /// # Safety
    ///
    /// Nothing else may use `memory` while the storage exists.
    pub unsafe fn add_memory(&mut self, memory: NonNull<[u8]>) {
        // SAFETY: the caller hands the memory over. If it is too small to use, allocations fail.
        unsafe { self.heap.insert_free_block_ptr(memory) };
    }

    pub fn allocate(&mut self, size: usize) -> Option<NonNull<u8>> {
        let layout = Layout::from_size_align(size, ALIGN).ok()?;
        loop {
            let block = self.heap.allocate(layout);
            if block.is_some() || !self.drain_pools() {
                return block;
            }
        }
    }

    /// # Safety
    ///
    /// `block` must come from `allocate`, and must not be used again.
    #[inline(never)]
    pub unsafe fn free(&mut self, block: NonNull<u8>) {
        // SAFETY: every block is allocated with this alignment.
        unsafe { self.heap.deallocate(block, ALIGN) };
    }

    pub fn take_pooled(&mut self, size: usize) -> Option<NonNull<u8>> {
        let (class, class_size) = size_class(size);
        let pool = self.pools.get_mut(class)?;
        pop(pool).or_else(|| self.allocate(class_size))
    }

    /// # Safety
    ///
    /// `block` must come from `take_pooled` with this size, and must not be used again.
    pub unsafe fn return_pooled(&mut self, block: NonNull<u8>, size: usize) {
        if let Some(pool) = self.pools.get_mut(size_class(size).0) {
            let spare = block.cast();
            // SAFETY: the block is unused, and at least as large and as aligned as a pointer.
            unsafe { spare.write(Spare { next: pool.replace(spare) }) };
        }
    }

    /// Returns whether any block went back to the heap.
    #[cold]
    fn drain_pools(&mut self) -> bool {
        let mut drained = false;
        for class in 0..CLASSES {
            while let Some(block) = pop(&mut self.pools[class]) {
                // SAFETY: pooled blocks come from `allocate`, and this one has left its pool.
                unsafe { self.free(block) };
                drained = true;
            }
        }
        drained
    }
}

fn pop(pool: &mut Option<NonNull<Spare>>) -> Option<NonNull<u8>> {
    let spare = (*pool)?;
    // SAFETY: `return_pooled` wrote this record, and nothing touches a block while it is pooled.
    *pool = unsafe { spare.read() }.next;
    Some(spare.cast())
}

/// The class of a size, and the size of the blocks in that class: at most a quarter more.
fn size_class(size: usize) -> (usize, usize) {
    let units = size.saturating_sub(1) / ALIGN;
    let shift = (units | 4).ilog2() as usize - 2;
    let leading = units >> shift;
    (4 * shift + leading, ((leading + 1) << shift).wrapping_mul(ALIGN))
}

impl Kernel<'_> {
    pub fn allocate(&mut self, size: u64) -> *mut u8 {
        let block = usize::try_from(size).ok().and_then(|size| self.storage.allocate(size));
        block.map_or(ptr::null_mut(), NonNull::as_ptr)
    }

    /// # Safety
    ///
    /// `storage` must be null or come from `allocate`, and must not be used again.
    pub unsafe fn free(&mut self, storage: *mut u8) {
        if let Some(block) = NonNull::new(storage) {
            // SAFETY: the caller vouches for the block.
            unsafe { self.storage.free(block) };
        }
    }
}
