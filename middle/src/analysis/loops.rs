//! Natural loops and how they nest.

use super::{Cfg, Dominators};
use crate::Block;
use cranelift_entity::SecondaryMap;

/// Loops with more levels than this within them are not listed, so that the sizes of all that are
/// add up to a small multiple of the function's.
const MAX_HEIGHT: usize = 6;

pub(crate) struct Loop {
    pub header: Block,
    /// In reverse postorder, with those of nested loops.
    pub blocks: Vec<Block>,
    /// 0 for an innermost loop.
    pub height: usize,
    parent: Option<usize>,
}

pub(crate) struct Loops {
    /// Each loop comes before the one around it.
    list: Vec<Loop>,
    innermost: SecondaryMap<Block, Option<usize>>,
}

impl Loops {
    pub fn new(cfg: &Cfg, dominators: &Dominators) -> Self {
        let mut loops = Self { list: Vec::new(), innermost: SecondaryMap::new() };
        let mut outermost = Vec::new();
        for &header in cfg.order().iter().rev().filter(|&&block| cfg.is_loop_header(block)) {
            let from = cfg.predecessors(header).iter().copied();
            let latches: Vec<_> = from.filter(|&from| dominators.dominates(header, from)).collect();
            if !latches.is_empty() {
                loops.discover(cfg, header, latches, &mut outermost);
            }
        }
        for &block in cfg.order() {
            for index in loops.around(block).collect::<Vec<_>>() {
                loops.list[index].blocks.push(block);
            }
        }
        loops
    }

    /// Walks back from the latches, stepping over each loop already found. `outermost` leads from
    /// a loop towards the outermost known one around it.
    fn discover(
        &mut self,
        cfg: &Cfg,
        header: Block,
        mut pending: Vec<Block>,
        outermost: &mut Vec<usize>,
    ) {
        let index = self.list.len();
        self.list.push(Loop { header, blocks: Vec::new(), height: 0, parent: None });
        self.innermost[header] = Some(index);
        outermost.push(index);
        while let Some(block) = pending.pop() {
            let Some(mut inner) = self.innermost[block] else {
                self.innermost[block] = Some(index);
                pending.extend(cfg.predecessors(block));
                continue;
            };
            while outermost[inner] != inner {
                inner = std::mem::replace(&mut outermost[inner], index);
            }
            if inner != index {
                (outermost[inner], self.list[inner].parent) = (index, Some(index));
                self.list[index].height = self.list[index].height.max(self.list[inner].height + 1);
                pending.extend(cfg.predecessors(self.list[inner].header));
            }
        }
    }

    /// The listed loops, each before those within it.
    pub fn outer_first(&self) -> impl Iterator<Item = &Loop> {
        self.list.iter().rev().filter(|it| it.height <= MAX_HEIGHT)
    }

    /// The innermost loop around a block, if it is listed.
    pub fn innermost(&self, block: Block) -> Option<&Loop> {
        Some(&self.list[self.around(block).next()?])
    }

    pub fn contains(&self, outer: &Loop, block: Block) -> bool {
        self.around(block).any(|index| self.list[index].header == outer.header)
    }

    /// The number of listed loops around a block.
    pub fn depth(&self, block: Block) -> usize {
        self.around(block).count()
    }

    fn around(&self, block: Block) -> impl Iterator<Item = usize> {
        std::iter::successors(self.innermost[block], |&index| self.list[index].parent)
            .take_while(|&index| self.list[index].height <= MAX_HEIGHT)
    }
}
