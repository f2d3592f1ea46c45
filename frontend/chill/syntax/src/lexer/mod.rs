//! From text to tokens (clause 2).

mod characters;
mod directive;
mod lexeme;
mod number;
mod old;
mod stray;

pub(crate) use directive::clause_length;
pub(crate) use lexeme::Lexeme;
pub(crate) use number::integer;

use crate::ast::{Directive, LetterCase, Name};
use crate::reading::Reading;
use crate::token::{Kind, Token};
use crate::{Dialect, Form, MAX_ERRORS, Rule, codes};
use characters::OpenLiteral;
use chill_source::{Code, Diagnostic, FileId, Span};
use logos::Logos;
use ustr::Ustr;

/// A piece as tokens. The last one is [`Kind::EndOfFile`].
pub(crate) struct Lexed<'a> {
    pub file: FileId,
    pub text: &'a str,
    pub dialect: Dialect,
    /// The forms of other dialects are recognised too, so that they can be reported for what they are.
    pub old_forms: bool,
    /// The first mention of this exception, in a dialect that has it.
    pub recursefail: Option<Name>,
    pub case: LetterCase,
    pub tokens: Vec<Token>,
    pub literals: Vec<Literal>,
    pub directives: Vec<Directive>,
}

pub(crate) enum Literal {
    Integer(u64),
    Float { value: f64, digits: u32 },
    Bits(Vec<bool>),
    Characters { form: Quoting, codes: Vec<u16> },
}

#[derive(Clone, Copy)]
pub(crate) struct Quoting {
    pub wide: bool,
    /// In apostrophes: a character and not a string.
    pub single: bool,
    /// In apostrophes, in a dialect where those hold any number of characters (V.10).
    pub old: bool,
}

struct Lexer<'a> {
    lexemes: logos::Lexer<'a, Lexeme>,
    lexed: Lexed<'a>,
    diamond_compares: bool,
    /// The words that FREE has made names (V.1).
    freed: Vec<Kind>,
    /// The literals whose control sequences are being read, outermost first.
    open_literals: Vec<OpenLiteral>,
    errors: Vec<Diagnostic>,
    warnings: Vec<Diagnostic>,
}

pub(crate) fn lex(file: FileId, text: &str, reading: Reading) -> (Lexed<'_>, Vec<Diagnostic>) {
    let mut lexer = Lexer {
        lexemes: Lexeme::lexer(text),
        lexed: Lexed {
            file,
            text,
            dialect: reading.dialect,
            old_forms: reading.old_forms,
            recursefail: None,
            case: reading.case,
            tokens: Vec::new(),
            literals: Vec::new(),
            directives: Vec::new(),
        },
        diamond_compares: reading.diamond_compares,
        freed: Vec::new(),
        open_literals: Vec::new(),
        errors: Vec::new(),
        warnings: Vec::new(),
    };
    while lexer.errors.len() <= MAX_ERRORS && lexer.advance() {}
    lexer.place_directives();
    lexer.find_recursefail();
    let Lexer { mut lexed, mut errors, warnings, .. } = lexer;
    let end = lexed.tokens.last().map_or(0, |last| last.end);
    lexed.tokens.push(Token::new(Kind::EndOfFile, end, end));
    errors.extend(warnings);
    (lexed, errors)
}

impl<'a> Lexed<'a> {
    pub fn span(&self, token: Token) -> Span {
        Span { file: self.file, start: token.start, end: token.end }
    }

    pub fn spelling(&self, token: Token) -> &'a str {
        &self.text[token.start as usize..token.end as usize]
    }

    pub fn name(&self, token: Token) -> Name {
        let text = match self.dialect.has(Rule::IgnoredCase) {
            true => Ustr::from(&self.spelling(token).to_ascii_lowercase()),
            false => Ustr::from(self.spelling(token)),
        };
        Name { text, span: self.span(token) }
    }

    /// Whether a form is to be recognised, be it to accept or to report it.
    pub fn reads(&self, form: Form) -> bool {
        self.old_forms || self.dialect.has(form)
    }

    /// Whether a token is a name that this piece would take for an upper-case special one.
    pub fn spells(&self, token: Token, special: &str) -> bool {
        let text = self.spelling(token);
        token.kind == Kind::Name
            && text.eq_ignore_ascii_case(special)
            && (self.case.is_used_by(text) || self.dialect.has(Rule::IgnoredCase))
    }

    pub fn names_in(&self, span: Span) -> Vec<Name> {
        let from_start =
            &self.tokens[self.tokens.partition_point(|token| token.start < span.start)..];
        let inside = from_start.iter().take_while(|token| token.end <= span.end);
        inside.filter(|token| token.kind == Kind::Name).map(|&token| self.name(token)).collect()
    }

    pub fn has_line_end(&self, start: u32, end: u32) -> bool {
        self.text.get(start as usize..end as usize).is_some_and(|between| between.contains('\n'))
    }

    /// A symbol or reserved word as this piece would write it, in backquotes.
    pub fn quote(&self, kind: Kind) -> String {
        let spelling = match kind {
            Kind::SpecSuffix => Kind::Spec,
            Kind::ReceiveValue => Kind::Receive,
            Kind::Hole => Kind::Star,
            _ => kind,
        }
        .terminal();
        format!("`{}`", self.case.apply(spelling))
    }
}

