//! The table from instance values to processes.
//!
//! An instance value holds the number of a slot, from 1, and above it the slot's generation. A slot
//! that has used up its generations is retired, so no value ever comes back.

use core::ptr::NonNull;

use chill_abi::Instance;

use crate::handle::Handle;
use crate::process::Process;
use crate::storage::Storage;

const GENERATION: u64 = 1 << u32::BITS;
const FIRST_CAPACITY: usize = 4;

pub(crate) struct Instances {
    /// `capacity` slots on the heap, of which the first `used` are initialised.
    slots: NonNull<Slot>,
    used: usize,
    capacity: usize,
    /// The next value of the slot that was freed last, or `NULL`.
    free: Instance,
    started: u64,
    live: u64,
}

#[derive(Clone, Copy)]
enum Slot {
    Live(Handle<Process>),
    Free { next: Instance },
}

/// A slot that the next process can take.
pub(crate) struct Vacancy(Instance);

impl Vacancy {
    pub fn instance(&self) -> Instance {
        self.0
    }
}

impl Instances {
    pub const fn new() -> Self {
        let (slots, free) = (NonNull::dangling(), Instance::NULL);
        Self { slots, used: 0, capacity: 0, free, started: 0, live: 0 }
    }

    pub fn find(&self, instance: Instance) -> Option<Handle<Process>> {
        match self.slots().get(index(instance)) {
            Some(&Slot::Live(process)) if process.instance == instance => Some(process),
            _ => None,
        }
    }

    pub fn processes(&self) -> impl Iterator<Item = Handle<Process>> {
        self.slots().iter().filter_map(|&slot| match slot {
            Slot::Live(process) => Some(process),
            Slot::Free { .. } => None,
        })
    }

    pub fn started(&self) -> u64 {
        self.started
    }

    pub fn live(&self) -> u64 {
        self.live
    }

    pub fn vacancy(&mut self, storage: &mut Storage) -> Option<Vacancy> {
        if self.free == Instance::NULL {
            let number = u32::try_from(self.used + 1).ok()?;
            if self.used == self.capacity {
                self.grow(storage)?;
            }
            // SAFETY: `used` is below the capacity.
            unsafe { self.slots.add(self.used).write(Slot::Free { next: Instance::NULL }) };
            self.used += 1;
            self.free = Instance(number.into());
        }
        Some(Vacancy(self.free))
    }

    pub fn fill(&mut self, vacancy: Vacancy, process: Handle<Process>) {
        if let Some(Slot::Free { next }) = self.replace(vacancy.0, Slot::Live(process)) {
            self.free = next;
        }
        self.started += 1;
        self.live += 1;
    }

    pub fn remove(&mut self, instance: Instance) {
        self.replace(instance, Slot::Free { next: self.free });
        if let Some(successor) = instance.0.checked_add(GENERATION) {
            self.free = Instance(successor);
        }
        self.live -= 1;
    }

    fn grow(&mut self, storage: &mut Storage) -> Option<()> {
        let capacity = FIRST_CAPACITY.max(2 * self.capacity);
        let slots = storage.allocate(capacity.checked_mul(size_of::<Slot>())?)?.cast();
        if self.capacity > 0 {
            // SAFETY: the old slots came from this heap, and the new block is larger and apart.
            unsafe {
                self.slots.copy_to_nonoverlapping(slots, self.used);
                storage.free(self.slots.cast());
            }
        }
        (self.slots, self.capacity) = (slots, capacity);
        Some(())
    }

    fn slots(&self) -> &[Slot] {
        // SAFETY: the first `used` slots are initialised, and only `self` points at them.
        unsafe { NonNull::slice_from_raw_parts(self.slots, self.used).as_ref() }
    }

    fn replace(&mut self, instance: Instance, slot: Slot) -> Option<Slot> {
        let index = index(instance);
        // SAFETY: the index is checked to be that of an initialised slot.
        (index < self.used).then(|| unsafe { self.slots.add(index).replace(slot) })
    }
}

fn index(instance: Instance) -> usize {
    (instance.0 as u32).wrapping_sub(1) as usize
}
