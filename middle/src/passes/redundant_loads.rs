//! Removes a load whose value is at hand from an earlier load or store.

use crate::analysis::{Aliasing, Cell, Context, Location, Shape};
use crate::{Base, Block, Body, Constant, Cursor, Inst, Op, Scalar, Value};
use chill_abi::DataSymbol;
use cranelift_entity::SecondaryMap;

/// How many cells are remembered. It bounds both compile time and the demand for registers.
const MEMORY: usize = 24;

pub(crate) fn remove_redundant_loads(body: &mut Body, context: Context) {
    let limit = body.constant(Constant::Address(Base::Symbol(DataSymbol::StackLimit), 0));
    let shape = Shape::new(body);
    let aliasing = Aliasing::new(context, body, &shape);
    let stack_limit = Cell { address: limit, offset: 0, scalar: Scalar::Ptr };
    let mut at_end = SecondaryMap::<Block, Vec<Known>>::new();
    for &block in shape.cfg.order() {
        let known = at_start(body, &shape, &aliasing, &at_end, block);
        let mut memory = Memory { aliasing: &aliasing, stack_limit, known };
        body.rewrite(block, |cursor, inst| memory.step(cursor, inst));
        at_end[block] = memory.known;
    }
    body.resolve_aliases();
}

/// A cell, and a value that was loaded from it or stored in it.
#[derive(Clone, Copy)]
struct Known {
    cell: Cell,
    location: Location,
    value: Value,
}

/// What holds on every edge into a block.
fn at_start(
    body: &Body,
    shape: &Shape,
    aliasing: &Aliasing,
    at_end: &SecondaryMap<Block, Vec<Known>>,
    block: Block,
) -> Vec<Known> {
    let sources = shape.cfg.predecessors(block);
    let (forward, back) =
        sources.split_at(sources.partition_point(|&from| !shape.cfg.is_retreating(from, block)));
    let Some((&first, others)) = forward.split_first() else { return Vec::new() };
    let mut known = at_end[first].clone();
    for &other in others {
        known.retain(|a| at_end[other].iter().any(|b| (a.cell, a.value) == (b.cell, b.value)));
    }
    if back.is_empty() {
        return known;
    }
    let whole = shape
        .loops
        .innermost(block)
        .filter(|it| it.header == block)
        .filter(|it| back.iter().all(|&from| shape.loops.contains(it, from)));
    let Some(whole) = whole else { return Vec::new() };
    let insts = whole.blocks.iter().flat_map(|&block| &body.blocks[block].insts);
    for op in insts.map(|&inst| &body.insts[inst].op).filter(|op| op.has_effect()) {
        known.retain(|known| !aliasing.may_write(body, op, known.location));
    }
    known
}

struct Memory<'a> {
    aliasing: &'a Aliasing<'a>,
    /// A stack check depends on this word alone, so it is remembered like a load of it.
    stack_limit: Cell,
    known: Vec<Known>,
}

impl Memory<'_> {
    /// Says whether the instruction stays.
    fn step(&mut self, cursor: &mut Cursor, inst: Inst) -> bool {
        let (body, data) = (&*cursor.body, &cursor.body.insts[inst]);
        if data.op.has_effect() {
            self.known.retain(|known| !self.aliasing.may_write(body, &data.op, known.location));
        }
        let (cell, value) = match (&data.op, Cell::of(&data.op)) {
            (&Op::Store { value, .. }, Some(cell)) => (cell, value),
            (Op::Load { .. }, Some(cell)) => (cell, data.results[0]),
            (Op::StackFits(_), _) => (self.stack_limit, data.results[0]),
            _ => return true,
        };
        let same = |known: &&Known| known.cell == cell && body.ty(known.value) == body.ty(value);
        if let Some(&Known { value: earlier, .. }) =
            self.known.iter().find(same).filter(|_| !data.op.has_effect())
        {
            let earlier = cursor.wrap(cell.scalar, earlier);
            return cursor.replace(inst, earlier);
        }
        if self.known.len() == MEMORY {
            self.known.remove(0);
        }
        self.known.push(Known { cell, location: self.aliasing.cell(body, cell), value });
        true
    }
}
