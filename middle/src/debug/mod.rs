//! What a debugger is told about a program: its scopes, its variables and their types.
//!
//! A front end describes the source in [`Info`], and says in each body's [`Locals`] where the
//! variables are. Positions carry their scope through the passes. A pass that lets memory fall
//! behind a variable's value must say so with [`Locals::distrust`].

mod locals;
mod types;

pub use locals::{Home, Local, Locals, Root, Step};
pub use types::{Alternative, Encoding, Member, Placement, Type, Variant};

use crate::{DataId, Position};
use cranelift_entity::{PrimaryMap, SecondaryMap, entity_impl};
use std::sync::Arc;

/// A procedure, or a part of one.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Scope(u32);
entity_impl!(Scope, "scope");

/// A variable of the source.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Variable(u32);
entity_impl!(Variable, "variable");

/// A [`Type`] of an [`Info`].
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct TypeId(u32);
entity_impl!(TypeId, "type");

/// The description of a whole program.
#[derive(Clone, Debug, Default)]
pub struct Info {
    pub scopes: PrimaryMap<Scope, ScopeData>,
    pub variables: PrimaryMap<Variable, VariableData>,
    pub types: PrimaryMap<TypeId, Type>,
    /// The variables that are visible everywhere.
    pub globals: Vec<Variable>,
    /// The part of the program that each data object is counted in, if it belongs to one.
    pub components: SecondaryMap<DataId, Option<Arc<str>>>,
    /// Every variable stays in memory and every statement has code, and nothing is optimised.
    pub exact: bool,
}

impl Info {
    /// Where a scope starts, if it is a procedure.
    pub fn heading(&self, scope: Scope) -> Option<Position> {
        match self.scopes[scope].kind {
            ScopeKind::Procedure { heading, .. } => Some(heading),
            ScopeKind::Block { .. } => None,
        }
    }
}

#[derive(Clone, Debug)]
pub struct ScopeData {
    pub kind: ScopeKind,
    /// The part of the program that its code is counted in.
    pub component: Option<Arc<str>>,
    /// Parameters come first, in order.
    pub variables: Vec<Variable>,
}

#[derive(Clone, Debug)]
pub enum ScopeKind {
    Procedure {
        /// Its `procedure` is the name.
        heading: Position,
        /// Present if the result is returned as a C function would return it.
        result: Option<TypeId>,
    },
    Block {
        parent: Scope,
    },
}

#[derive(Clone, Debug)]
pub struct VariableData {
    pub name: String,
    pub ty: TypeId,
    pub declared: Position,
    pub is_parameter: bool,
    /// Present for a variable that is in the same place for every activation.
    pub home: Option<Home>,
}
