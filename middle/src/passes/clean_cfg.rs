//! Simplifies the shape of the control-flow graph.

use crate::{Block, Body, Cfg, Definition, Edge, Op, Terminator, UnaryOp, Value, Values};
use cranelift_entity::SecondaryMap;
use std::mem::take;

/// Decides constant branches, and removes unreachable blocks, empty blocks, needless parameters
/// and needless jumps. Says whether a decision or a parameter may let more be folded.
pub(crate) fn clean_cfg(body: &mut Body) -> bool {
    let mut changed = false;
    for block in body.blocks.keys() {
        changed |= fold_terminator(body, block);
    }
    let cfg = remove_unreachable(body);
    bypass_empty_blocks(body, &cfg);
    let cfg = remove_unreachable(body);
    changed |= remove_constant_params(body, &cfg);
    merge_blocks(body, &cfg);
    body.resolve_aliases();
    changed
}

pub(crate) fn remove_unreachable(body: &mut Body) -> Cfg {
    let cfg = Cfg::new(body);
    body.blocks.retain(|block| cfg.is_reachable(block));
    cfg
}

/// Says whether an edge was removed.
fn fold_terminator(body: &mut Body, block: Block) -> bool {
    let terminator = &body.blocks[block].terminator;
    let (Terminator::Branch { condition: value, otherwise: last, .. }
    | Terminator::Switch { value, default: last, .. }) = terminator
    else {
        return false;
    };
    let decided = body.as_constant(*value).and_then(|constant| terminator.edge_for(constant));
    let alike = terminator.edges().all(|edge| edge == last);
    if let Some(edge) = decided.or(alike.then_some(last)) {
        body.blocks[block].terminator = Terminator::Jump(edge.clone());
        return true;
    }
    if let Some(&Op::Unary(UnaryOp::Not, opposite)) = body.op(*value)
        && let Terminator::Branch { condition, then, otherwise } =
            &mut body.blocks[block].terminator
    {
        *condition = opposite;
        std::mem::swap(then, otherwise);
    }
    false
}

/// Goes backwards, so that each target has already been led past its own empty successors.
/// An empty header stays, since it keeps its loop apart from the one nested in it.
fn bypass_empty_blocks(body: &mut Body, cfg: &Cfg) {
    let exported = exports_params(body);
    for &block in cfg.order().iter().rev() {
        let mut terminator = take(&mut body.blocks[block].terminator);
        for edge in terminator.edges_mut() {
            let target = &body.blocks[edge.block];
            if let Terminator::Jump(onward) = &target.terminator
                && target.insts.is_empty()
                && !exported[edge.block]
                && !cfg.is_loop_header(edge.block)
                && (!target.cold || body.blocks[onward.block].cold)
            {
                *edge = compose(edge, &target.params, onward);
            }
        }
        body.blocks[block].terminator = terminator;
    }
}

/// For each block, whether its parameters are used anywhere but in its own terminator.
fn exports_params(body: &Body) -> SecondaryMap<Block, bool> {
    let mut exported = SecondaryMap::new();
    let mut note = |value, unless| match body.definition(value) {
        Definition::Param(home) if Some(home) != unless => exported[home] = true,
        _ => {}
    };
    body.instructions().for_each(|inst| inst.op.for_each_operand(|value| note(value, None)));
    for (block, data) in body.blocks.iter() {
        data.terminator.for_each_operand(|value| note(value, Some(block)));
    }
    exported
}

/// The edge that does `first` and then `second`, between which lie `params`.
fn compose(first: &Edge, params: &[Value], second: &Edge) -> Edge {
    // Parameters are made in order, and so are sorted.
    let substitute =
        |arg: &Value| params.binary_search(arg).map_or(*arg, |index| first.args[index]);
    Edge { block: second.block, args: second.args.iter().map(substitute).collect() }
}

/// Replaces each parameter that only ever gets one other value. Dead-code removal drops it.
fn remove_constant_params(body: &mut Body, cfg: &Cfg) -> bool {
    let mut incoming = SecondaryMap::<Block, Vec<Values>>::new();
    for edge in body.blocks.values().flat_map(|block| block.terminator.edges()) {
        if !edge.args.is_empty() {
            incoming[edge.block].push(edge.args.clone());
        }
    }
    let mut changed = false;
    for &block in &cfg.order()[1..] {
        for (index, param) in body.blocks[block].params.clone().into_iter().enumerate() {
            let args = incoming[block].iter().map(|args| body.resolve(args[index]));
            let mut others = args.filter(|&arg| arg != param);
            if let Some(only) = others.next().filter(|&first| others.all(|arg| arg == first)) {
                body.replace(param, only);
                changed = true;
            }
        }
    }
    changed
}

/// Appends to each block the successor that only its jump reaches.
fn merge_blocks(body: &mut Body, cfg: &Cfg) {
    for &block in cfg.order() {
        while let Some(Terminator::Jump(edge)) = body.blocks.get(block).map(|data| &data.terminator)
            && cfg.predecessors(edge.block).len() == 1
            && let Some(next) = body.blocks.remove(edge.block)
        {
            // Its parameters have one argument each, and so have been replaced.
            let data = &mut body.blocks[block];
            data.insts.extend(next.insts);
            (data.terminator, data.position) = (next.terminator, next.position);
            data.cold |= next.cold;
        }
    }
}
