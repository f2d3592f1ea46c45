//! Templates and instantiations (10.11).

use super::{Mode, Name, Signature, Statement, Window};
use chill_source::Span;

/// `GENERIC seizes formals`
#[derive(Debug)]
pub struct GenericPart {
    pub seizes: Vec<Window>,
    pub formals: Vec<Formal>,
    pub span: Span,
}

#[derive(Debug)]
pub enum Formal {
    Synonym { names: Vec<Name>, constraint: Constraint },
    Mode { names: Vec<Name>, constraint: Constraint },
    Procedure { name: Name, signature: Signature },
}

#[derive(Debug)]
pub enum Constraint {
    Any,
    AnyAssign,
    AnyDiscrete,
    AnyInt,
    AnyReal,
    Mode(Mode),
}

/// `name: MODULE = NEW template ... END` and its like, or `SYNMODE name = NEW template ... END`.
#[derive(Debug)]
pub struct Instantiation {
    pub name: Name,
    pub kind: InstanceKind,
    pub template: Name,
    /// SEIZE, SYN, SYNMODE and NEWMODE statements.
    pub statements: Vec<Statement>,
    /// `PROC formal = actual`, once for each formal name.
    pub procedures: Vec<(Name, Name)>,
    pub closing_name: Option<Name>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum InstanceKind {
    Module,
    Region,
    Procedure,
    Process,
    Mode { new: bool },
}
