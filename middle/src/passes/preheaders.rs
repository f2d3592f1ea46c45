//! Gives each loop a block of its own to be entered from.

use super::clean_cfg::remove_unreachable;
use crate::analysis::{Dominators, Loop, Shape};
use crate::{Block, Body, Edge};
use cranelift_entity::SecondaryMap;

/// The shape of the function afterwards, or none if it has no loops.
pub(super) fn add_preheaders(body: &mut Body) -> Option<Shape> {
    let cfg = remove_unreachable(body);
    let headers: Vec<_> =
        cfg.order().iter().copied().filter(|&block| cfg.is_loop_header(block)).collect();
    if headers.is_empty() {
        return None;
    }
    let mut preheaders = SecondaryMap::<Block, Option<Block>>::new();
    for header in headers {
        let preheader = body.add_block(body.blocks[header].position);
        let params = body.blocks[header].params.clone();
        let args =
            params.into_iter().map(|param| body.add_param(preheader, body.ty(param))).collect();
        body.blocks[preheader].terminator = crate::Terminator::Jump(Edge { block: header, args });
        preheaders[header] = Some(preheader);
    }
    let dominators = Dominators::new(&cfg);
    for &block in cfg.order() {
        for edge in body.blocks[block].terminator.edges_mut() {
            if let Some(preheader) =
                preheaders[edge.block].filter(|_| !dominators.dominates(edge.block, block))
            {
                edge.block = preheader;
            }
        }
    }
    Some(Shape::new(body))
}

/// The block that [`add_preheaders`] put before a loop.
pub(super) fn preheader(shape: &Shape, of: &Loop) -> Block {
    shape.cfg.predecessors(of.header)[0]
}
