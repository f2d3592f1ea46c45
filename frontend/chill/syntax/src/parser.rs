//! Runs of the generated parser.

use crate::ast::Piece;
use crate::builder::Builder;
use crate::grammar::PieceParser;
use crate::lexer::Lexed;
use crate::token::{Kind, Token};
use chill_source::Diagnostic;
use lalrpop_util::ParseError;
use std::ops::Range;

/// One type for every input, so that the parser is compiled once.
type Input<'a> = &'a mut dyn Iterator<Item = (usize, Kind, usize)>;

/// Where the parser stopped. Places are indices of tokens.
pub(crate) struct Failure {
    /// The number of tokens, if they ran out.
    pub at: usize,
    /// The statements that were complete, each after those inside it.
    pub statements: Vec<Range<usize>>,
}

pub(crate) fn parse(lexed: &Lexed, tokens: &[Token]) -> Result<(Piece, Vec<Diagnostic>), Failure> {
    let doubts = (0..tokens.len()).filter(|&index| tokens[index].doubtful).collect();
    run(lexed, tokens, 0..tokens.len(), doubts)
}

/// Tries those of `tokens` whose indices `order` gives.
pub(crate) fn recognise(
    lexed: &Lexed,
    tokens: &[Token],
    order: impl Iterator<Item = usize>,
) -> Result<(), Failure> {
    run(lexed, tokens, order, Vec::new()).map(drop)
}

/// Every kind of token that can follow those of `tokens` whose indices are in `prefix`.
pub(crate) fn expected_after(lexed: &Lexed, tokens: &[Token], prefix: &[usize]) -> Vec<Kind> {
    // A wrong token may cause reductions that narrow the answer. One that is not in the grammar causes none.
    let probe = (tokens.len(), Kind::Probe, tokens.len());
    let mut input =
        prefix.iter().map(|&index| (index, tokens[index].kind, index + 1)).chain([probe]);
    match PieceParser::new()
        .parse(&mut Builder::new(lexed, tokens, Vec::new()), &mut input as Input)
    {
        Err(ParseError::UnrecognizedToken { expected, .. }) => expected
            .iter()
            .filter_map(|terminal| Kind::from_terminal(terminal.trim_matches('"')))
            .filter(|&kind| lexed.dialect.reserves(kind))
            .collect(),
        _ => Vec::new(),
    }
}

fn run(
    lexed: &Lexed,
    tokens: &[Token],
    order: impl Iterator<Item = usize>,
    doubts: Vec<usize>,
) -> Result<(Piece, Vec<Diagnostic>), Failure> {
    let mut builder = Builder::new(lexed, tokens, doubts);
    let mut input = order.map(|index| (index, tokens[index].kind, index + 1));
    let at = match PieceParser::new().parse(&mut builder, &mut input as Input) {
        Ok((statements, contexts)) => {
            let piece = Piece {
                dialect: lexed.dialect,
                case: lexed.case,
                statements,
                contexts,
                directives: Vec::new(),
            };
            return Ok((piece, builder.errors));
        }
        Err(ParseError::UnrecognizedToken { token: (at, ..), .. }) => at,
        Err(_) => tokens.len(),
    };
    Err(Failure { at, statements: builder.statements })
}
