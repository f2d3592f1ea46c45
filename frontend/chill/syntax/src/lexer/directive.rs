//! The text of a directive clause (2.6).

use super::{Lexeme, Lexer, Literal, number};
use crate::ast::{Directive, DirectiveArgument, DirectiveKind};
use crate::codes;
use crate::token::Kind;
use chill_source::{Diagnostic, FileId, Span};
use logos::Logos;
use ustr::ustr;

/// The text between two `<>`.
struct Clause<'a> {
    file: FileId,
    lexemes: logos::Lexer<'a, Lexeme>,
}

type Arguments = Vec<(DirectiveArgument, Span)>;

impl Lexer<'_> {
    /// The current lexeme is a whole clause, with both its `<>`.
    pub(super) fn directive_clause(&mut self) {
        let whole = self.span();
        let mut lexemes = Lexeme::lexer(&self.lexed.text[..whole.end as usize - 2]);
        lexemes.bump(whole.start as usize + 2);
        let mut clause = Clause { file: whole.file, lexemes };
        let mut is_first = true;
        while is_first || clause.take(Kind::Comma) {
            // The text of an unknown directive may be anything, so nothing after it is read.
            let Some(kind) = clause.name() else {
                let start = if is_first { whole.start } else { clause.span().start };
                let (span, message) =
                    (Span { start, ..whole }, "unknown directive, which is ignored");
                return self.warnings.push(Diagnostic::warning(codes::DIRECTIVE, span, message));
            };
            let start = clause.span().start;
            let Some(arguments) = clause.arguments().filter(|_| clause.is_at_boundary()) else {
                let message = format!("the directive {} is ill-formed", kind.name());
                self.error(codes::DIRECTIVE_FORM, Span { start, ..whole }, message);
                return;
            };
            let span = Span { start, ..clause.span() };
            self.lexed.directives.push(Directive { kind, arguments, span, precedes: whole.end });
            is_first = false;
        }
    }

    /// Moves each directive up to the token that follows it.
    pub(super) fn place_directives(&mut self) {
        let (tokens, length) = (&self.lexed.tokens, self.lexed.text.len() as u32);
        for directive in &mut self.lexed.directives {
            let next = tokens.partition_point(|token| token.start < directive.precedes);
            directive.precedes = tokens.get(next).map_or(length, |token| token.start);
        }
    }
}

impl Clause<'_> {
    fn name(&mut self) -> Option<DirectiveKind> {
        self.lexemes.next().and_then(|_| DirectiveKind::named(self.lexemes.slice()))
    }

    fn arguments(&mut self) -> Option<Arguments> {
        if self.is_at_boundary() {
            return Some(Vec::new());
        }
        let is_list = self.take(Kind::Open);
        let mut arguments = vec![self.argument()?];
        while is_list && self.take(Kind::Comma) {
            arguments.push(self.argument()?);
        }
        (!is_list || self.take(Kind::Close)).then_some(arguments)
    }

    fn argument(&mut self) -> Option<(DirectiveArgument, Span)> {
        let (lexeme, text) = (self.lexemes.next()?.ok()?, self.lexemes.slice());
        let argument = match lexeme {
            Lexeme::Word => DirectiveArgument::Name(ustr(text)),
            Lexeme::Integer => match number::integer(text) {
                Ok(Literal::Integer(value)) => DirectiveArgument::Integer(value),
                _ => return None,
            },
            Lexeme::Quote if text.len() == 1 => {
                let (contents, _) = self.lexemes.remainder().split_once(text)?;
                self.lexemes.bump(contents.len() + 1);
                DirectiveArgument::Text(ustr(contents))
            }
            _ => return None,
        };
        Some((argument, self.span()))
    }

    fn peek(&self) -> Option<Result<Lexeme, ()>> {
        self.lexemes.clone().next()
    }

    fn is_at_boundary(&self) -> bool {
        matches!(self.peek(), None | Some(Ok(Lexeme::Symbol(Kind::Comma))))
    }

    fn take(&mut self, symbol: Kind) -> bool {
        self.peek() == Some(Ok(Lexeme::Symbol(symbol))) && self.lexemes.next().is_some()
    }

    fn span(&self) -> Span {
        let bytes = self.lexemes.span();
        Span { file: self.file, start: bytes.start as u32, end: bytes.end as u32 }
    }
}
