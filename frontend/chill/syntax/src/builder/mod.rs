//! What the grammar calls to make the tree. Places are indices of tokens.

mod expression;
mod mode;
mod moreta;
mod routine;
mod statement;

pub(crate) use expression::started;
pub(crate) use mode::{Suffix, with_variant_field};
pub(crate) use moreta::{Actual, Inheritance, instantiation, moreta_part, templated};
pub(crate) use routine::{Heading, HeadingItem, process_heading};
pub(crate) use statement::{Closing, action, bare_modulion, modulion, renamed};

use crate::ast::Name;
use crate::lexer::Lexed;
use crate::token::Token;
use crate::{Form, MAX_DEPTH, MAX_ERRORS, codes};
use chill_source::{Code, Diagnostic, Span};
use std::ops::Range;
use ustr::Ustr;

pub struct Builder<'a> {
    lexed: &'a Lexed<'a>,
    /// Those of `lexed`, or a repaired copy.
    tokens: &'a [Token],
    /// The first token and the height of each node that has no parent yet.
    orphans: Vec<(usize, u32)>,
    /// Tokens whose statements are not to be checked.
    doubts: Vec<usize>,
    pub(crate) statements: Vec<Range<usize>>,
    pub(crate) errors: Vec<Diagnostic>,
}

impl<'a> Builder<'a> {
    pub(crate) fn new(lexed: &'a Lexed<'a>, tokens: &'a [Token], doubts: Vec<usize>) -> Self {
        Self {
            lexed,
            tokens,
            orphans: Vec::new(),
            doubts,
            statements: Vec::new(),
            errors: Vec::new(),
        }
    }

    /// An empty range stands for the token after it.
    pub(crate) fn span(&self, tokens: Range<usize>) -> Span {
        self.token_span(tokens.start).to(self.token_span(tokens.end.saturating_sub(1)))
    }

    pub(crate) fn token_span(&self, index: usize) -> Span {
        self.lexed.span(self.tokens[index])
    }

    pub(crate) fn name(&self, index: usize) -> Name {
        self.lexed.name(self.tokens[index])
    }

    /// Counts a node that stands `levels` above the nodes inside it. False if that makes the tree too high.
    fn fits(&mut self, tokens: &Range<usize>, levels: usize) -> bool {
        let mut height = 0;
        while let Some((_, child)) = self.orphans.pop_if(|(first, _)| *first >= tokens.start) {
            height = height.max(child);
        }
        height = height.saturating_add(levels as u32);
        let fits = height <= MAX_DEPTH;
        self.orphans.push((tokens.start, if fits { height } else { 0 }));
        if !fits {
            let message = format!(
                "this is nested more than {MAX_DEPTH} deep, counting each operator in a chain"
            );
            self.reject(codes::LIMIT, self.token_span(tokens.start), message, codes::LIMIT.hint);
        }
        fits
    }

    /// A construct that only some dialects have, known by one of its tokens.
    pub(crate) fn old<T>(&mut self, form: Form, token: usize, construct: T) -> T {
        if !self.lexed.dialect.has(form) {
            let Diagnostic { code, primary, message, hint, .. } =
                form.error(self.token_span(token));
            self.reject(code, primary.span, message, &hint);
        }
        construct
    }

    /// Reports text that a covering form let through, and keeps its statement from being checked.
    fn reject(&mut self, code: Code, span: Span, message: impl Into<String>, hint: &str) {
        let is_cut_short = self.errors.last().is_some_and(|last| last.code == codes::LIMIT);
        if self.errors.len() <= MAX_ERRORS && !is_cut_short {
            self.doubts.push(self.tokens.partition_point(|token| token.start < span.start));
            self.errors.push_mut(Diagnostic::error(code, span, message)).hint(hint);
        }
    }
}

pub(crate) fn pushed<T>(mut list: Vec<T>, item: T) -> Vec<T> {
    list.push(item);
    list
}

/// The canonical form of two or more simple names (2.7).
pub(crate) fn prefixed_name(path: &[Name]) -> Name {
    let parts: Vec<_> = path.iter().map(|name| name.text.as_str()).collect();
    Name { text: Ustr::from(&parts.join("!")), span: path[0].span.to(path[path.len() - 1].span) }
}
