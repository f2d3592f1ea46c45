//! Copies the start of a loop ahead of it: the test alone, to move it to the bottom; one iteration,
//! to make invariant loads and checks redundant in the rest; or all the iterations of a short loop.
//!
//! Slots must be promoted after each of these passes.

use super::duplicate::{Fragment, demote_exports};
use super::preheaders::{add_preheaders, preheader};
use crate::analysis::{Aliasing, Cell, Context, Given, Loop, Ranges, Shape};
use crate::{BinaryOp, Block, Body, Op, Terminator};
use rustc_hash::{FxHashMap, FxHashSet};

const MAX_TEST: usize = 24;
const MAX_ITERATION: usize = 80;
const MAX_UNROLLED: usize = 200;
const MAX_TRIPS: usize = 16;

/// The blocks of a loop to copy, which start with its header, and how many times.
type Prefix<'a> = (&'a Loop, &'a [Block], usize);

pub(crate) fn rotate_loops(body: &mut Body) {
    let Some(shape) = add_preheaders(body) else { return };
    let chosen = shape.loops.outer_first().filter(|it| is_tested_at_top(body, &shape, it));
    let chosen: Vec<_> = chosen.map(|it| (it, &it.blocks[..1], 1)).collect();
    copy_ahead(body, &shape, &chosen);
}

/// Says whether anything changed.
pub(crate) fn peel_loops(body: &mut Body, context: Context) -> bool {
    let Some(shape) = add_preheaders(body) else { return false };
    let aliasing = Aliasing::new(context, body, &shape);
    let small = hot_innermost(&shape).filter(|it| size(body, it) <= MAX_ITERATION);
    let chosen = small.filter(|it| repeats_work(body, &shape, &aliasing, it));
    let chosen: Vec<_> = chosen.map(|it| (it, &it.blocks[..], 1)).collect();
    copy_ahead(body, &shape, &chosen)
}

/// Leaves the loop itself behind its copies, for simplification to find unreachable. Only a loop
/// within another is taken to be worth the space. Says whether anything changed.
pub(crate) fn unroll_loops(body: &mut Body, given: Given) -> bool {
    let Some(shape) = add_preheaders(body) else { return false };
    let ranges = Ranges::new(body, &shape.cfg, &shape.dominators, given);
    let nested = hot_innermost(&shape).filter(|it| shape.loops.depth(it.header) > 1);
    let counted =
        nested.filter_map(|it| Some((it, &it.blocks[..], trips(body, &shape, &ranges, it)?)));
    let chosen: Vec<_> =
        counted.filter(|&(it, _, trips)| trips * size(body, it) <= MAX_UNROLLED).collect();
    copy_ahead(body, &shape, &chosen)
}

fn hot_innermost(shape: &Shape) -> impl Iterator<Item = &Loop> {
    shape.loops.outer_first().filter(|it| it.height == 0 && !shape.cold[it.header])
}

/// A call outweighs all that copying could save.
fn size(body: &Body, it: &Loop) -> usize {
    const CALL: usize = 20;
    let insts = it.blocks.iter().flat_map(|&block| &body.blocks[block].insts);
    let cost = |&inst| if matches!(body.insts[inst].op, Op::Call { .. }) { CALL } else { 1 };
    let edges = it.blocks.iter().flat_map(|&block| body.blocks[block].terminator.edges());
    edges.count() + insts.map(cost).sum::<usize>()
}

/// The most iterations of a loop whose one latch compares a counter with a constant, if they are few.
fn trips(body: &Body, shape: &Shape, ranges: &Ranges, it: &Loop) -> Option<usize> {
    let &[latch] = latches(shape, it) else { return None };
    let terminator = &body.blocks[latch].terminator;
    let &Op::Compare(_, stepped, end) = body.op(*terminator.own_operands().first()?)? else {
        return None;
    };
    let &Op::Binary(BinaryOp::Add, counter, step) = body.op(stepped)? else { return None };
    let index = body.blocks[it.header].params.binary_search(&counter).ok()?;
    let passed = |from: Block| {
        Some(body.blocks[from].terminator.edges().find(|edge| edge.block == it.header)?.args[index])
    };
    body.as_int(end)
        .and(body.as_int(passed(preheader(shape, it))?))
        .filter(|_| passed(latch) == Some(stepped))?;
    let reach = ranges.of(body, counter);
    let steps = reach.high.abs_diff(reach.low).checked_div(body.as_int(step)?.unsigned_abs())?;
    (steps < MAX_TRIPS as u64).then(|| steps as usize + 1)
}

fn is_tested_at_top(body: &Body, shape: &Shape, it: &Loop) -> bool {
    let leaves = |block: Block| {
        let terminator = &body.blocks[block].terminator;
        let mut exits = terminator.edges().filter(|edge| !shape.loops.contains(it, edge.block));
        matches!(terminator, Terminator::Branch { .. }) && exits.any(|edge| !shape.cold[edge.block])
    };
    body.blocks[it.header].insts.len() <= MAX_TEST
        && leaves(it.header)
        && !latches(shape, it).iter().all(|&latch| leaves(latch))
}

fn latches<'a>(shape: &'a Shape, it: &Loop) -> &'a [Block] {
    &shape.cfg.predecessors(it.header)[1..]
}

/// Whether every iteration makes some load or check that comes out the same each time.
fn repeats_work(body: &Body, shape: &Shape, aliasing: &Aliasing, it: &Loop) -> bool {
    let insts = |block: &Block| body.blocks[*block].insts.iter().map(|&inst| &body.insts[inst]);
    let mut varying: FxHashSet<_> =
        it.blocks.iter().flat_map(|&block| body.definitions(block)).collect();
    let is_written = |cell| {
        let location = aliasing.cell(body, cell);
        it.blocks.iter().flat_map(insts).any(|inst| aliasing.may_write(body, &inst.op, location))
    };
    let always = |block: &&Block| {
        latches(shape, it).iter().all(|&latch| shape.dominators.dominates(**block, latch))
    };
    for inst in it.blocks.iter().filter(always).flat_map(insts) {
        let mut invariant = true;
        inst.op.for_each_operand(|value| invariant &= !varying.contains(&value));
        match inst.op {
            _ if !invariant => {}
            Op::Check { .. } => return true,
            Op::Load { .. } if Cell::of(&inst.op).is_some_and(|cell| !is_written(cell)) => {
                return true;
            }
            _ if inst.op.is_pure() => drop(varying.remove(&inst.results[0])),
            _ => {}
        }
    }
    false
}

/// Enters each loop through a chain of copies of its prefix. Says whether there were any.
fn copy_ahead(body: &mut Body, shape: &Shape, chosen: &[Prefix]) -> bool {
    if chosen.is_empty() {
        return false;
    }
    demote_exports(body, chosen.iter().map(|&(_, blocks, _)| blocks));
    for &(it, blocks, times) in chosen {
        let mut next = it.header;
        for _ in 0..times {
            let copies = Fragment::new(body, blocks).paste(body, FxHashMap::default());
            copies.iter().for_each(|&copy| redirect(body, copy, copies[0], next));
            next = copies[0];
        }
        redirect(body, preheader(shape, it), it.header, next);
    }
    true
}

fn redirect(body: &mut Body, block: Block, from: Block, to: Block) {
    let edges = body.blocks[block].terminator.edges_mut();
    edges.filter(|edge| edge.block == from).for_each(|edge| edge.block = to);
}
