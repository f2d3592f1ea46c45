//! Character literals and character string literals (5.2.4.5, 5.2.4.8).
//!
//! A control sequence `^(a, b)` holds expressions, so a literal that has one becomes several tokens.

use super::{Lexer, Literal, Quoting};
use crate::token::{Kind, Token};
use crate::{Form, Rule, codes};
use chill_source::Span;

/// A literal that has started and not ended.
pub(super) struct OpenLiteral {
    form: Quoting,
    start: u32,
    /// How many tokens and errors there were before it.
    tokens: usize,
    errors: usize,
    /// Those open within the current control sequence.
    pub parentheses: u32,
}

/// What ends a run of characters.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Stop {
    Quote,
    ControlSequence,
}

/// Bit b7 of Appendix I, where the bits are numbered from 1.
const CONTROL_BIT: u32 = 0x40;

impl Lexer<'_> {
    pub(super) fn start_literal(&mut self) {
        let opener = self.lexemes.slice();
        let old = opener == "'" && self.lexed.reads(Form::Apostrophes);
        let mut form =
            Quoting { wide: opener.len() == 2, single: opener.ends_with('\'') && !old, old };
        let is_character =
            opener.ends_with('\'') && !(old && self.lexed.dialect.has(Form::Apostrophes));
        if form.wide && form.single && starts_wide_string(self.lexemes.remainder()) {
            form.single = false;
            self.lexemes.bump(1);
        }
        let (tokens, errors) = (self.lexed.tokens.len(), self.errors.len());
        self.open_literals.push(OpenLiteral {
            form,
            start: self.span().start,
            tokens,
            errors,
            parentheses: 0,
        });
        match self.lexemes.remainder().as_bytes() {
            [b'\'', b'\'', b'\'', ..] if form.single => {
                self.lexemes.bump(3);
                self.reject_literal(
                    "an apostrophe is not doubled in a character literal",
                    "write `'''`",
                );
            }
            // These stand for themselves only here. `'^''` is a control sequence.
            [alone @ (b'\'' | b'^'), b'\'', after @ ..]
                if (is_character || old && *alone == b'^') && !after.starts_with(b"'") =>
            {
                self.lexemes.bump(2);
                self.end_run(
                    Kind::Quoted,
                    Quoting { single: true, ..form },
                    vec![u16::from(*alone)],
                );
            }
            _ => self.run(Kind::Quoted, Kind::QuotedHead),
        }
    }

    /// Goes on after the `)` of a control sequence.
    pub(super) fn resume_literal(&mut self) {
        self.run(Kind::QuotedTail, Kind::QuotedMiddle);
    }

    pub(super) fn has_left_open_literal(&self, at_end: bool) -> bool {
        let Some(last) = self.lexed.tokens.last().filter(|_| !self.open_literals.is_empty()) else {
            return false;
        };
        at_end || self.lexed.has_line_end(last.start, self.span().start)
    }

    /// Replaces all from the start of the outermost open literal to the end of its line by one bad token.
    pub(super) fn unterminated_literal(&mut self) {
        let Some(open) = self.open_literals.drain(..).next() else { return };
        let has_sequence = self.lexed.tokens.len() > open.tokens;
        self.lexed.tokens.truncate(open.tokens);
        self.errors.truncate(open.errors);
        self.restart_at(open.start as usize);
        let line = self.rest_of_line();
        self.lexemes.bump(line.len());
        let span = Span { start: open.start, ..self.span() };
        self.lexed.tokens.push(Token::new(Kind::Bad, span.start, span.end));
        let what = if open.form.single { "character literal" } else { "string" };
        let error =
            self.error(codes::UNTERMINATED, span, format!("this {what} does not end on its line"));
        if has_sequence || line.contains("^\"") {
            error.hint("`^` starts a control sequence, such as `^(10)`; write `^^` for the character itself");
        } else if line.contains("\\\"") {
            error.hint("write a quote inside a string as `\"\"`");
        }
    }

    /// Reads characters up to the closing quote or a control sequence, as a token of the one kind or the other.
    fn run(&mut self, closed: Kind, interrupted: Kind) {
        let Some(form) = self.open_literals.last().map(|open| open.form) else { return };
        let escapes = !(form.old && self.lexed.dialect.has(Rule::NoControlSequences));
        let Some((characters, stop, length)) = scan(self.lexemes.remainder(), form, escapes) else {
            return self.unterminated_literal();
        };
        self.lexemes.bump(length);
        let kind = if stop == Stop::Quote { closed } else { interrupted };
        let form = Quoting {
            single: form.single || form.old && kind == Kind::Quoted && characters.len() == 1,
            ..form
        };
        let is_old_string =
            form.old && kind == Kind::Quoted && (!form.single || self.lexemes.slice() == "''''");
        if is_old_string && !self.admit(Form::Apostrophes) {
            self.open_literals.pop();
            return self.push(Kind::Bad);
        }
        if kind == Kind::Quoted && form.single && characters.len() != 1 {
            let message =
                format!("a character literal holds one character, not {}", characters.len());
            return self.reject_literal(&message, "put a string between quotes, as in \"abc\"");
        }
        let greatest = if form.wide { u16::MAX } else { u8::MAX.into() };
        if let Some(&code) = characters.iter().find(|&&code| code > greatest.into()) {
            self.report_too_wide(code, form);
        }
        self.end_run(
            kind,
            form,
            characters.into_iter().map(|code| code.min(greatest.into()) as u16).collect(),
        );
    }

    fn end_run(&mut self, kind: Kind, form: Quoting, codes: Vec<u16>) {
        self.push_literal(kind, self.span(), Literal::Characters { form, codes });
        if matches!(kind, Kind::Quoted | Kind::QuotedTail) {
            self.open_literals.pop();
        }
    }

    fn report_too_wide(&mut self, code: u32, form: Quoting) {
        let (mode, hint) = match form.wide || code > u16::MAX.into() {
            true => ("WCHAR", "a wide character is at most U+FFFF"),
            false => (
                "CHAR",
                "a character is at most U+00FF; put `W` in front of the literal to make it wide",
            ),
        };
        let shown = char::from_u32(code).unwrap_or(char::REPLACEMENT_CHARACTER);
        self.error(
            codes::CHARACTERS,
            self.span(),
            format!("`{shown}` (U+{code:04X}) is not a {mode} value"),
        )
        .hint(hint);
    }

    fn reject_literal(&mut self, message: &str, hint: &str) {
        self.error(codes::CHARACTERS, self.span(), message).hint(hint);
        self.push(Kind::Bad);
        self.open_literals.pop();
    }
}

