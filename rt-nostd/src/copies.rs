//! The process types and copy numbers by which GNU CHILL knows processes.
//!
//! A note outlasts its process, so that a receiver can ask about a sender that has ended. It is
//! replaced when its type and number are given out again.

use core::cell::Cell;
use core::iter;

use chill_abi::Instance;

use crate::handle::Handle;
use crate::kernel::Kernel;

/// The greatest copy number, which is that of GNU's INT.
const LAST_NUMBER: i64 = i16::MAX as i64;

pub(crate) struct Note {
    older: Option<Handle<Self>>,
    process_type: i64,
    number: i64,
    instance: Cell<Instance>,
}

impl Kernel<'_> {
    /// # Safety
    ///
    /// As for [`start`](Self::start).
    pub unsafe fn start_copy(
        &mut self,
        definition: u64,
        arguments: *const u8,
        process_type: i64,
        number: i64,
    ) -> Instance {
        let number = if number < 0 { self.free_number(process_type) } else { Some(number) };
        let Some(note) = number.and_then(|number| self.note_for(process_type, number)) else {
            return Instance::NULL;
        };
        // SAFETY: the caller's promise.
        note.instance.set(unsafe { self.start(definition, arguments) });
        note.instance.get()
    }

    pub fn find_copy(&mut self, process_type: i64, number: i64) -> Instance {
        let note =
            self.notes().find(|note| (note.process_type, note.number) == (process_type, number));
        note.map_or(Instance::NULL, |note| note.instance.get())
    }

    pub fn process_type(&mut self, instance: Instance) -> i64 {
        self.note_of(instance).map_or(0, |note| note.process_type)
    }

    pub fn copy_number(&mut self, instance: Instance) -> i64 {
        self.note_of(instance).map_or(0, |note| note.number)
    }

    fn notes(&self) -> impl Iterator<Item = Handle<Note>> + use<> {
        iter::successors(self.copies, |note| note.older)
    }

    fn note_of(&self, instance: Instance) -> Option<Handle<Note>> {
        self.notes().find(|note| note.instance.get() == instance && instance != Instance::NULL)
    }

    /// One above all so far or, when those run out, that of a process that has ended.
    fn free_number(&self, process_type: i64) -> Option<i64> {
        let own = || self.notes().filter(|note| note.process_type == process_type);
        let next = own().map(|note| note.number + 1).max().unwrap_or(0);
        let ended = || own().find(|note| self.instances.find(note.instance.get()).is_none());
        if next <= LAST_NUMBER { Some(next) } else { ended().map(|note| note.number) }
    }

    fn note_for(&mut self, process_type: i64, number: i64) -> Option<Handle<Note>> {
        self.notes()
            .find(|note| (note.process_type, note.number) == (process_type, number))
            .or_else(|| {
                let block = self.storage.allocate(size_of::<Note>())?;
                let note = Note {
                    older: self.copies,
                    process_type,
                    number,
                    instance: Cell::new(Instance::NULL),
                };
                // SAFETY: the block has room for a note, and is never freed.
                self.copies = Some(unsafe { Handle::place(block.cast().as_ptr(), note) });
                self.copies
            })
    }
}
