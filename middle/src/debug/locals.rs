//! Where the variables of one function are.

use super::{Scope, Variable};
use crate::{Base, Position, Slot, Value};
use rustc_hash::{FxHashMap, FxHashSet};

/// A way to a variable: the address that `steps` make of `root`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Home {
    pub root: Root,
    pub steps: Vec<Step>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Root {
    /// The address of a slot or a data object.
    Address(Base),
    /// A parameter of the function that is an address.
    Pointer(Value),
    /// A parameter of the function that is the variable's value throughout. It takes no steps.
    Value(Value),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    Add(u64),
    /// Goes on from the address that is stored there.
    Load,
}

/// A variable of a function, or of one that was inlined into it.
#[derive(Clone, Debug)]
pub struct Local {
    pub variable: Variable,
    pub inlined_at: Option<Position>,
    /// None if it has been lost.
    pub home: Option<Home>,
}

/// What a body says about its variables.
#[derive(Clone, Debug, Default)]
pub struct Locals {
    /// The procedure that the function was made from.
    pub procedure: Option<Scope>,
    pub list: Vec<Local>,
    /// The slots that are neither promoted nor removed.
    pub kept: Vec<Slot>,
    /// The slots and data objects that do not always hold the value of their variables.
    pub distrusted: FxHashSet<Base>,
}

impl Locals {
    /// Notes that an object's memory may fall behind. A debugger is not shown it.
    pub(crate) fn distrust(&mut self, object: Base) {
        if self.procedure.is_some() {
            self.distrusted.insert(object);
        }
    }

    /// Takes over the variables of a callee that has been inlined, given its new slots. Its
    /// parameters are lost, since passes copy values without notice.
    pub(crate) fn adopt(&mut self, callee: &Self, slots: &FxHashMap<Slot, Slot>) {
        let moved = |home: &Home| match home.root {
            Root::Address(old @ Base::Slot(slot)) if !callee.distrusted.contains(&old) => {
                let root = Root::Address(Base::Slot(*slots.get(&slot)?));
                Some(Home { root, steps: home.steps.clone() })
            }
            _ => None,
        };
        for local in &callee.list {
            self.list.push(Local { home: local.home.as_ref().and_then(moved), ..*local });
        }
        self.distrusted.extend(callee.distrusted.iter().filter(|it| matches!(it, Base::Data(_))));
    }
}
