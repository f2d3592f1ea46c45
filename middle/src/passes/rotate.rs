//! Copies the start of a loop ahead of it: the test alone, to move it to the bottom, or a whole
//! iteration, to make invariant loads and checks redundant in the rest.

use super::duplicate::{Fragment, demote_exports};
use super::preheaders::{add_preheaders, preheader};
use crate::analysis::{Aliasing, Cell, Effects, Loop, Shape};
use crate::{Block, Body, Op, Terminator};
use rustc_hash::{FxHashMap, FxHashSet};

const MAX_TEST: usize = 24;
const MAX_ITERATION: usize = 80;

/// Says whether anything changed, in which case slots must be promoted.
pub(crate) fn rotate_loops(body: &mut Body) -> bool {
    let Some(shape) = add_preheaders(body) else { return false };
    let chosen = shape.loops.outer_first().filter(|it| is_tested_at_top(body, &shape, it));
    let chosen: Vec<_> = chosen.map(|it| (it, &it.blocks[..1])).collect();
    copy_ahead(body, &shape, &chosen)
}

/// Says whether anything changed, in which case slots must be promoted.
pub(crate) fn peel_loops(body: &mut Body, effects: &Effects, pointer_bytes: u8) -> bool {
    let Some(shape) = add_preheaders(body) else { return false };
    let aliasing = Aliasing::new(effects, pointer_bytes, body, &shape);
    let size = |it: &Loop| {
        it.blocks.iter().map(|&block| body.blocks[block].insts.len() + 1).sum::<usize>()
    };
    let small = shape
        .loops
        .outer_first()
        .filter(|it| it.height == 0 && !shape.cold[it.header] && size(it) <= MAX_ITERATION);
    let chosen = small.filter(|it| repeats_work(body, &shape, &aliasing, it));
    let chosen: Vec<_> = chosen.map(|it| (it, &it.blocks[..])).collect();
    copy_ahead(body, &shape, &chosen)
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

/// Enters each loop through a copy of the given blocks, which start with its header.
fn copy_ahead(body: &mut Body, shape: &Shape, chosen: &[(&Loop, &[Block])]) -> bool {
    if chosen.is_empty() {
        return false;
    }
    demote_exports(body, chosen.iter().map(|&(_, blocks)| blocks));
    for &(it, blocks) in chosen {
        let copies = Fragment::new(body, blocks).paste(body, FxHashMap::default());
        let mut redirect = |block: Block, from, to| {
            let edges = body.blocks[block].terminator.edges_mut();
            edges.filter(|edge| edge.block == from).for_each(|edge| edge.block = to);
        };
        copies.iter().for_each(|&copy| redirect(copy, copies[0], it.header));
        redirect(preheader(shape, it), it.header, copies[0]);
    }
    true
}
