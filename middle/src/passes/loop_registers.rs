//! Keeps a variable at a constant address in a register for the length of a loop.
//!
//! The loop works on a copy in a new slot, which slot promotion then removes. Memory is brought up
//! to date on the way out, and around the rare instructions that could tell the difference.

use super::duplicate::scratch_slot;
use super::preheaders::{add_preheaders, preheader};
use crate::analysis::{Aliasing, Cell, Context, Loop, Shape};
use crate::{Base, Block, Body, Constant, Cursor, Inst, Module, Op, Terminator, Value};
use chill_abi::DataSymbol;
use rustc_hash::FxHashMap;
use std::cmp::Reverse;

/// The most variables that a loop takes on; those within it may take on more.
const MAX_VARIABLES: usize = 10;
/// With more ways out than this, stores go to memory at once instead.
const MAX_EXITS: usize = 12;

/// Slots must be promoted afterwards.
pub(crate) fn keep_in_registers(body: &mut Body, context: Context) {
    let Some(shape) = add_preheaders(body) else { return };
    // Loops of one height are disjoint. Inner ones go first, and leave their loads and stores
    // for the next to take over.
    for height in 0..=shape.loops.outer_first().map(|it| it.height).max().unwrap_or(0) {
        let shape = Shape::new(body);
        let aliasing = Aliasing::new(context, body, &shape);
        let loops = shape.loops.outer_first().filter(|it| it.height == height);
        let plans: Vec<_> =
            loops.map(|it| (it, choose(context.module, body, &shape, &aliasing, it))).collect();
        for (it, variables) in plans.into_iter().filter(|plan| !plan.1.is_empty()) {
            apply(body, &shape, it, variables);
        }
    }
}

/// A cell that a loop can keep in a register.
struct Variable {
    cell: Cell,
    /// Whether stores reach memory only on the way out and before `readers`.
    deferred: bool,
    /// The other instructions that may read and write the cell.
    readers: Vec<Inst>,
    writers: Vec<Inst>,
}

fn choose(
    module: &Module,
    body: &Body,
    shape: &Shape,
    aliasing: &Aliasing,
    it: &Loop,
) -> Vec<Variable> {
    let mut accesses = Vec::new();
    let mut weights = FxHashMap::<Cell, usize>::default();
    for &block in &it.blocks {
        for &inst in body.blocks[block].insts.iter().filter(|&&inst| !body.insts[inst].op.is_pure())
        {
            accesses.push((inst, shape.cold[block]));
            if let Some(cell) = Cell::of(&body.insts[inst].op)
                .filter(|&cell| !shape.cold[block] && is_static(module, body, cell))
            {
                *weights.entry(cell).or_default() += 1;
            }
        }
    }
    let mut candidates: Vec<_> = weights.into_iter().collect();
    candidates.sort_unstable_by_key(|&(cell, weight)| (Reverse(weight), cell));
    let few_exits = exits(body, shape, it).count() <= MAX_EXITS;
    let mut chosen = Vec::<Variable>::new();
    for &(cell, _) in candidates.iter().take(3 * MAX_VARIABLES) {
        let overlaps = |other: &Variable| {
            aliasing.overlap(aliasing.cell(body, cell), aliasing.cell(body, other.cell))
        };
        if chosen.len() < MAX_VARIABLES && !chosen.iter().any(overlaps) {
            chosen.extend(examine(body, aliasing, &accesses, cell, few_exits));
        }
    }
    chosen
}

/// Whether a cell can be read at any time, and written if the loop may write it.
fn is_static(module: &Module, body: &Body, cell: Cell) -> bool {
    let Some(Constant::Address(base, start)) = body.as_constant(cell.address) else { return false };
    let size = match base {
        Base::Data(data) if module.data[data].writable => module.data[data].contents.size(),
        Base::Slot(slot) => body.slots[slot].size,
        Base::Symbol(DataSymbol::Budget) => 8,
        _ => 0,
    };
    let start = u64::try_from(start.wrapping_add(cell.offset.into()));
    start.is_ok_and(|start| start + cell.scalar.bytes(module.pointer_bytes) <= size)
}