impl<'a> Lexer<'a> {
    /// Reads one lexeme. False at the end of the text.
    fn advance(&mut self) -> bool {
        if self.doubled_minus() {
            return true;
        }
        let next = self.lexemes.next();
        if self.has_left_open_literal(next.is_none()) {
            self.unterminated_literal();
            return true;
        }
        match next {
            None => return false,
            Some(Ok(lexeme)) if self.old_lexeme(lexeme) => {}
            Some(Ok(Lexeme::Symbol(kind))) => self.symbol(kind),
            Some(Ok(Lexeme::Foreign(kind))) => self.foreign_operator(kind),
            Some(Ok(Lexeme::Word)) => {
                self.push(self.reserved(self.lexemes.slice()).unwrap_or(Kind::Name));
            }
            Some(Ok(Lexeme::Integer)) => self.number(number::integer),
            Some(Ok(Lexeme::Bits)) => self.number(number::bits),
            Some(Ok(Lexeme::Float)) => self.number(number::float),
            Some(Ok(Lexeme::IntegerAndDots)) => self.integer_and_dots(),
            Some(Ok(Lexeme::Quote)) => self.start_literal(),
            Some(Ok(Lexeme::Comment)) => self.skip_past("*/", "comment"),
            Some(Ok(Lexeme::Diamond)) => self.diamond(),
            Some(Err(())) => self.stray_character(),
        }
        true
    }

    fn reserved(&self, word: &str) -> Option<Kind> {
        let Lexed { dialect, case, .. } = self.lexed;
        let kind = match dialect.has(Rule::IgnoredCase) {
            true => Kind::reserved(&word.to_ascii_uppercase()),
            false => Kind::reserved_in(word, case),
        };
        kind.filter(|kind| dialect.reserves(*kind) && !self.freed.contains(kind))
    }

    fn symbol(&mut self, kind: Kind) {
        if kind == Kind::Concatenate && self.is_foreign_comment() {
            return self.foreign_comment();
        }
        match (kind, self.open_literals.last_mut()) {
            (Kind::Close, Some(OpenLiteral { parentheses: 0, .. })) => {
                return self.resume_literal();
            }
            (Kind::Close, Some(open)) => open.parentheses -= 1,
            (Kind::Open, Some(open)) => open.parentheses += 1,
            _ => {}
        }
        self.push(kind);
    }

    /// 2.6
    fn diamond(&mut self) {
        if self.diamond_compares && self.follows_operand() {
            self.foreign_operator(Kind::NotEqual);
        } else if let Some((length, closer)) =
            clause_length(self.lexemes.remainder(), self.lexed.dialect, self.lexed.old_forms)
        {
            self.lexemes.bump(length + closer);
            self.directive_clause(closer);
        } else {
            self.skip_past("<>", "directive");
        }
    }

    fn skip_past(&mut self, closer: &str, what: &str) {
        let rest = self.lexemes.remainder();
        let found = rest.find(closer);
        if found.is_none() {
            self.error(codes::UNTERMINATED, self.span(), format!("this {what} never ends"))
                .hint(format!("end it with `{closer}`"));
            self.push(Kind::Bad);
        }
        self.lexemes.bump(found.map_or(rest.len(), |length| length + closer.len()));
    }

    fn follows_operand(&self) -> bool {
        self.lexed
            .tokens
            .last()
            .is_some_and(|last| last.kind.ends_operand() || last.kind == Kind::Arrow)
    }

    /// The lexeme just read, with whatever has been added to it.
    fn span(&self) -> Span {
        let bytes = self.lexemes.span();
        Span { file: self.lexed.file, start: bytes.start as u32, end: bytes.end as u32 }
    }

    fn rest_of_line(&self) -> &'a str {
        self.lexemes.remainder().split(['\n', '\r']).next().unwrap_or_default()
    }

    fn restart_at(&mut self, offset: usize) {
        self.lexemes = Lexeme::lexer(self.lexed.text);
        self.lexemes.bump(offset);
    }

    fn push(&mut self, kind: Kind) {
        let Span { start, end, .. } = self.span();
        self.lexed.tokens.push(Token::new(kind, start, end));
    }

    fn push_literal(&mut self, kind: Kind, span: Span, value: Literal) {
        let literal = self.lexed.literals.len() as u32;
        self.lexed.literals.push(value);
        self.lexed.tokens.push(Token { literal, ..Token::new(kind, span.start, span.end) });
    }

    fn error(&mut self, code: Code, span: Span, message: impl Into<String>) -> &mut Diagnostic {
        self.errors.push_mut(Diagnostic::error(code, span, message))
    }
}
