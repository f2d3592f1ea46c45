//! Storage that lasts until the end of the innermost action or block.

use crate::frame::HUGE_BYTES;
use crate::function::Function;
use crate::place::{Origin, Place};
use crate::representation::Representation;
use crate::scope::{Cleanup, ScopeKind};
use chill_abi::{Service, Status};
use chill_middle::{self as ir, Scalar};
use chill_model::ModeId;
use std::collections::BTreeMap;

/// A dynamic temporary with a higher limit is allocated by its actual size.
const DYNAMIC_LIMIT: u64 = 4096;
/// A temporary up to this size may end up in registers, if it has a slot to itself.
const PROMOTABLE_BYTES: u64 = 64;
/// How many temporaries of a routine get such a slot. The rest share.
const OWN_SLOTS: u32 = 48;

/// The slots of a routine that can be used again.
#[derive(Default)]
pub struct Pool {
    free: BTreeMap<u64, Vec<ir::Value>>,
    own_slots: u32,
    /// The slots for stack marks, which must be null when the routine starts.
    pub marks: Vec<ir::Value>,
}

/// What one scope has taken.
#[derive(Default)]
pub struct Storage {
    slots: Vec<(u64, ir::Value)>,
    mark: Option<ir::Value>,
    /// GETSTACK allocates here.
    owns_stack: bool,
}

impl Pool {
    pub fn take_back(&mut self, storage: Storage) {
        for (bytes, slot) in storage.slots {
            self.free.entry(bytes).or_default().push(slot);
        }
    }

    fn smallest_fit(&mut self, bytes: u64) -> Option<(u64, ir::Value)> {
        self.free.range_mut(bytes..).find_map(|(&size, slots)| Some((size, slots.pop()?)))
    }
}

impl Function<'_, '_> {
    /// A new, undefined location. It has an extent if its mode is dynamic.
    pub fn temporary(&mut self, mode: ModeId, extent: Option<ir::Value>) -> Place {
        let limit = self.modes.bytes(mode);
        let address = if extent.is_some() {
            let bytes = self.size(mode, extent);
            self.dynamic_scratch(bytes, limit)
        } else if limit <= PROMOTABLE_BYTES && self.pool.own_slots < OWN_SLOTS {
            self.pool.own_slots += 1;
            self.code.slot(limit, self.modes.align(mode) as u32)
        } else {
            self.scratch(limit)
        };
        Place { extent, ..self.place(mode, address, Origin::Temporary) }
    }

    /// The address of 8-aligned storage. Only a huge size can fail.
    pub fn scratch(&mut self, bytes: u64) -> ir::Value {
        if bytes > HUGE_BYTES {
            let bytes = self.word(bytes);
            return self.dynamic_scratch_on_stack(bytes);
        }
        let bytes = bytes.max(1).next_multiple_of(8);
        let slot = self.pool.smallest_fit(bytes);
        let slot = slot.unwrap_or_else(|| (bytes, self.code.slot(bytes, 8)));
        self.innermost_storage().1.slots.push(slot);
        slot.1
    }

    /// Like [`Self::scratch`], for a size that is at most `limit`. Whole words may be used.
    pub fn dynamic_scratch(&mut self, bytes: ir::Value, limit: u64) -> ir::Value {
        match self.known(bytes) {
            Some(bytes) => self.scratch(bytes),
            None if limit <= DYNAMIC_LIMIT => self.scratch(limit),
            None => self.dynamic_scratch_on_stack(bytes),
        }
    }

    /// Makes the innermost scope the one that GETSTACK allocates in.
    pub fn own_stack(&mut self) {
        self.mark_stack();
        self.innermost_storage().1.owns_stack = true;
    }

    /// GETSTACK. The temporaries that lie below the new location must last as long as it does.
    pub fn get_stack(&mut self, bytes: ir::Value) -> ir::Value {
        let storage = self.scopes.iter().rev().filter_map(|scope| match &scope.kind {
            ScopeKind::Storage(storage) => Some(storage),
            _ => None,
        });
        let inner = storage.take_while(|storage| !storage.owns_stack);
        let marks: Vec<_> = inner.filter_map(|storage| storage.mark).collect();
        let address = self.stack_allocate(bytes);
        marks.into_iter().for_each(|mark| self.forget_mark(mark));
        address
    }

    pub fn release_stack(&mut self, slot: ir::Value) {
        let mark = self.code.load(Scalar::Ptr, slot, 0);
        let marked = self.is_nonzero(mark);
        self.when(marked, |this| _ = this.code.service(Service::StackRelease, &[mark]));
        self.forget_mark(slot);
    }

    pub fn forget_mark(&mut self, slot: ir::Value) {
        let null = self.code.null();
        self.code.store(Scalar::Ptr, slot, 0, null);
    }

    fn dynamic_scratch_on_stack(&mut self, bytes: ir::Value) -> ir::Value {
        self.mark_stack();
        self.stack_allocate(bytes)
    }

    fn stack_allocate(&mut self, bytes: ir::Value) -> ir::Value {
        let address = self.code.service(Service::StackAllocate, &[bytes])[0];
        let allocated = self.is_nonzero(address);
        self.insist(allocated, Status::SPACEFAIL);
        address
    }

    /// Has the innermost scope release what is allocated from here on. This may be in one arm of
    /// a conditional expression, so only the running code knows whether there is a mark.
    fn mark_stack(&mut self) {
        let (scope, storage) = self.innermost_storage();
        let slot = storage.mark.unwrap_or_else(|| {
            let slot = self.code.slot(8, 8);
            self.innermost_storage().1.mark = Some(slot);
            self.pool.marks.push(slot);
            self.defer_in(scope, Cleanup::ReleaseStack(slot));
            slot
        });
        let mark = self.code.load(Scalar::Ptr, slot, 0);
        let unmarked = self.is_zero(mark);
        self.when(unmarked, |this| {
            let mark = this.code.service(Service::StackMark, &[])[0];
            this.code.store(Scalar::Ptr, slot, 0, mark);
        });
    }

    fn innermost_storage(&mut self) -> (usize, &mut Storage) {
        let mut scopes = self.scopes.iter_mut().enumerate().rev();
        let found = scopes.find_map(|(index, scope)| match &mut scope.kind {
            ScopeKind::Storage(storage) => Some((index, storage)),
            _ => None,
        });
        found.expect("the outermost scope of a routine owns storage")
    }
}
