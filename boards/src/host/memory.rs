//! Address space that costs memory only where it is touched.

use std::collections::BTreeMap;
use std::io;
use std::ptr::{self, NonNull};

pub(super) struct Mapping(NonNull<[u8]>);

impl Mapping {
    pub fn new(size: usize) -> io::Result<Self> {
        let access = libc::PROT_READ | libc::PROT_WRITE;
        let flags = libc::MAP_PRIVATE | libc::MAP_ANONYMOUS | libc::MAP_NORESERVE;
        // SAFETY: a new anonymous mapping at an address of the system's choice affects nothing.
        let base = unsafe { libc::mmap(ptr::null_mut(), size, access, flags, -1, 0) };
        match NonNull::new(base).filter(|_| base != libc::MAP_FAILED) {
            Some(base) => Ok(Self(NonNull::slice_from_raw_parts(base.cast(), size))),
            None => {
                let error = io::Error::last_os_error();
                Err(io::Error::new(error.kind(), format!("cannot map {size} bytes: {error}")))
            }
        }
    }

    /// `most` bytes, halved until the system agrees or they are down to `least`.
    pub fn largest(most: usize, least: usize) -> io::Result<Self> {
        match Self::new(most) {
            Err(_) if most > least => Self::largest(most / 2, least),
            result => result,
        }
    }

    pub fn bytes(&self) -> NonNull<[u8]> {
        self.0
    }

    /// A stack that touches one page must not be charged for a huge one.
    fn keep_pages_small(&self) {
        #[cfg(target_os = "linux")]
        // SAFETY: this is advice on a range that `self` owns. If it is refused, only space is lost.
        unsafe {
            libc::madvise(self.0.as_ptr().cast(), self.0.len(), libc::MADV_NOHUGEPAGE);
        }
    }
}

impl Drop for Mapping {
    fn drop(&mut self) {
        // SAFETY: the range is this mapping, whose owner has finished with it.
        unsafe { libc::munmap(self.0.as_ptr().cast(), self.0.len()) };
    }
}

/// Stacks with a reserve. They need no guard pages, because compiled code checks the limit; so
/// neighbours merge, and the system's cap on the number of mappings is never met.
#[derive(Default)]
pub(super) struct Stacks {
    /// Each with the stack in it, and the size of that.
    mappings: Vec<(Mapping, NonNull<u8>, usize)>,
    /// By size, of which there is one for each process definition.
    spare: BTreeMap<usize, Vec<NonNull<u8>>>,
}

impl Stacks {
    pub fn take(&mut self, size: usize) -> Option<NonNull<u8>> {
        self.spare.get_mut(&size).and_then(Vec::pop).or_else(|| self.map(size))
    }

    pub fn give_back(&mut self, stack: NonNull<u8>, size: usize) {
        self.spare.entry(size).or_default().push(stack);
    }

    pub fn take_all_back(&mut self) {
        self.spare.values_mut().for_each(Vec::clear);
        for &(_, stack, size) in self.mappings.iter().rev() {
            self.spare.entry(size).or_default().push(stack);
        }
    }

    /// The stack ends where the mapping does, so that a shallow process touches one page.
    fn map(&mut self, size: usize) -> Option<NonNull<u8>> {
        const LARGEST_PAGE: usize = 64 << 10;
        let mapped = size.checked_next_multiple_of(LARGEST_PAGE)?;
        self.mappings.try_reserve(1).ok()?;
        let mapping = Mapping::new(mapped).ok()?;
        mapping.keep_pages_small();
        // SAFETY: the offset is within the mapping.
        let stack = unsafe { mapping.bytes().cast().add((mapped - size) & !15) };
        self.mappings.push((mapping, stack, size));
        Some(stack)
    }
}
