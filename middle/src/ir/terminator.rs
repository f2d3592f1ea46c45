//! The ways in which a block ends.

use super::{Block, Constant, Value, Values};

/// A transfer to a block, with a value for each of its parameters.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Edge {
    pub block: Block,
    pub args: Values,
}

impl Edge {
    /// An edge with arguments. A bare [`Block`] converts into one without.
    pub fn new(block: Block, args: &[Value]) -> Self {
        Self { block, args: args.into() }
    }
}

impl From<Block> for Edge {
    fn from(block: Block) -> Self {
        Self::new(block, &[])
    }
}

/// The alternative of a switch for the signed values from `low` to `high` inclusive.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Case {
    pub low: i64,
    pub high: i64,
    pub edge: Edge,
}

/// The last instruction of a block.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum Terminator {
    Jump(Edge),
    Branch {
        condition: Value,
        then: Edge,
        otherwise: Edge,
    },
    /// The cases are disjoint and in ascending order.
    Switch {
        value: Value,
        cases: Vec<Case>,
        default: Edge,
    },
    Return(Values),
    /// Ends the program with this unhandled exception (an Int status).
    Fail(Value),
    /// Control never gets here, as after a service that does not return.
    #[default]
    Unreachable,
}

/// Iterates over the edges by reference, shared or mutable as `$terminator` is.
macro_rules! edges {
    ($terminator:expr, $iter:ident, $edge:expr) => {{
        let (first, cases, last) = match $terminator {
            Terminator::Jump(edge) => (Some(edge), Default::default(), None),
            Terminator::Branch { then, otherwise, .. } => {
                (Some(then), Default::default(), Some(otherwise))
            }
            Terminator::Switch { cases, default, .. } => (None, cases.$iter(), Some(default)),
            _ => (None, Default::default(), None),
        };
        first.into_iter().chain(cases.map($edge)).chain(last)
    }};
}

impl Terminator {
    /// The outgoing edges. Several may lead to one block.
    pub fn edges(&self) -> impl DoubleEndedIterator<Item = &Edge> {
        edges!(self, iter, |case: &Case| &case.edge)
    }

    /// The outgoing edges, for changing.
    pub fn edges_mut(&mut self) -> impl Iterator<Item = &mut Edge> {
        edges!(self, iter_mut, |case: &mut Case| &mut case.edge)
    }

    /// The edge that a branch or switch takes if its operand is `constant`.
    pub(crate) fn edge_for(&self, constant: Constant) -> Option<&Edge> {
        match (self, constant) {
            (Self::Branch { then, otherwise, .. }, Constant::Bool(truth)) => {
                Some(if truth { then } else { otherwise })
            }
            (Self::Switch { cases, default, .. }, Constant::Int(number)) => {
                let case = cases.get(cases.partition_point(|case| case.high < number));
                Some(case.filter(|case| case.low <= number).map_or(default, |case| &case.edge))
            }
            _ => None,
        }
    }

    /// The operands that are not arguments of edges.
    pub fn own_operands(&self) -> &[Value] {
        match self {
            Self::Branch { condition: value, .. }
            | Self::Switch { value, .. }
            | Self::Fail(value) => std::slice::from_ref(value),
            Self::Return(values) => values,
            Self::Jump(_) | Self::Unreachable => &[],
        }
    }

    /// Visits each operand, the arguments of edges included.
    pub fn for_each_operand(&self, visit: impl FnMut(Value)) {
        let args = self.edges().flat_map(|edge| &edge.args);
        self.own_operands().iter().chain(args).copied().for_each(visit);
    }

    /// Replaces each operand, the arguments of edges included.
    pub fn map_operands(&mut self, mut map: impl FnMut(Value) -> Value) {
        match self {
            Self::Branch { condition: value, .. }
            | Self::Switch { value, .. }
            | Self::Fail(value) => *value = map(*value),
            Self::Return(values) => values.iter_mut().for_each(|value| *value = map(*value)),
            Self::Jump(_) | Self::Unreachable => {}
        }
        self.edges_mut().flat_map(|edge| &mut edge.args).for_each(|arg| *arg = map(*arg));
    }
}
