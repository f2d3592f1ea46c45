//! The events or buffers that a process waits on, each a member of that location's queue.

use core::cell::Cell;
use core::ffi::{CStr, c_char};
use core::mem::offset_of;
use core::ptr;

use crate::event::Event;
use crate::handle::{Handle, fits};
use crate::process::Process;
use crate::queue::{Link, Queue, Queued};

/// The kernel's view of a [`chill_abi::Choice`] whose location is an `L`.
#[repr(C)]
pub(crate) struct Choice<L: 'static> {
    /// `None` if the choice is in no queue though its process waits.
    pub location: Cell<Option<Handle<L>>>,
    pub capacity: u64,
    text: *const c_char,
    link: Link<Self>,
    pub process: Handle<Process>,
}

const _: () = {
    assert!(size_of::<Choice<Event>>() == size_of::<chill_abi::Choice>());
    assert!(fits::<Choice<Event>, chill_abi::Choice>());
    assert!(offset_of!(Choice<Event>, link) == offset_of!(chill_abi::Choice, links));
};

impl<L> Queued for Choice<L> {
    type Key = u64;

    fn link(&self) -> &Link<Self> {
        &self.link
    }
}

impl<L> Choice<L> {
    pub fn priority(&self) -> u64 {
        self.link.key
    }

    pub fn text(&self) -> &[u8] {
        // SAFETY: `Choices::adopt` requires text that ends in a zero byte.
        unsafe { CStr::from_ptr(self.text) }.to_bytes()
    }

    /// Empties the queue of a location whose lifetime ends.
    pub fn detach_all(queue: &Queue<Self>) {
        while let Some(choice) = queue.pop() {
            choice.location.set(None);
        }
    }
}

/// The choices of one action, in the order of its alternatives.
pub(crate) struct Choices<L: 'static>(Handle<[Choice<L>]>);

impl<L> Clone for Choices<L> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<L> Copy for Choices<L> {}

impl<L> Choices<L> {
    /// # Safety
    ///
    /// `first` must point at `count` choices, filled in as the interface says with locations that
    /// are `L`s, which stay in place until `process` goes on.
    pub unsafe fn adopt(
        first: *mut chill_abi::Choice,
        count: u64,
        process: Handle<Process>,
        priority: u64,
    ) -> Self {
        let first = first.cast::<Choice<L>>();
        for index in 0..count as usize {
            // SAFETY: the two records have one layout, and these fields are the kernel's part.
            unsafe {
                (&raw mut (*first.add(index)).link).write(Link::new(priority));
                (&raw mut (*first.add(index)).process).write(process);
            }
        }
        // SAFETY: every field is initialised, and the caller vouches for the lifetime.
        Self(unsafe { Handle::new(ptr::slice_from_raw_parts(first, count as usize)) })
    }

    pub fn all(self) -> impl Iterator<Item = Handle<Choice<L>>> {
        // SAFETY: each choice lasts as long as the array.
        self.0.record().iter().map(|choice| unsafe { Handle::new(choice) })
    }

    /// The choices that have a location, each with it.
    pub fn located(self) -> impl Iterator<Item = (Handle<Choice<L>>, Handle<L>)> {
        self.all().filter_map(|choice| Some((choice, choice.location.get()?)))
    }

    /// The position of one of these choices.
    pub fn alternative(self, choice: Handle<Choice<L>>) -> usize {
        (choice.address().addr().get() - self.0.address().addr().get()) / size_of::<Choice<L>>()
    }

    pub fn withdraw(self, leave: impl Fn(&L, Handle<Choice<L>>)) {
        self.located().for_each(|(choice, location)| leave(&location, choice));
    }
}
