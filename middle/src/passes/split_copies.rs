//! Turns small copies and fills of slots into loads and stores of their fields, so that small
//! structures can be promoted.

use super::slot_uses::{SlotUses, slot_address, slot_uses};
use crate::{Body, Constant, Cursor, Op, Scalar, Slot, Value};
use cranelift_entity::SecondaryMap;

const MAX_BYTES: u64 = 128;
const MAX_PIECES: usize = 12;
/// How many copies from slot to slot a field's shape is carried through.
const MAX_HOPS: usize = 4;

/// Says whether anything was split.
pub(super) fn split_copies(body: &mut Body, pointer_bytes: u8) -> bool {
    let areas: Vec<_> = body.instructions().filter_map(|inst| Area::of(body, &inst.op)).collect();
    if areas.is_empty() {
        return false;
    }
    let mut shapes = Shapes { uses: slot_uses(body, pointer_bytes), pointer_bytes };
    for _ in 0..MAX_HOPS {
        areas.iter().chain(areas.iter().rev()).for_each(|area| shapes.share_fields(area));
    }
    let mut changed = false;
    for block in body.blocks.keys() {
        body.rewrite(block, |cursor, inst| {
            let op = cursor.body.insts[inst].op.clone();
            let pieces = Area::of(cursor.body, &op).and_then(|area| shapes.pieces(&area));
            let split = pieces.is_some_and(|pieces| expand(cursor, &op, &pieces));
            changed |= split;
            !split
        });
    }
    changed
}

/// A small copy or fill that involves a slot.
struct Area {
    sides: [Option<(Slot, u64)>; 2],
    size: u64,
    align: u64,
}

impl Area {
    fn of(body: &Body, op: &Op) -> Option<Self> {
        let (Op::Copy { to, from, size, align, .. } | Op::Fill { to, byte: from, size, align }) =
            *op
        else {
            return None;
        };
        let size = body.as_int(size)? as u64;
        let sides = [to, from].map(|address| slot_address(body, address, 0));
        (size <= MAX_BYTES && sides != [None; 2]).then_some(Self {
            sides,
            size,
            align: align.into(),
        })
    }
}

struct Shapes {
    uses: SecondaryMap<Slot, SlotUses>,
    pointer_bytes: u8,
}

impl Shapes {
    /// The fields of one side that lie wholly in the area, by their offset in it.
    fn fields(&self, area: &Area, side: usize) -> Vec<(u64, Scalar)> {
        let Some((slot, start)) = area.sides[side] else { return Vec::new() };
        if self.uses[slot].escapes {
            return Vec::new();
        }
        let fields = self.uses[slot].fields.range(start..start + area.size);
        let inside =
            |&(at, scalar): &(u64, Scalar)| at + scalar.bytes(self.pointer_bytes) <= area.size;
        fields.map(|(&at, &scalar)| (at - start, scalar)).filter(inside).collect()
    }

    fn share_fields(&mut self, area: &Area) {
        for side in 0..2 {
            let Some((slot, start)) = area.sides[1 - side] else { continue };
            for (at, scalar) in self.fields(area, side) {
                self.uses[slot].fields.entry(start.wrapping_add(at)).or_insert(scalar);
            }
        }
    }

    /// Aligned accesses that cover the area: its fields, and integers between them.
    fn pieces(&self, area: &Area) -> Option<Vec<(i32, Scalar)>> {
        if area.sides.iter().flatten().all(|&(slot, _)| self.uses[slot].escapes) {
            return None;
        }
        let mut fields = self.fields(area, 0);
        if fields.is_empty() {
            fields = self.fields(area, 1);
        }
        let limit = if fields.is_empty() { 2 } else { MAX_PIECES };
        let (mut pieces, mut at) = (Vec::new(), 0);
        let mut fields = fields.into_iter().peekable();
        while at < area.size {
            let widest = 1 << (area.align | at | 8).trailing_zeros();
            let scalar = match fields.next_if(|&(start, _)| start == at) {
                Some((_, scalar)) => scalar.verbatim(),
                None => {
                    let gap =
                        fields.peek().map_or(area.size, |&(start, _)| start).checked_sub(at)?;
                    Scalar::integer(widest.min(1 << gap.ilog2()), false)
                }
            };
            let size = scalar.bytes(self.pointer_bytes);
            if size > widest || pieces.len() == limit {
                return None;
            }
            pieces.push((at as i32, scalar));
            at += size;
        }
        Some(pieces)
    }
}

/// Emits the accesses, and says whether it could.
fn expand(cursor: &mut Cursor, op: &Op, pieces: &[(i32, Scalar)]) -> bool {
    let (to, values): (_, Vec<Value>) = match *op {
        Op::Copy { to, from, .. } => {
            (to, pieces.iter().map(|&(at, scalar)| cursor.load(scalar, from, at)).collect())
        }
        Op::Fill { to, byte, .. } if cursor.body.as_int(byte) == Some(0) => {
            let zero =
                |&(_, scalar): &(_, Scalar)| cursor.body.constant(Constant::zero(scalar.ty()));
            (to, pieces.iter().map(zero).collect())
        }
        _ => return false,
    };
    pieces
        .iter()
        .zip(values)
        .for_each(|(&(at, scalar), value)| cursor.store(scalar, to, at, value));
    true
}
