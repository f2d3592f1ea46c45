//! The reachable blocks of a function, in order, with their predecessors.

use super::{Dominators, Loops};
use crate::{Block, Body};
use cranelift_entity::SecondaryMap;
use smallvec::SmallVec;

/// A snapshot of the control-flow graph.
pub struct Cfg {
    order: Vec<Block>,
    /// One more than the index in `order`; 0 if unreachable.
    rank: SecondaryMap<Block, u32>,
    predecessors: SecondaryMap<Block, SmallVec<[Block; 2]>>,
}

impl Cfg {
    /// Walks the graph from the entry.
    pub fn new(body: &Body) -> Self {
        let order = reverse_postorder(body);
        let mut rank = SecondaryMap::new();
        let mut predecessors = SecondaryMap::<Block, SmallVec<[Block; 2]>>::new();
        for (number, &block) in (1..).zip(&order) {
            rank[block] = number;
            for edge in body.blocks[block].terminator.edges() {
                if predecessors[edge.block].last() != Some(&block) {
                    predecessors[edge.block].push(block);
                }
            }
        }
        Self { order, rank, predecessors }
    }

    /// The reachable blocks in reverse postorder, so each after its dominators.
    pub fn order(&self) -> &[Block] {
        &self.order
    }

    /// The reachable blocks with an edge to `block`, once each and in order.
    pub fn predecessors(&self, block: Block) -> &[Block] {
        &self.predecessors[block]
    }

    pub(crate) fn rank(&self, block: Block) -> u32 {
        self.rank[block]
    }

    pub(crate) fn is_reachable(&self, block: Block) -> bool {
        self.rank[block] != 0
    }

    /// Whether an edge goes against the order. Every cycle has such an edge.
    pub fn is_retreating(&self, from: Block, to: Block) -> bool {
        self.rank[to] <= self.rank[from]
    }

    /// Whether a retreating edge leads to the block.
    pub(crate) fn is_loop_header(&self, block: Block) -> bool {
        self.predecessors(block).last().is_some_and(|&from| self.is_retreating(from, block))
    }

    /// For each block, how many of the innermost few levels of loops are around it.
    pub fn loop_depths(&self) -> SecondaryMap<Block, usize> {
        let loops = Loops::new(self, &Dominators::new(self));
        self.order.iter().map(|&block| (block, loops.depth(block))).collect()
    }

    /// For each block, whether it is marked cold or reached only through blocks that are.
    pub fn cold_blocks(&self, body: &Body) -> SecondaryMap<Block, bool> {
        let mut cold = SecondaryMap::new();
        for &block in &self.order[1..] {
            let mut entries = self.predecessors(block).iter();
            cold[block] = body.blocks[block].cold
                || entries.all(|&from| cold[from] || self.is_retreating(from, block));
        }
        cold
    }
}

/// Visits the first edge of a block last, so that its target comes first in the result.
fn reverse_postorder(body: &Body) -> Vec<Block> {
    let mut seen = SecondaryMap::<Block, bool>::new();
    let mut order = Vec::new();
    let mut stack = vec![(body.entry, false)];
    while let Some((block, finished)) = stack.pop() {
        if finished {
            order.push(block);
        } else if !std::mem::replace(&mut seen[block], true) {
            stack.push((block, true));
            stack.extend(body.blocks[block].terminator.edges().map(|edge| (edge.block, false)));
        }
    }
    order.reverse();
    order
}
