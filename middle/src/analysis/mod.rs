//! Facts about code, computed without changing it.

mod call_graph;
mod cfg;
mod dominators;

pub use call_graph::CallGraph;
pub use cfg::Cfg;
pub(crate) use dominators::{Dominators, Frontiers};