/// After `W'`, a quote starts a string, except in the character literal `W'"'`.
fn starts_wide_string(rest: &str) -> bool {
    match rest.strip_prefix("\"'") {
        Some(after) => after.starts_with(|next: char| next.is_alphanumeric() || next == '"'),
        None => rest.starts_with('"'),
    }
}

/// The codes of a run of characters, what ends it, and its length in bytes. None if the line ends first.
fn scan(text: &str, form: Quoting, escapes: bool) -> Option<(Vec<u32>, Stop, usize)> {
    let quote = if form.single || form.old { '\'' } else { '"' };
    let mut rest = text.chars();
    let mut codes = Vec::new();
    let on_line =
        |character: Option<char>| character.filter(|character| !matches!(character, '\n' | '\r'));
    let stop = loop {
        codes.push(match on_line(rest.next())? {
            closer if closer == quote && !form.single && rest.as_str().starts_with(quote) => {
                rest.next()?.into()
            }
            closer if closer == quote => break Stop::Quote,
            '^' if escapes => match on_line(rest.next())? {
                '(' => break Stop::ControlSequence,
                '^' => '^'.into(),
                other => u32::from(other) ^ CONTROL_BIT,
            },
            other => other.into(),
        });
    };
    Some((codes, stop, text.len() - rest.as_str().len()))
}
