//! Facts about code, computed without changing it.

mod aliasing;
mod bounds;
mod call_graph;
mod cfg;
mod conditions;
mod dominators;
mod effects;
mod interval;
mod loops;
mod ranges;
mod shape;

pub(crate) use aliasing::{Aliasing, Cell, Context, Location};
pub(crate) use bounds::{Bounds, Given};
pub use call_graph::CallGraph;
pub use cfg::Cfg;
pub(crate) use dominators::{Dominators, Frontiers};
pub(crate) use effects::{Effects, Origins};
pub(crate) use interval::Interval;
pub(crate) use loops::{Loop, Loops};
pub(crate) use ranges::{Ranges, first_three};
pub(crate) use shape::Shape;
