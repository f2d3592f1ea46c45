//! How each slot is used, as far as that decides whether its parts can live in registers.

use crate::{Base, Body, Constant, Op, Scalar, Slot, Value};
use cranelift_entity::SecondaryMap;
use std::collections::BTreeMap;
use std::ops::Range;

/// The uses of one slot.
#[derive(Clone, Default)]
pub(super) struct SlotUses {
    /// Its address is used other than to reach bytes at a known offset.
    pub escapes: bool,
    /// The first scalar accessed at each offset, or a byte if that is a Bool only some of the time.
    pub fields: BTreeMap<u64, Scalar>,
    /// Bytes that must stay in memory: copied or filled, or accessed in more than one shape.
    pub pinned: Vec<Range<u64>>,
}

pub(super) fn slot_uses(body: &Body, pointer_bytes: u8) -> SecondaryMap<Slot, SlotUses> {
    let mut survey = Survey { body, pointer_bytes, uses: SecondaryMap::new() };
    body.instructions().for_each(|inst| survey.inst(&inst.op));
    for block in body.blocks.values() {
        block.terminator.for_each_operand(|value| survey.escape(value));
    }
    body.locals.kept.iter().for_each(|&slot| survey.uses[slot].escapes = true);
    survey.uses
}

/// The slot and offset of a constant address.
pub(super) fn slot_address(body: &Body, address: Value, offset: i32) -> Option<(Slot, u64)> {
    match body.as_constant(address)? {
        Constant::Address(Base::Slot(slot), start) => {
            Some((slot, start.wrapping_add(offset.into()) as u64))
        }
        _ => None,
    }
}

struct Survey<'a> {
    body: &'a Body,
    pointer_bytes: u8,
    uses: SecondaryMap<Slot, SlotUses>,
}

impl Survey<'_> {
    fn inst(&mut self, op: &Op) {
        match *op {
            Op::Load { scalar, address, offset } => self.field(scalar, address, offset),
            Op::Store { scalar, address, offset, value } => {
                self.field(scalar, address, offset);
                self.escape(value);
            }
            Op::Copy { to, from, size, .. } | Op::CompareMemory { left: to, right: from, size } => {
                self.area(to, size);
                self.area(from, size);
            }
            Op::Fill { to, size, .. } => self.area(to, size),
            _ => op.for_each_operand(|value| self.escape(value)),
        }
    }

    fn field(&mut self, scalar: Scalar, address: Value, offset: i32) {
        let size = scalar.bytes(self.pointer_bytes);
        let Some((slot, bytes)) = self.bytes(address, offset, size) else { return };
        let first = self.uses[slot].fields.entry(bytes.start).or_insert(scalar);
        let same_size = first.bytes(self.pointer_bytes) == size;
        if same_size && size == 1 && first.ty() != scalar.ty() {
            *first = Scalar::U8;
        } else if !same_size || first.ty() != scalar.ty() {
            self.uses[slot].pinned.push(bytes);
        }
    }

    fn area(&mut self, address: Value, size: Value) {
        let size = self.body.as_int(size).map_or(u64::MAX, |size| size as u64);
        if let Some((slot, bytes)) = self.bytes(address, 0, size) {
            self.uses[slot].pinned.push(bytes);
        }
    }

    /// The bytes of a slot that are accessed. A slot that may be overrun is left alone.
    fn bytes(&mut self, address: Value, offset: i32, size: u64) -> Option<(Slot, Range<u64>)> {
        let (slot, start) = slot_address(self.body, address, offset)?;
        let end = start.checked_add(size).filter(|&end| end <= self.body.slots[slot].size);
        self.uses[slot].escapes |= end.is_none();
        Some((slot, start..end?))
    }

    fn escape(&mut self, value: Value) {
        if let Some((slot, _)) = slot_address(self.body, value, 0) {
            self.uses[slot].escapes = true;
        }
    }
}
