//! The dominator tree, by the iterative method of Cooper, Harvey and Kennedy.

use super::Cfg;
use crate::Block;
use cranelift_entity::SecondaryMap;
use smallvec::SmallVec;
use std::ops::Range;

pub(crate) type Frontiers = SecondaryMap<Block, SmallVec<[Block; 2]>>;

pub(crate) struct Dominators {
    parent: SecondaryMap<Block, Option<Block>>,
    /// The indices in `preorder` of the blocks that each one dominates.
    span: SecondaryMap<Block, Range<u32>>,
    preorder: Vec<Block>,
}

impl Dominators {
    pub fn new(cfg: &Cfg) -> Self {
        let parent = immediate_dominators(cfg);
        let mut size = SecondaryMap::<Block, u32>::with_default(1);
        for &block in cfg.order().iter().rev() {
            if let Some(parent) = parent[block] {
                size[parent] += size[block];
            }
        }
        // Each block's span grows as its children are placed in it.
        let mut span = SecondaryMap::<Block, Range<u32>>::new();
        let mut next = SecondaryMap::<Block, u32>::new();
        let mut preorder = cfg.order().to_vec();
        for &block in cfg.order() {
            let start = parent[block].map_or(0, |parent| {
                next[parent] += size[block];
                next[parent] - size[block]
            });
            next[block] = start + 1;
            span[block] = start..start + size[block];
            preorder[start as usize] = block;
        }
        Self { parent, span, preorder }
    }

    /// The immediate dominator; none for the entry.
    pub fn parent(&self, block: Block) -> Option<Block> {
        self.parent[block]
    }

    /// Whether every path to the reachable block `inner` passes `outer`, which may be the same.
    pub fn dominates(&self, outer: Block, inner: Block) -> bool {
        self.span[outer].contains(&self.span[inner].start)
    }

    /// The indices in [`Self::preorder`] of the blocks that `block` dominates.
    pub fn span(&self, block: Block) -> Range<u32> {
        self.span[block].clone()
    }

    /// A walk of the tree with siblings in reverse postorder. So in a reducible graph a block
    /// comes after all its predecessors, but for those on back edges.
    pub fn preorder(&self) -> &[Block] {
        &self.preorder
    }

    /// For each block, the joins at which its dominance ends.
    pub fn frontiers(&self, cfg: &Cfg) -> Frontiers {
        let mut frontiers = Frontiers::new();
        for &join in cfg.order() {
            for &from in cfg.predecessors(join) {
                let mut runner = Some(from);
                while let Some(block) = runner
                    && runner != self.parent[join]
                    && frontiers[block].last() != Some(&join)
                {
                    frontiers[block].push(join);
                    runner = self.parent[block];
                }
            }
        }
        frontiers
    }
}

fn immediate_dominators(cfg: &Cfg) -> SecondaryMap<Block, Option<Block>> {
    let entry = cfg.order()[0];
    let mut parent = SecondaryMap::<Block, Option<Block>>::new();
    let mut changed = true;
    while std::mem::take(&mut changed) {
        for &block in &cfg.order()[1..] {
            // Deepest first, so that a chain of branches to one handler is climbed once.
            let entries = cfg.predecessors(block).iter().rev().copied();
            let known = entries.filter(|&from| from == entry || parent[from].is_some());
            let common = known.reduce(|mut a, mut b| {
                while a != b {
                    let deeper = if cfg.rank(a) > cfg.rank(b) { &mut a } else { &mut b };
                    *deeper = parent[*deeper].unwrap_or(entry);
                }
                a
            });
            changed |= std::mem::replace(&mut parent[block], common) != common;
        }
    }
    parent
}
