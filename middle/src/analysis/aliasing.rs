//! Whether an instruction can touch a piece of memory.

use super::effects::{Footprint, Origins};
use super::{Effects, Given, Interval, Ranges, Shape};
use crate::{Base, BinaryOp, Body, Constant, Module, Op, Scalar, Value};
use cranelift_entity::SecondaryMap;
use rustc_hash::FxHashSet;

/// What an address is measured from.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Anchor {
    Object(Base),
    /// A pointer of unknown origin.
    Pointer(Value),
}

/// The bytes, at some offsets from an anchor, among which an access lies.
#[derive(Clone, Copy)]
pub(crate) struct Location {
    anchor: Anchor,
    bytes: Interval,
}

/// The operands that make two loads or stores reach exactly the same value.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Cell {
    pub address: Value,
    pub offset: i32,
    pub scalar: Scalar,
}

impl Cell {
    pub fn of(op: &Op) -> Option<Self> {
        match *op {
            Op::Load { scalar, address, offset } | Op::Store { scalar, address, offset, .. } => {
                Some(Self { address, offset, scalar })
            }
            _ => None,
        }
    }
}

/// What a pass over one function knows of the rest of the program.
#[derive(Clone, Copy)]
pub(crate) struct Context<'a> {
    pub module: &'a Module,
    pub effects: &'a Effects,
    pub given: Given<'a>,
}

/// Answers for one function, for as long as its address computations stay where they are.
pub(crate) struct Aliasing<'a> {
    effects: &'a Effects,
    pointer_bytes: u8,
    ranges: Ranges,
    derived: SecondaryMap<Value, Option<Location>>,
    /// Passes can hide an object's origin from this function, though not from others.
    escaped_here: FxHashSet<Base>,
    escaped_names: Footprint,
}

impl<'a> Aliasing<'a> {
    pub fn new(
        Context { module, effects, given }: Context<'a>,
        body: &Body,
        shape: &Shape,
    ) -> Self {
        let pointer_bytes = module.pointer_bytes;
        let escaped_here = Origins::new(body, &shape.cfg).escaped;
        let mut escaped_names = effects.names(escaped_here.iter().copied());
        escaped_names |= effects.escaped_names;
        let (ranges, derived) =
            (Ranges::new(body, &shape.cfg, &shape.dominators, given), SecondaryMap::new());
        let mut aliasing =
            Self { effects, pointer_bytes, ranges, derived, escaped_here, escaped_names };
        for &inst in shape.cfg.order().iter().flat_map(|&block| &body.blocks[block].insts) {
            if let Op::Binary(BinaryOp::PtrAdd, pointer, _) = body.insts[inst].op {
                let location = aliasing.locate(body, pointer, aliasing.ranges.operands[inst][1]);
                aliasing.derived[body.insts[inst].results[0]] = Some(location);
            }
        }
        aliasing
    }

    fn locate(&self, body: &Body, address: Value, offsets: Interval) -> Location {
        let Location { anchor, bytes } = match body.as_constant(address) {
            Some(Constant::Address(base, at)) => {
                Location { anchor: Anchor::Object(base), bytes: Interval::point(at) }
            }
            _ => self.derived[address].unwrap_or(Location {
                anchor: Anchor::Pointer(address),
                bytes: Interval::point(0),
            }),
        };
        Location { anchor, bytes: bytes.binary(BinaryOp::Add, offsets) }
    }

    pub fn cell(&self, body: &Body, cell: Cell) -> Location {
        let (first, size) = (i64::from(cell.offset), cell.scalar.bytes(self.pointer_bytes) as i64);
        self.locate(body, cell.address, Interval::new(first, first + size - 1))
    }

    /// What `op` reaches through one of its addresses.
    fn reach(&self, body: &Body, op: &Op, address: Value) -> Location {
        let size = match (op, Cell::of(op)) {
            (_, Some(cell)) => return self.cell(body, cell),
            (
                &(Op::Copy { size, .. } | Op::Fill { size, .. } | Op::CompareMemory { size, .. }),
                _,
            ) => self.ranges.of(body, size).high,
            _ => i64::MAX,
        };
        self.locate(body, address, Interval::new(0, size.max(1) - 1))
    }

    pub fn may_read(&self, body: &Body, op: &Op, location: Location) -> bool {
        match op {
            Op::Call { callee, .. } => self.covers(&self.effects.of_call(callee).reads, location),
            _ => op
                .read_addresses()
                .any(|address| self.overlap(self.reach(body, op, address), location)),
        }
    }

    pub fn may_write(&self, body: &Body, op: &Op, location: Location) -> bool {
        match op {
            Op::Call { callee, .. } => self.covers(&self.effects.of_call(callee).writes, location),
            _ => (op.written_address())
                .is_some_and(|address| self.overlap(self.reach(body, op, address), location)),
        }
    }

    pub fn overlap(&self, a: Location, b: Location) -> bool {
        match (a.anchor, b.anchor) {
            (first, second) if first == second => a.bytes.meet(b.bytes).is_some(),
            (Anchor::Object(_), Anchor::Object(_)) => false,
            (Anchor::Object(object), _) | (_, Anchor::Object(object)) => self.escapes(object),
            (Anchor::Pointer(_), Anchor::Pointer(_)) => true,
        }
    }

    fn covers(&self, footprint: &Footprint, location: Location) -> bool {
        match location.anchor {
            Anchor::Object(object) => {
                footprint.shares_names(&self.effects.names([object]))
                    || (footprint.indirect && self.escapes(object))
            }
            Anchor::Pointer(_) => footprint.indirect || footprint.shares_names(&self.escaped_names),
        }
    }

    fn escapes(&self, object: Base) -> bool {
        self.escaped_here.contains(&object) || self.effects.escapes(object)
    }
}
