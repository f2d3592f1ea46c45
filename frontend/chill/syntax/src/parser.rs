//! One run of the generated parser.

use crate::ast::Piece;
use crate::builder::Builder;
use crate::grammar::PieceParser;
use crate::lexer::Lexed;
use crate::token::{Kind, Token};
use chill_source::Diagnostic;
use lalrpop_util::ParseError;
use std::ops::Range;

/// Where the parser stopped. Places are indices of tokens.
pub(crate) struct Failure {
    /// The number of tokens, if they ran out.
    pub at: usize,
    pub expected: Vec<Kind>,
    /// The statements that were complete, each after those inside it.
    pub statements: Vec<Range<usize>>,
}

/// Parses those of `tokens` whose indices `order` gives.
pub(crate) fn run(
    lexed: &Lexed,
    tokens: &[Token],
    order: &mut dyn Iterator<Item = usize>,
) -> Result<(Piece, Vec<Diagnostic>), Failure> {
    let mut builder = Builder::new(lexed, tokens);
    let input = order.map(|index| (index, tokens[index].kind, index + 1));
    let (at, expected) = match PieceParser::new().parse(&mut builder, input) {
        Ok((statements, contexts)) => {
            return Ok((Piece { case: lexed.case, statements, contexts }, builder.errors));
        }
        Err(ParseError::UnrecognizedToken { token: (at, ..), expected }) => (at, expected),
        Err(_) => (tokens.len(), Vec::new()),
    };
    let expected = expected
        .iter()
        .filter_map(|terminal| Kind::from_terminal(terminal.trim_matches('"')))
        .collect();
    Err(Failure { at, expected, statements: builder.statements })
}
