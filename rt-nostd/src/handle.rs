//! Pointers to the records that the kernel links together.

use core::ops::Deref;
use core::ptr::NonNull;

/// A shared pointer to a record whose changing fields are `Cell`s.
///
/// Records live in process stacks, in the program's data and on the heap, so no lifetime describes
/// them. One rule stands in for it: a record is taken out of every queue before its storage ends.
pub(crate) struct Handle<T: ?Sized>(NonNull<T>);

impl<T: ?Sized> Handle<T> {
    /// # Safety
    ///
    /// `record` must point at a valid `T` whenever this handle or a copy is dereferenced.
    pub unsafe fn new(record: *const T) -> Self {
        // SAFETY: a pointer to a valid record is not null.
        Self(unsafe { NonNull::new_unchecked(record.cast_mut()) })
    }

    /// The record, borrowed independently of this copy of the handle.
    pub fn record<'a>(self) -> &'a T {
        // SAFETY: `new` requires a valid record, and the kernel makes no exclusive reference to one.
        unsafe { self.0.as_ref() }
    }

    pub fn address(self) -> NonNull<T> {
        self.0
    }
}

impl<T> Handle<T> {
    /// Moves `record` into `storage`.
    ///
    /// # Safety
    ///
    /// `storage` must have the size and alignment of a `T`, and last as `new` requires.
    pub unsafe fn place(storage: *mut T, record: T) -> Self {
        // SAFETY: the caller vouches for the storage, and the write makes it a valid record.
        unsafe {
            storage.write(record);
            Self::new(storage)
        }
    }

    /// # Safety
    ///
    /// The handle must be replaced before it is dereferenced.
    pub const unsafe fn unset() -> Self {
        Self(NonNull::dangling())
    }
}

impl<T: ?Sized> Deref for Handle<T> {
    type Target = T;

    fn deref(&self) -> &T {
        self.record()
    }
}

impl<T: ?Sized> Clone for Handle<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: ?Sized> Copy for Handle<T> {}

impl<T> PartialEq for Handle<T> {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}

/// Whether the kernel's view `Own` of a record fits the storage `Shared` that compiled code gives.
pub(crate) const fn fits<Own, Shared>() -> bool {
    size_of::<Own>() <= size_of::<Shared>() && align_of::<Own>() <= align_of::<Shared>()
}
