//! The choices that must be made about a piece before it can be split into tokens.

use crate::ast::{LetterCase, Piece};
use crate::lexer::{Lexed, Lexeme, clause_length, lex};
use crate::token::Kind;
use crate::{Dialect, Rule, codes, derived, marking, recovery};
use chill_source::{Code, Diagnostic, FileId};
use logos::Logos;

#[derive(Clone, Copy)]
pub(crate) struct Reading {
    pub dialect: Dialect,
    /// Recognises the forms of other dialects, in order to report them.
    pub old_forms: bool,
    pub case: LetterCase,
    /// Takes `<>` after an operand as a misspelt `/=`, and not as the start of a directive.
    pub diamond_compares: bool,
}

struct Attempt<'a> {
    reading: Reading,
    lexed: Lexed<'a>,
    piece: Piece,
    diagnostics: Vec<Diagnostic>,
}

/// A correct piece is read as the standard says. One with errors is read in the way that explains them best.
pub(crate) fn parse_in_best_reading(
    file: FileId,
    text: &str,
    dialect: Dialect,
) -> (Piece, Vec<Diagnostic>) {
    let has_case = !dialect.has(Rule::IgnoredCase);
    let case = if has_case { first_case(text, dialect) } else { LetterCase::Upper };
    let mut best = Attempt::new(
        file,
        text,
        Reading { dialect, old_forms: false, case, diamond_compares: false },
    );
    if best.has_errors() {
        let other = Attempt::new(file, text, Reading { old_forms: true, ..best.reading });
        if other.errors_besides(&[codes::OLD_FORM]) < best.errors_besides(&[codes::OLD_FORM])
            && other.errors_besides(&[]) > other.errors_besides(&[codes::OLD_FORM])
        {
            best = other;
        }
    }
    if best.has_errors() && text.contains("<>") {
        let other = Attempt::new(file, text, Reading { diamond_compares: true, ..best.reading });
        if other.unexplained_errors() < best.unexplained_errors() {
            best = other;
        }
    }
    if best.has_errors()
        && has_case
        && let Some(case) = prevailing_other_case(&best.lexed)
    {
        let other = Attempt::new(file, text, Reading { case, ..best.reading });
        if other.diagnostics.len() <= best.diagnostics.len() {
            best = other;
        }
    }
    (Piece { directives: best.lexed.directives, ..best.piece }, best.diagnostics)
}

impl<'a> Attempt<'a> {
    fn new(file: FileId, text: &'a str, reading: Reading) -> Self {
        let (mut lexed, mut diagnostics) = lex(file, text, reading);
        derived::spell_out(&mut lexed, &mut diagnostics);
        marking::mark(&mut lexed);
        let piece = recovery::parse(&lexed, &mut diagnostics);
        Self { reading, lexed, piece, diagnostics }
    }

    fn has_errors(&self) -> bool {
        self.diagnostics.iter().any(Diagnostic::is_error)
    }

    fn unexplained_errors(&self) -> usize {
        self.errors_besides(&[codes::FOREIGN, codes::OLD_FORM])
    }

    fn errors_besides(&self, codes: &[Code]) -> usize {
        self.diagnostics
            .iter()
            .filter(|each| each.is_error() && !codes.contains(&each.code))
            .count()
    }
}

/// The dialect that a directive names at the start of a piece, where only comments may come before it.
pub fn announced_dialect(text: &str) -> Option<Dialect> {
    let mut lexemes = Lexeme::lexer(text);
    loop {
        match lexemes.next()? {
            Ok(Lexeme::Comment) => lexemes.bump(lexemes.remainder().find("*/")? + 2),
            Ok(Lexeme::Diamond) => return dialect_in(lexemes.remainder()),
            _ => return None,
        }
    }
}

pub(crate) fn dialect_in(directive: &str) -> Option<Dialect> {
    let mut words =
        directive.split(|each: char| !each.is_alphanumeric()).filter(|word| !word.is_empty());
    words
        .next()
        .filter(|word| word.eq_ignore_ascii_case("DIALECT"))
        .and(Dialect::named(words.next()?))
}

/// A piece starts with a reserved word, perhaps after a label, and that word sets the case (2.2).
fn first_case(text: &str, dialect: Dialect) -> LetterCase {
    let mut lexemes = Lexeme::lexer(text);
    let mut candidate = None;
    while let Some(lexeme) = lexemes.next() {
        let rest = lexemes.remainder();
        let past =
            |closer: &str| rest.find(closer).map_or(rest.len(), |length| length + closer.len());
        match lexeme {
            Ok(Lexeme::Comment) => lexemes.bump(past("*/")),
            Ok(Lexeme::Diamond) => lexemes.bump(
                clause_length(rest, dialect, false)
                    .map_or(rest.len(), |(clause, closer)| clause + closer),
            ),
            Ok(Lexeme::Symbol(Kind::Colon)) => candidate = None,
            _ if candidate.is_some() => break,
            _ => {
                let is_reserved = |&case: &LetterCase| {
                    Kind::reserved_in(lexemes.slice(), case)
                        .is_some_and(|word| dialect.reserves(word))
                };
                candidate = [LetterCase::Upper, LetterCase::Lower].into_iter().find(is_reserved);
            }
        }
    }
    candidate.unwrap_or(LetterCase::Upper)
}

/// The other case, if it would make more of the words reserved.
fn prevailing_other_case(lexed: &Lexed) -> Option<LetterCase> {
    let other = if lexed.case == LetterCase::Upper { LetterCase::Lower } else { LetterCase::Upper };
    let count = |case| {
        lexed
            .tokens
            .iter()
            .filter(|&&token| {
                Kind::reserved_in(lexed.spelling(token), case)
                    .is_some_and(|word| lexed.dialect.reserves(word))
            })
            .count()
    };
    (count(other) > count(lexed.case)).then_some(other)
}
