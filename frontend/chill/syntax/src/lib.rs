//! The lexer, parser and syntax tree of CHILL.
//!
//! `lexer` makes tokens. `derived` spells out the derived syntax of older dialects. `marking` tells apart those that one token of look-ahead cannot. `grammar` recognises
//! correct text only, and has `builder` make the tree. On an error, `recovery` edits the tokens until they parse.

pub mod ast;
pub mod codes;

mod builder;
mod derived;
mod dialect;
mod lexer;
mod marking;
mod parser;
mod preprocessor;
mod reading;
mod recovery;
mod token;

lalrpop_util::lalrpop_mod!(
    #[allow(clippy::all, clippy::unwrap_used)]
    grammar
);

use chill_source::{Diagnostic, FileId};

pub use dialect::{Dialect, Feature, Form, Rule};
pub use preprocessor::preprocess;
pub use reading::announced_dialect;

/// The greatest height of a tree of statements, modes and expressions. It bounds the recursion of later phases.
pub const MAX_DEPTH: u32 = 12_000;

/// After this many errors, the rest of a piece is not looked at.
const MAX_ERRORS: usize = 100;

/// Parses one source file. There is always a tree, in which text with errors is an `Error` node or has been
/// repaired. The diagnostics are in the order of the text.
pub fn parse(file: FileId, text: &str, dialect: Dialect) -> (ast::Piece, Vec<Diagnostic>) {
    let _span = tracing::info_span!("parse").entered();
    let (piece, mut diagnostics) = reading::parse_in_best_reading(file, text, dialect);
    diagnostics.sort_by_key(|diagnostic| diagnostic.primary.span.start);
    let excess = diagnostics
        .iter()
        .enumerate()
        .filter(|(_, diagnostic)| diagnostic.is_error())
        .nth(MAX_ERRORS);
    if let Some((index, first)) = excess {
        let message =
            format!("more than {MAX_ERRORS} syntax errors; the rest of this file is not checked");
        let mut last = Diagnostic::error(codes::LIMIT, first.primary.span, message);
        last.hint("mend the first errors, or check that this file is CHILL");
        diagnostics.truncate(index);
        diagnostics.push(last);
    }
    (piece, diagnostics)
}