/// `accesses` are the loop's instructions that are not pure, each with whether it is cold.
fn examine(
    body: &Body,
    aliasing: &Aliasing,
    accesses: &[(Inst, bool)],
    cell: Cell,
    few_exits: bool,
) -> Option<Variable> {
    let location = aliasing.cell(body, cell);
    let (mut readers, mut writers, mut stored, mut often_read) =
        (Vec::new(), Vec::new(), false, false);
    for &(inst, cold) in accesses {
        let op = &body.insts[inst].op;
        if Cell::of(op) == Some(cell) {
            stored |= op.has_effect();
        } else if aliasing.may_write(body, op, location) {
            // It may also leave the cell alone, and the load after it must not find an old value.
            readers.push(inst);
            writers.push(cold.then_some(inst)?);
        } else if aliasing.may_read(body, op, location) {
            readers.push(inst);
            often_read |= !cold;
        }
    }
    readers.sort_unstable();
    writers.sort_unstable();
    let deferred = stored && few_exits && !often_read;
    Some(Variable { cell, deferred, readers, writers })
}

/// The ends of each edge out of the loop after which memory can still be read.
fn exits<'a>(
    body: &'a Body,
    shape: &'a Shape,
    it: &'a Loop,
) -> impl Iterator<Item = (Block, Block)> {
    let edges = it
        .blocks
        .iter()
        .flat_map(|&from| body.blocks[from].terminator.edges().map(move |edge| (from, edge.block)));
    edges.filter(|&(_, to)| {
        let fails = body.blocks[to].insts.is_empty()
            && matches!(body.blocks[to].terminator, Terminator::Fail(_));
        !fails && !shape.loops.contains(it, to)
    })
}

fn apply(body: &mut Body, shape: &Shape, it: &Loop, variables: Vec<Variable>) {
    let copies: Vec<_> =
        variables.into_iter().map(|variable| (variable, scratch_slot(body))).collect();
    for (variable, copy) in &copies {
        fetch(&mut body.at_end(preheader(shape, it)), variable.cell, *copy);
        if let Some(Constant::Address(base, _)) = body.as_constant(variable.cell.address)
            && variable.deferred
        {
            body.locals.distrust(base);
        }
    }
    for &block in &it.blocks {
        body.rewrite(block, |cursor, inst| redirect(cursor, inst, &copies));
    }
    let mut ways_out: Vec<_> = exits(body, shape, it).collect();
    ways_out.retain(|_| copies.iter().any(|(variable, _)| variable.deferred));
    ways_out.sort_unstable();
    ways_out.dedup();
    for (from, to) in ways_out {
        for exit in body.split_edges(from, |target| target == to) {
            body.blocks[exit].cold = shape.cold[to];
            for (variable, copy) in copies.iter().filter(|(variable, _)| variable.deferred) {
                flush(&mut body.at_end(exit), variable.cell, *copy);
            }
        }
    }
}

/// Emits what replaces `inst`, itself included, and so always gives false.
fn redirect(cursor: &mut Cursor, inst: Inst, copies: &[(Variable, Value)]) -> bool {
    for (variable, copy) in copies {
        if variable.deferred && variable.readers.binary_search(&inst).is_ok() {
            flush(cursor, variable.cell, *copy);
        }
    }
    let cell = Cell::of(&cursor.body.insts[inst].op);
    if let Some((variable, copy)) = copies.iter().find(|(variable, _)| Some(variable.cell) == cell)
    {
        let op = &mut cursor.body.insts[inst].op;
        let original = op.clone();
        if let Op::Load { address, offset, .. } | Op::Store { address, offset, .. } = op {
            (*address, *offset) = (*copy, 0);
        }
        if original.has_effect() && !variable.deferred {
            cursor.emit(original);
        }
    }
    cursor.body.blocks[cursor.block].insts.push(inst);
    for (variable, copy) in
        copies.iter().filter(|(variable, _)| variable.writers.binary_search(&inst).is_ok())
    {
        fetch(cursor, variable.cell, *copy);
    }
    false
}

fn fetch(cursor: &mut Cursor, cell: Cell, copy: Value) {
    let value = cursor.load(cell.scalar.verbatim(), cell.address, cell.offset);
    cursor.store(cell.scalar.verbatim(), copy, 0, value);
}

fn flush(cursor: &mut Cursor, cell: Cell, copy: Value) {
    let value = cursor.load(cell.scalar.verbatim(), copy, 0);
    cursor.store(cell.scalar.verbatim(), cell.address, cell.offset, value);
}
