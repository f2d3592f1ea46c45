//! Gives each loop a block of its own to be entered from.

use super::clean_cfg::remove_unreachable;
use crate::analysis::{Dominators, Loop, Shape};
use crate::{Block, Body};
use cranelift_entity::SecondaryMap;

/// The shape of the function afterwards, or none if it has no loops.
pub(crate) fn add_preheaders(body: &mut Body) -> Option<Shape> {
    let cfg = remove_unreachable(body);
    cfg.order().iter().find(|&&block| cfg.is_loop_header(block))?;
    let dominators = Dominators::new(&cfg);
    let enters = |from, to| cfg.is_loop_header(to) && !dominators.dominates(to, from);
    let mut entries = SecondaryMap::<Block, Vec<Block>>::new();
    for &block in cfg.order() {
        for entry in body.split_edges(block, |to| enters(block, to)) {
            body.blocks[entry].terminator.edges().for_each(|edge| entries[edge.block].push(entry));
        }
    }
    for (header, entries) in entries.iter().filter(|(_, entries)| entries.len() > 1) {
        let preheader = body.add_antechamber(header);
        for &entry in entries {
            body.blocks[entry].terminator.edges_mut().for_each(|edge| edge.block = preheader);
        }
    }
    Some(Shape::new(body))
}

/// The block that [`add_preheaders`] put before a loop.
pub(super) fn preheader(shape: &Shape, of: &Loop) -> Block {
    shape.cfg.predecessors(of.header)[0]
}
