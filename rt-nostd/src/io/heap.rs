//! Byte arrays and lists in the kernel's storage. Each must be freed with the storage it came from.

use core::ops::{Deref, DerefMut};
use core::ptr::NonNull;
use core::{iter, mem, slice};

use crate::storage::Storage;

/// An 8-aligned array of bytes.
#[derive(Default)]
pub(super) struct Bytes(&'static mut [u8]);

impl Bytes {
    pub fn zeroed(storage: &mut Storage, length: usize) -> Option<Self> {
        if length == 0 {
            return Some(Self::default());
        }
        let start = storage.allocate(length)?.as_ptr();
        // SAFETY: the block is ours until `free` consumes the only reference to it.
        unsafe {
            start.write_bytes(0, length);
            Some(Self(slice::from_raw_parts_mut(start, length)))
        }
    }

    pub fn copy_of(storage: &mut Storage, bytes: &[u8]) -> Option<Self> {
        let mut copy = Self::zeroed(storage, bytes.len())?;
        copy_prefix(&mut copy, bytes);
        Some(copy)
    }

    /// Allocates at least `length` bytes, unless that has been done.
    pub fn provide(&mut self, storage: &mut Storage, length: usize) -> Option<&mut [u8]> {
        if self.len() < length.max(1) {
            mem::replace(self, Self::zeroed(storage, length.max(1))?).free(storage);
        }
        Some(self)
    }

    pub fn free(self, storage: &mut Storage) {
        if !self.is_empty() {
            // SAFETY: only an allocated array has a length.
            unsafe { storage.free(NonNull::from(self.0).cast()) };
        }
    }
}

impl Deref for Bytes {
    type Target = [u8];

    fn deref(&self) -> &[u8] {
        self.0
    }
}

impl DerefMut for Bytes {
    fn deref_mut(&mut self) -> &mut [u8] {
        self.0
    }
}

/// Copies as much as both have, and answers how much that is.
pub(super) fn copy_prefix(to: &mut [u8], from: &[u8]) -> usize {
    let count = to.len().min(from.len());
    to[..count].copy_from_slice(&from[..count]);
    count
}

pub(super) struct List<T: 'static>(Option<&'static mut Node<T>>);

struct Node<T: 'static> {
    value: T,
    rest: List<T>,
}

impl<T> Default for List<T> {
    fn default() -> Self {
        Self(None)
    }
}

impl<T> List<T> {
    /// Adds a value at the front, or hands it back if there is no storage.
    pub fn add(&mut self, storage: &mut Storage, value: T) -> Result<(), T> {
        const { assert!(align_of::<Node<T>>() <= 8) };
        let Some(block) = storage.allocate(size_of::<Node<T>>()) else { return Err(value) };
        // SAFETY: the block is large enough and aligned, and is ours until `remove` frees it.
        self.put_back(unsafe {
            block.cast().write(Node { value, rest: Self(None) });
            block.cast().as_mut()
        });
        Ok(())
    }

    pub fn remove(&mut self, storage: &mut Storage, wanted: impl Fn(&T) -> bool) -> Option<T> {
        let node = NonNull::from(self.take(wanted)?);
        // SAFETY: the node is in no list, so this is the last use of its value and its block.
        unsafe {
            let value = node.read().value;
            storage.free(node.cast());
            Some(value)
        }
    }

    /// Moves what it finds to the front, where the next search starts.
    pub fn find(&mut self, wanted: impl Fn(&T) -> bool) -> Option<&mut T> {
        if !wanted(&self.0.as_ref()?.value) {
            let node = self.take(wanted)?;
            self.put_back(node);
        }
        self.0.as_mut().map(|node| &mut node.value)
    }

    pub fn iter_mut(&mut self) -> impl Iterator<Item = &mut T> {
        let mut next = self.0.as_deref_mut();
        iter::from_fn(move || {
            let node = next.take()?;
            next = node.rest.0.as_deref_mut();
            Some(&mut node.value)
        })
    }

    fn take(&mut self, wanted: impl Fn(&T) -> bool) -> Option<&'static mut Node<T>> {
        let mut list = self;
        while !wanted(&list.0.as_ref()?.value) {
            list = &mut list.0.as_mut()?.rest;
        }
        let node = list.0.take()?;
        *list = mem::take(&mut node.rest);
        Some(node)
    }

    fn put_back(&mut self, node: &'static mut Node<T>) {
        node.rest = mem::take(self);
        self.0 = Some(node);
    }
}
