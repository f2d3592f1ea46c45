//! The syntax tree. It covers more than the grammar of Z.200 allows, because only name binding can tell some
//! constructs apart; the checker classifies them and rejects what is out of place.

mod action;
mod definition;
mod directive;
mod expression;
mod generic;
mod mode;

pub use action::*;
pub use definition::*;
pub use directive::*;
pub use expression::*;
pub use generic::*;
pub use mode::*;

use crate::Dialect;
use chill_source::Span;
use ustr::Ustr;

/// The contents of one source file.
#[derive(Debug)]
pub struct Piece {
    pub dialect: Dialect,
    pub case: LetterCase,
    pub statements: Vec<Statement>,
    /// Contexts at the end of the file with no modulion after them: the text of a remote context (10.10.1).
    pub contexts: Vec<Context>,
    /// In the order of the text.
    pub directives: Vec<Directive>,
}

/// How a piece spells the special simple name strings (2.2).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LetterCase {
    Upper,
    Lower,
}

/// A name as written. A prefixed name is held in canonical form, `a!b!c` (2.7).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Name {
    pub text: Ustr,
    pub span: Span,
}

/// Anything that ends in a semicolon. Every list of statements admits every kind.
#[derive(Debug)]
pub struct Statement {
    pub kind: StatementKind,
    pub span: Span,
}

#[derive(Debug)]
pub enum StatementKind {
    Declarations(Vec<Declaration>),
    Modes {
        new: bool,
        definitions: Vec<ModeDefinition>,
    },
    Synonyms(Vec<SynonymDefinition>),
    Signals(Vec<SignalDefinition>),
    Routine(Box<Routine>),
    /// A friend is a modulion or moreta mode, or `modulion!routine`.
    Grant {
        windows: Vec<Window>,
        friends: Vec<Name>,
    },
    Seize(Vec<Window>),
    Modulion(Box<Modulion>),
    Remote(Box<Remote>),
    Instantiation(Box<Instantiation>),
    Action(Box<ActionStatement>),
    /// Text that the parser skipped after an error, with the names in it, which it may have defined.
    Error(Vec<Name>),
}
