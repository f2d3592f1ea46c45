//! Values that are known before the program runs.

use crate::{RangeSet, RoutineId, VariableId};
use std::sync::Arc;

/// A constant is read together with a mode. Each of its components fits the mode of that component.
#[derive(Clone, Debug, PartialEq)]
pub enum Constant {
    /// `*`, or a variant field that is absent. It is stored as zeros, with the tags of a parameterized structure set.
    Undefined,
    /// The internal representation of a discrete value, or the milliseconds of a duration.
    Discrete(i128),
    Float(f64),
    /// NULL, of any mode that has it. It is stored as zeros.
    Null,
    Powerset(RangeSet),
    /// The elements of any kind of string; bits are 0 and 1.
    String(Arc<[u16]>),
    Array(Arc<[Run]>),
    /// One for each field of the structure.
    Struct(Arc<[Constant]>),
    Procedure(RoutineId),
    /// A reference to a static location, or to a part of one. The extent is stored only in a row.
    Address {
        variable: VariableId,
        offset: u64,
        extent: u64,
    },
}

/// Equal elements of an array that follow one another.
#[derive(Clone, Debug, PartialEq)]
pub struct Run {
    pub count: u64,
    pub value: Constant,
}

impl Constant {
    pub fn boolean(value: bool) -> Self {
        Self::Discrete(i128::from(value))
    }

    /// An array of so many of each value in turn. Equal neighbours are joined, so equal arrays have equal runs.
    pub fn array(elements: impl IntoIterator<Item = (u64, Self)>) -> Self {
        let mut runs: Vec<Run> = Vec::new();
        for (count, value) in elements {
            match runs.last_mut() {
                Some(run) if run.value == value => run.count += count,
                _ => runs.push(Run { count, value }),
            }
        }
        Self::Array(runs.into())
    }

    pub fn discrete(&self) -> Option<i128> {
        match self {
            Self::Discrete(value) => Some(*value),
            _ => None,
        }
    }
}
