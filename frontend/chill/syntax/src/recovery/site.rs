//! The place of a syntax error, and trials of edits there. Places are indices of tokens.

use super::nesting::Nesting;
use crate::lexer::Lexed;
use crate::parser::{self, Failure};
use crate::token::{Kind, Token};
use chill_source::Span;
use std::cell::Cell;
use std::ops::Range;

/// How far past the error, or past the edit, a trial parses.
const TRIAL_TOKENS: usize = 30;
/// An edit is believed if the parser then takes the rest of the statement, or this many tokens.
const CONVINCING_TOKENS: usize = 12;
/// How far back from the error its cause is looked for.
const LOOK_BACK_TOKENS: usize = 40;

pub(super) struct Site<'a> {
    pub lexed: &'a Lexed<'a>,
    pub tokens: &'a [Token],
    pub skeleton: &'a [usize],
    /// The token that the parser could not take.
    pub at: usize,
    expected: Vec<Kind>,
    /// The opener of each bracket and construct around the error, outermost first.
    pub open: Vec<usize>,
    effort_left: &'a Cell<usize>,
}

pub(super) struct Edit {
    pub replaced: Range<usize>,
    pub tokens: Vec<Token>,
}

impl<'a> Site<'a> {
    pub fn new(
        lexed: &'a Lexed<'a>,
        tokens: &'a [Token],
        skeleton: &'a [usize],
        at: usize,
        effort_left: &'a Cell<usize>,
    ) -> Self {
        let mut nesting = Nesting::new(tokens);
        skeleton.iter().for_each(|&index| _ = nesting.pass(index));
        let expected = parser::expected_after(lexed, tokens, skeleton);
        Self { lexed, tokens, skeleton, at, expected, open: nesting.open, effort_left }
    }

    /// The first token that the parser cannot take after the edit, as numbered before it. 0 if the edit itself is
    /// refused, and `usize::MAX` if the trial meets no error.
    pub fn reach(&self, edit: &Edit) -> usize {
        let (kept, resume) = restart(self.skeleton, self.at, edit.replaced.start);
        let end = self.tokens.len().min(edit.replaced.end.max(self.at) + TRIAL_TOKENS);
        if !self.spend(kept + end - resume) {
            return 0;
        }
        let mut trial: Vec<_> =
            self.skeleton[..kept].iter().map(|&index| self.tokens[index]).collect();
        trial.extend(&self.tokens[resume..edit.replaced.start]);
        trial.extend(&edit.tokens);
        let edited = trial.len();
        trial.extend(&self.tokens[edit.replaced.end..end]);
        match parser::recognise(self.lexed, &trial, 0..trial.len()) {
            Err(Failure { at, .. }) if at < edited => 0,
            Err(Failure { at, .. }) if at < trial.len() => edit.replaced.end + at - edited,
            _ => usize::MAX,
        }
    }

    /// The reach that makes an edit believable.
    pub fn convincing_reach(&self, edit: &Edit) -> usize {
        let from = edit.replaced.end.max(self.at);
        self.statement_end(from).min(from + CONVINCING_TOKENS)
    }

    /// False once recovery has cost too much.
    pub fn spend(&self, effort: usize) -> bool {
        let left = self.effort_left.get().checked_sub(effort);
        self.effort_left.set(left.unwrap_or(0));
        left.is_some()
    }

    pub fn insert(&self, before: usize, kinds: &[Kind]) -> Edit {
        self.replace(before..before, kinds)
    }

    /// The first new token takes the place in the text of all the old ones.
    pub fn replace(&self, replaced: Range<usize>, kinds: &[Kind]) -> Edit {
        let end = self.gap_before(replaced.end).end;
        let mut tokens: Vec<_> = kinds.iter().map(|&kind| Token::new(kind, end, end)).collect();
        if let Some(first) = tokens.first_mut().filter(|_| !replaced.is_empty()) {
            first.start = self.tokens[replaced.start].start;
        }
        Edit { replaced, tokens }
    }

    pub fn change(&self, index: usize, kind: Kind) -> Edit {
        self.replace(index..index + 1, &[kind])
    }

    /// [`Kind::EndOfFile`] outside the piece, at either end.
    pub fn kind(&self, index: usize) -> Kind {
        self.tokens.get(index).map_or(Kind::EndOfFile, |token| token.kind)
    }

    pub fn found(&self) -> Kind {
        self.kind(self.at)
    }

    /// The kind of the token that is `count` before the error.
    pub fn before(&self, count: usize) -> Kind {
        self.kind(self.at.wrapping_sub(count))
    }

    pub fn expects(&self, kind: Kind) -> bool {
        self.expected.contains(&kind)
    }

    pub fn expects_statement(&self) -> bool {
        self.expects(Kind::Dcl)
    }

    pub fn is_in_brackets(&self) -> bool {
        let is_bracket = |kind| {
            matches!(kind, Kind::Open | Kind::OpenLabel | Kind::OpenSquare | Kind::OpenTuple)
        };
        self.open.last().is_some_and(|&opener| is_bracket(self.kind(opener)))
    }

    /// Whether a location or primitive value ends just before the error.
    pub fn follows_operand(&self) -> bool {
        self.expects(Kind::Dot) && self.expects(Kind::Arrow) && !self.expects(Kind::Number)
    }

    /// The error and the tokens since the last semicolon, latest first.
    pub fn recent(&self) -> impl Iterator<Item = usize> {
        let earlier = (0..self.at).rev().take_while(|&index| self.kind(index) != Kind::Semicolon);
        [self.at].into_iter().chain(earlier.take(LOOK_BACK_TOKENS))
    }

    /// The place after the first semicolon at or after `from`, or as far as a trial goes.
    pub fn statement_end(&self, from: usize) -> usize {
        let limit = self.tokens.len().min(from + TRIAL_TOKENS);
        (from..limit)
            .find(|&index| self.kind(index) == Kind::Semicolon)
            .map_or(limit, |index| index + 1)
    }

    pub fn spelling(&self, index: usize) -> &'a str {
        self.lexed.spelling(self.tokens[index])
    }

    pub fn span(&self, index: usize) -> Span {
        self.lexed.span(self.tokens[index])
    }

    /// The empty place at the end of the token before.
    pub fn gap_before(&self, index: usize) -> Span {
        let end = index.checked_sub(1).map_or(0, |previous| self.tokens[previous].end);
        Span { file: self.lexed.file, start: end, end }
    }

    pub fn starts_line(&self, index: usize) -> bool {
        index == 0 || self.lexed.has_line_end(self.tokens[index - 1].end, self.tokens[index].start)
    }

    /// The width of the blanks that start the token's line.
    pub fn indentation(&self, index: usize) -> usize {
        let before = &self.lexed.text[..self.tokens[index].start as usize];
        let blanks = before
            .rsplit('\n')
            .next()
            .unwrap_or_default()
            .bytes()
            .take_while(u8::is_ascii_whitespace);
        blanks.fold(
            0,
            |width, blank| if blank == b'\t' { (width + 1).next_multiple_of(8) } else { width + 1 },
        )
    }
}

/// To parse an edit at `start`: how much of the skeleton of the tokens before `end` to keep, and where to go on.
pub(super) fn restart(skeleton: &[usize], end: usize, start: usize) -> (usize, usize) {
    let kept = skeleton.partition_point(|&index| index < start);
    if start >= end || skeleton.get(kept) == Some(&start) {
        return (kept, start.min(end));
    }
    // The edit is in a complete statement, which must be parsed again.
    (kept, kept.checked_sub(1).map_or(0, |last| skeleton[last] + 1))
}
