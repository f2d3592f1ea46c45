//! ALLOCATE, GETSTACK and TERMINATE (6.20.4).

use crate::assign::Shape;
use crate::function::Function;
use crate::lifetime::LIST_HEADER_BYTES;
use crate::place::{Operand, Origin, Place};
use chill_abi::{Service, Status};
use chill_middle as ir;
use chill_model::{Allocation, ModeId, Value};

impl<'p> Function<'_, 'p> {
    /// The initial value is checked before anything is allocated, so a failure leaks nothing.
    pub fn allocate(&mut self, allocation: &'p Allocation, reference: ModeId) -> Operand {
        let shape = self.allocated_shape(allocation);
        let initial = allocation.initial.as_ref();
        let initial = initial.map(|initial| self.prepare(initial, &shape, Origin::Temporary));
        let bytes = self.size(shape.mode, shape.extent);
        let address = if allocation.on_stack {
            self.allocate_on_stack(bytes, &shape)
        } else {
            let address = self.code.service(Service::Allocate, &[bytes])[0];
            let allocated = self.is_nonzero(address);
            self.insist(allocated, Status::ALLOCATEFAIL);
            address
        };
        let place =
            Place { extent: shape.extent, ..self.place(shape.mode, address, Origin::Temporary) };
        match initial {
            Some(initial) => self.put(place, &initial),
            None => self.initialise(place),
        }
        self.store_tags(place, &shape.tags);
        self.reference(place, reference)
    }

    pub fn terminate(&mut self, reference: &'p Value) {
        let reference = self.value(reference);
        let place = self.referent(reference);
        let refers = self.is_nonzero(place.base);
        self.require(refers, Status::EMPTY);
        self.end_lifetime(place);
        self.code.service(Service::Free, &[place.base]);
    }

    /// Evaluates the extent of a dynamic string or array mode, and checks it (6.20.3).
    pub fn checked_extent(&mut self, mode: ModeId, extent: &'p Value) -> ir::Value {
        let least = i128::from(self.modes.array(mode).is_some());
        let extent = self.number(extent).distrusted();
        self.confine(extent, (least, self.modes.extent(mode).into()), Status::RANGEFAIL).value
    }

    fn allocated_shape(&mut self, allocation: &'p Allocation) -> Shape {
        let mode = allocation.mode;
        match (self.modes.structure(mode), &allocation.parameters[..]) {
            (_, []) => mode.into(),
            (Some(structure), parameters) => {
                let values: Vec<_> = parameters.iter().map(|value| self.number(value)).collect();
                self.parameterized(mode, structure, &values)
            }
            (None, [extent, ..]) => {
                Shape { extent: Some(self.checked_extent(mode, extent)), ..mode.into() }
            }
        }
    }

    fn allocate_on_stack(&mut self, bytes: ir::Value, shape: &Shape) -> ir::Value {
        if !self.modes[shape.mode].properties.non_value {
            return self.get_stack(bytes);
        }
        let bytes = self.plus(bytes, LIST_HEADER_BYTES as i64);
        let (header, extent) = (self.get_stack(bytes), self.shape_extent(shape));
        self.enlist(header, shape.mode, extent);
        self.offset(header, LIST_HEADER_BYTES)
    }
}
