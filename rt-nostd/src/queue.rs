//! The one queue of the kernel: greatest key first, and oldest first among equal keys.
//!
//! ```text
//! queue ─▶ a ⇄ b ⇄ c     key 7: a ring, led by its oldest item
//!          │ lower
//!          d ⇄ e         key 0
//! ```
//!
//! An operation costs one step for each distinct key that is present. Keys are priorities and
//! signal names, so the text of the program bounds their number, however many items there are.
//! The links are in the items, so queueing cannot run out of memory.

use core::cell::Cell;
use core::iter;

use crate::handle::Handle;

/// A record that can be in one queue at a time.
pub(crate) trait Queued: Sized + 'static {
    type Key: Ord + Copy;

    fn link(&self) -> &Link<Self>;
}

pub(crate) struct Link<T: Queued> {
    next: Cell<Handle<T>>,
    previous: Cell<Handle<T>>,
    /// Meaningful in the leader of a ring only.
    lower: Slot<T>,
    pub key: T::Key,
}

type Slot<T> = Cell<Option<Handle<T>>>;

impl<T: Queued> Link<T> {
    pub fn new(key: T::Key) -> Self {
        // SAFETY: only a queued item's neighbours are followed, and `push` sets both.
        let unset = unsafe { Handle::unset() };
        Self { next: Cell::new(unset), previous: Cell::new(unset), lower: Cell::new(None), key }
    }
}

/// All zeros is the empty queue.
#[repr(transparent)]
pub(crate) struct Queue<T>(Slot<T>);

impl<T: Queued> Queue<T> {
    pub const fn new() -> Self {
        Self(Cell::new(None))
    }

    pub fn first(&self) -> Option<Handle<T>> {
        self.0.get()
    }

    /// The oldest item of each key, greatest key first. The item just yielded may be requeued.
    pub fn leaders(&self) -> impl Iterator<Item = Handle<T>> + use<T> {
        iter::successors(self.first(), |leader| leader.link().lower.get())
    }

    pub fn count(&self) -> usize {
        self.leaders().flat_map(|leader| Self::ring(Some(leader))).count()
    }

    /// The items of the greatest key, oldest first.
    pub fn foremost(&self) -> impl Iterator<Item = Handle<T>> + use<T> {
        Self::ring(self.first())
    }

    /// One of the [`leaders`](Self::leaders), and then the other items of its key.
    pub fn ring(leader: Option<Handle<T>>) -> impl Iterator<Item = Handle<T>> + use<T> {
        iter::successors(leader, move |item| {
            Some(item.link().next.get()).filter(|&next| Some(next) != leader)
        })
    }

    pub fn push(&self, item: Handle<T>) {
        let link = item.link();
        let slot = self.slot(link.key);
        match slot.get() {
            Some(leader) if leader.link().key == link.key => {
                let last = leader.link().previous.replace(item);
                last.link().next.set(item);
                link.previous.set(last);
                link.next.set(leader);
            }
            lower => {
                link.previous.set(item);
                link.next.set(item);
                link.lower.set(lower);
                slot.set(Some(item));
            }
        }
    }

    /// Takes out an item that is in this queue.
    pub fn remove(&self, item: Handle<T>) {
        let link = item.link();
        let slot = self.slot(link.key);
        let (previous, next) = (link.previous.get(), link.next.get());
        if next == item {
            return slot.set(link.lower.get());
        }
        previous.link().next.set(next);
        next.link().previous.set(previous);
        if slot.get() == Some(item) {
            next.link().lower.set(link.lower.get());
            slot.set(Some(next));
        }
    }

    pub fn pop(&self) -> Option<Handle<T>> {
        self.first().inspect(|&first| self.remove(first))
    }

    /// Moves every item to a new queue.
    pub fn take(&self) -> Self {
        Self(Cell::new(self.0.take()))
    }

    /// The pointer that leads, or would lead, to the ring of this key.
    fn slot(&self, key: T::Key) -> &Slot<T> {
        let mut slot = &self.0;
        while let Some(leader) = slot.get().filter(|leader| leader.link().key > key) {
            slot = &leader.record().link().lower;
        }
        slot
    }
}
