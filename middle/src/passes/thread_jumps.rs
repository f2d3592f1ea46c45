//! Leads an edge past a test whose outcome its arguments decide, such as that of the status which
//! an inlined function returns.

use super::duplicate::{Fragment, demote_exports};
use crate::{Block, Body, Cfg, Constant, Edge, Op, Terminator, Value, evaluate};
use rustc_hash::FxHashMap;

/// The most instructions that are copied to reach a test.
const MAX_INSTRUCTIONS: usize = 6;
/// The most edges of a block that is copied, or that are searched for those to thread.
const MAX_EDGES: usize = 64;

/// Says whether anything changed, in which case slots must be promoted.
pub(crate) fn thread_jumps(body: &mut Body) -> bool {
    let cfg = Cfg::new(body);
    let mut chosen = Vec::new();
    // Passing a header would give its loop a second entry.
    for &block in cfg.order().iter().filter(|&&block| !cfg.is_loop_header(block)) {
        let sources = cfg.predecessors(block);
        let few_edges = body.blocks[block].terminator.edges().nth(MAX_EDGES).is_none();
        if few_edges && is_decided_somewhere(body, block, sources) {
            chosen.push(block);
        }
    }
    if chosen.is_empty() {
        return false;
    }
    chosen.iter().for_each(|&block| expose_check(body, block));
    let cfg = Cfg::new(body);
    demote_exports(body, chosen.chunks(1));
    for &block in chosen.iter().rev() {
        thread(body, block, cfg.predecessors(block));
    }
    true
}

fn edges_into(body: &Body, from: Block, to: Block) -> impl Iterator<Item = (usize, &Edge)> {
    let edges = body.blocks[from].terminator.edges().take(MAX_EDGES).enumerate();
    edges.filter(move |(_, edge)| edge.block == to)
}

fn is_decided_somewhere(body: &Body, block: Block, sources: &[Block]) -> bool {
    let Some((length, selector)) =
        first_test(body, block).filter(|test| test.0 <= MAX_INSTRUCTIONS)
    else {
        return false;
    };
    let mut edges = sources.iter().flat_map(|&from| edges_into(body, from, block));
    edges.any(|(_, edge)| outcome(body, edge, length, selector).is_some())
}

/// The number of instructions before the first check or the terminator, and what that tests.
fn first_test(body: &Body, block: Block) -> Option<(usize, Value)> {
    let data = &body.blocks[block];
    let check =
        data.insts.iter().enumerate().find_map(|(index, &inst)| match body.insts[inst].op {
            Op::Check { condition, .. } => Some((index, condition)),
            _ => None,
        });
    check.or(match data.terminator {
        Terminator::Branch { condition: value, .. } | Terminator::Switch { value, .. } => {
            Some((data.insts.len(), value))
        }
        _ => None,
    })
}

/// What `selector` is after following `edge` and running `length` instructions.
fn outcome(body: &Body, edge: &Edge, length: usize, selector: Value) -> Option<Constant> {
    let block = &body.blocks[edge.block];
    let mut computed = FxHashMap::default();
    let lookup =
        |computed: &FxHashMap<Value, Constant>, value| match block.params.binary_search(&value) {
            Ok(index) => body.as_constant(edge.args[index]),
            Err(_) => body.as_constant(value).or(computed.get(&value).copied()),
        };
    for inst in block.insts[..length].iter().map(|&inst| &body.insts[inst]) {
        if let Some(constant) = evaluate::pure(&inst.op, |value| lookup(&computed, value)) {
            computed.insert(inst.results[0], constant);
        }
    }
    lookup(&computed, selector)
}

/// Ends the block at its first check, if it has one, with a branch to a failure.
fn expose_check(body: &mut Body, block: Block) {
    if let Some((index, _)) = first_test(body, block)
        && let Some(&check) = body.blocks[block].insts.get(index)
        && let Op::Check { condition, exception } = body.insts[check].op
    {
        let rest = body.split_block(block, index + 1);
        body.blocks[block].insts.pop();
        let failure = body.add_block(body.insts[check].position);
        (body.blocks[failure].terminator, body.blocks[failure].cold) =
            (Terminator::Fail(exception), true);
        body.blocks[block].terminator =
            Terminator::Branch { condition, then: rest.into(), otherwise: failure.into() };
    }
}

/// Makes one copy of the block for each way out that some edge decides.
fn thread(body: &mut Body, block: Block, sources: &[Block]) {
    let Some((length, selector)) = first_test(body, block) else { return };
    let mut copies = FxHashMap::<Edge, Block>::default();
    for &from in sources {
        let decide = |(index, edge)| Some((index, outcome(body, edge, length, selector)?));
        for (index, constant) in
            edges_into(body, from, block).filter_map(decide).collect::<Vec<_>>()
        {
            let Some(exit) = body.blocks[block].terminator.edge_for(constant) else { continue };
            let copy =
                *copies.entry(exit.clone()).or_insert_with(|| decided_copy(body, block, constant));
            if let Some(edge) = body.blocks[from].terminator.edges_mut().nth(index) {
                edge.block = copy;
            }
        }
    }
}

fn decided_copy(body: &mut Body, block: Block, selector: Constant) -> Block {
    let copy = Fragment::new(body, &[block]).paste(body, FxHashMap::default())[0];
    let terminator = &mut body.blocks[copy].terminator;
    if let Some(exit) = terminator.edge_for(selector) {
        *terminator = Terminator::Jump(exit.clone());
    }
    copy
}
