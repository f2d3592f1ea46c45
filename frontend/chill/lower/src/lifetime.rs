//! The beginning and the end of a location's lifetime (4.1.2, 10.9).

use crate::function::Function;
use crate::place::{Origin, Place};
use crate::representation::Representation;
use crate::scope::Cleanup;
use chill_abi::Service;
use chill_middle::{self as ir, Edge, Scalar, Type};
use chill_model::visit::{Visitor, walk_value};
use chill_model::{Block, ModeId, ModeKind, Value, ValueKind};

/// What lies before a location of GETSTACK that is in a list: the next one, and its own extent.
pub const LIST_HEADER_BYTES: u64 = 16;

impl<'p> Function<'_, 'p> {
    /// Makes a new location undefined, in a way that is safe to read.
    pub fn initialise(&mut self, place: Place) {
        if self.modes.scalar(place.mode).is_some() || self.modes.needs_clearing(place.mode) {
            self.clear(place);
            self.set_static_tags(place);
        }
    }

    /// Stores the undefined value: zeros, but for the tags of parameterized structures.
    pub fn reset(&mut self, place: Place) {
        let shape = self.shape(place);
        self.clear(place);
        self.set_static_tags(place);
        self.store_tags(place, &shape.tags);
    }

    /// Releases the events, buffers and I/O locations in a place.
    pub fn end_lifetime(&mut self, place: Place) {
        if !self.modes[place.mode].properties.non_value {
            return;
        }
        let address = self.address(place);
        match &self.modes[place.mode].kind {
            ModeKind::Event { .. } => _ = self.code.service(Service::EventRelease, &[address]),
            ModeKind::Buffer { .. } => _ = self.code.service(Service::BufferRelease, &[address]),
            ModeKind::Lock => {}
            ModeKind::Array(array) => {
                let count = self.extent(place);
                self.repeat(count, |this, position| {
                    let element = this.array_element(place, *array, position);
                    this.end_lifetime(element);
                });
            }
            ModeKind::Struct { structure, .. } => {
                for index in 0..structure.fields.len() {
                    let field = self.field(place, structure, index);
                    self.end_lifetime(field);
                }
            }
            _ => self.end_io_lifetime(place),
        }
    }

    /// Starts a list for each mode with the non-value property that GETSTACK is given in a block.
    pub fn open_lists(&mut self, block: &'p Block) {
        let mut search = StackModes(Vec::new());
        search.actions(&block.actions);
        for mode in search.0.into_iter().filter(|&mode| self.modes[mode].properties.non_value) {
            let (list, null) = (self.code.slot(8, 8), self.code.null());
            self.store_words(list, &[null]);
            self.defer(Cleanup::EndLifetimes(list, mode));
        }
    }

    /// Fills in the header of a location of GETSTACK, and adds it to its block's list.
    pub fn enlist(&mut self, header: ir::Value, mode: ModeId, extent: ir::Value) {
        let list = self.cleanups().find_map(|cleanup| match cleanup {
            Cleanup::EndLifetimes(list, listed) if listed == mode => Some(list),
            _ => None,
        });
        let list = list.expect("the block of a GETSTACK has opened its lists");
        let next = self.code.load(Scalar::Ptr, list, 0);
        self.store_words(header, &[next, extent]);
        self.store_words(list, &[header]);
    }

    pub fn end_listed_lifetimes(&mut self, list: ir::Value, mode: ModeId) {
        let (head, done) = (self.code.block(), self.code.block());
        let (header, first) =
            (self.code.block_param(head, Type::Ptr), self.code.load(Scalar::Ptr, list, 0));
        self.code.jump(Edge::new(head, &[first]));
        self.code.switch_to(head);
        let more = self.is_nonzero(header);
        self.unless_goto(more, done);
        let (next, extent) =
            (self.code.load(Scalar::Ptr, header, 0), self.code.load(Scalar::I64, header, 8));
        let address = self.offset(header, LIST_HEADER_BYTES);
        self.end_lifetime(self.with_mode(self.place(mode, address, Origin::Unknown), mode, extent));
        self.code.jump(Edge::new(head, &[next]));
        self.code.switch_to(done);
    }
}

/// Finds the modes that GETSTACK is given.
struct StackModes(Vec<ModeId>);

impl Visitor for StackModes {
    fn value(&mut self, value: &Value) {
        if let ValueKind::Allocate(new) = &value.kind
            && new.on_stack
            && !self.0.contains(&new.mode)
        {
            self.0.push(new.mode);
        }
        walk_value(self, value);
    }
}
