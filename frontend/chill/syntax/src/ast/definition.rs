//! Declarations, definitions, modulions and visibility statements.

use super::{Expression, GenericPart, Handler, Mode, Name, Signature, Statement};
use chill_source::Span;
use ustr::Ustr;

/// A location or loc-identity declaration (4.1), or its quasi form (10.10.3).
#[derive(Debug)]
pub struct Declaration {
    pub names: Vec<Name>,
    pub mode: Mode,
    pub storage: Storage,
    pub initialization: Option<Initialization>,
    /// After `mode (arguments)`, where those may be a constructor's. Any other handler is in the initialization.
    pub handler: Option<Handler>,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Storage {
    Local,
    Static,
    Loc {
        nonref: bool,
        dynamic: bool,
    },
    /// V.9. With no reference, the declaration defines a synmode.
    Based(Option<Name>),
}

#[derive(Debug)]
pub struct Initialization {
    /// Written with INIT.
    pub lifetime_bound: bool,
    pub value: Expression,
    pub handler: Option<Handler>,
}

#[derive(Debug)]
pub struct ModeDefinition {
    pub names: Vec<Name>,
    pub mode: Mode,
}

#[derive(Debug)]
pub struct SynonymDefinition {
    pub names: Vec<Name>,
    pub mode: Option<Mode>,
    /// Only a quasi definition may leave the value out.
    pub value: Option<Expression>,
}

#[derive(Debug)]
pub struct SignalDefinition {
    pub name: Name,
    pub modes: Vec<Mode>,
    pub receiver: Option<Name>,
}

/// A procedure or process definition (10.4, 10.5). In a quasi definition or a signature the body is empty.
#[derive(Debug)]
pub struct Routine {
    pub name: Name,
    pub kind: RoutineKind,
    pub signature: Signature,
    pub generality: Option<(Generality, Span)>,
    pub recursive: bool,
    pub attributes: Vec<(RoutineAttribute, Span)>,
    pub precondition: Option<Expression>,
    pub postcondition: Option<Expression>,
    pub generic: Option<GenericPart>,
    pub body: Vec<Statement>,
    pub handler: Option<Handler>,
    pub closing_name: Option<Name>,
    /// The closing END, or the semicolon of a quasi definition that has none.
    pub end: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RoutineKind {
    Procedure,
    Process,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Generality {
    General,
    Simple,
    Inline,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RoutineAttribute {
    Constr,
    Destr,
    Incomplete,
    Reimplement,
    Final,
}

/// A module or region in any of its forms (10.6, 10.7, 10.10.2), or one part of a moreta mode (3.15).
#[derive(Debug)]
pub struct Modulion {
    pub contexts: Vec<Context>,
    pub name: Option<Name>,
    pub kind: ModulionKind,
    pub form: ModulionForm,
    /// It follows `SYNMODE name =` (false) or `NEWMODE name =` (true), and not a label.
    pub defines_mode: Option<bool>,
    pub generic: Option<GenericPart>,
    pub attributes: Vec<(ModeAttribute, Span)>,
    pub based_on: Vec<Name>,
    pub implements: Vec<Name>,
    pub invariant: Option<Expression>,
    pub body: Vec<Statement>,
    pub handler: Option<Handler>,
    pub closing_name: Option<Name>,
    /// The words that open it, such as `SPEC MODULE`.
    pub heading: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ModulionKind {
    Module,
    Region,
    Task,
    /// Its form is [`ModulionForm::Spec`].
    Interface,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ModeAttribute {
    Assignable,
    NotAssignable,
    Abstract,
    Final,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ModulionForm {
    /// `MODULE`
    Plain,
    /// `MODULE BODY`
    Body,
    /// `MODULE SPEC`
    Spec,
    /// `SPEC MODULE`
    SimpleSpec,
}

/// `CONTEXT [REMOTE designator] body FOR`
#[derive(Debug)]
pub struct Context {
    pub remote: Option<Designator>,
    pub body: Vec<Statement>,
    pub span: Span,
}

/// A reference to another piece (10.10.1).
#[derive(Debug)]
pub struct Remote {
    pub name: Option<Name>,
    pub kind: RemoteKind,
    pub designator: Designator,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RemoteKind {
    /// `REMOTE`
    Modulion,
    /// `SPEC REMOTE`
    Spec,
    /// `CONTEXT MODULE REMOTE`
    ContextModule,
}

#[derive(Debug)]
pub struct Designator {
    pub kind: DesignatorKind,
    /// The designator, or the word REMOTE if it is empty.
    pub span: Span,
}

#[derive(Debug)]
pub enum DesignatorKind {
    File(String),
    Name(Ustr),
    Empty,
}

/// One postfix of a GRANT or SEIZE statement, with the rename or prefix clause that applies to it (12.2.3).
#[derive(Debug)]
pub struct Window {
    pub renaming: Renaming,
    pub postfix: Postfix,
    pub pervasive: Option<Pervasive>,
    pub span: Span,
}

/// V.29
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pervasive {
    /// An inner definition may hide the name.
    Indirectly,
    Directly,
}

#[derive(Clone, Copy, Debug)]
pub enum Renaming {
    None,
    /// `(old -> new) !`
    Rename {
        old: Option<Name>,
        new: Option<Name>,
    },
    /// `PREFIXED [prefix]`
    Prefixed {
        prefix: Option<Name>,
        span: Span,
    },
}

#[derive(Debug)]
pub enum Postfix {
    Name {
        name: Name,
        forbid: Option<Forbid>,
    },
    All {
        prefix: Option<Name>,
    },
    /// `modulion ALL` (V.30)
    GrantedBy(Name),
}

#[derive(Debug)]
pub enum Forbid {
    All,
    Fields(Vec<Name>),
}
