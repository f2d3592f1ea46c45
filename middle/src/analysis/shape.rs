//! The views of control flow that most passes need together.

use super::{Cfg, Dominators, Loops};
use crate::{Block, Body};
use cranelift_entity::SecondaryMap;

pub(crate) struct Shape {
    pub cfg: Cfg,
    pub dominators: Dominators,
    pub loops: Loops,
    pub cold: SecondaryMap<Block, bool>,
}

impl Shape {
    pub fn new(body: &Body) -> Self {
        let cfg = Cfg::new(body);
        let dominators = Dominators::new(&cfg);
        Self { loops: Loops::new(&cfg, &dominators), cold: cfg.cold_blocks(body), cfg, dominators }
    }
}
