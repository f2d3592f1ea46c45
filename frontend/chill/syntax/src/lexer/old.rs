//! The lexical elements of older dialects.

use super::{Lexeme, Lexer, Literal, Quoting, number};
use crate::token::{Kind, Token};
use crate::{Form, Rule, codes};

const PREPROCESSOR_WORDS: &[&str] =
    &["include", "define", "undef", "if", "ifdef", "ifndef", "elif", "else", "endif"];

impl Lexer<'_> {
    /// Reports the current lexeme, unless the dialect has its form.
    pub(super) fn admit(&mut self, form: Form) -> bool {
        let admitted = self.lexed.dialect.has(form);
        if !admitted {
            self.errors.push(form.error(self.span()));
        }
        admitted
    }

    /// Reads the first `-` of two, where they do not start a comment.
    pub(super) fn doubled_minus(&mut self) -> bool {
        let rest = self.lexemes.remainder();
        let found = self.lexed.dialect.has(Rule::NoLineComments)
            && self.follows_operand()
            && rest.trim_start().starts_with("--");
        if found {
            let start = self.lexed.text.len() - rest.trim_start().len();
            self.lexed.tokens.push(Token::new(Kind::Minus, start as u32, start as u32 + 1));
            self.restart_at(start + 1);
        }
        found
    }

    /// True if the lexeme starts an element that only older dialects have, which has then been read.
    pub(super) fn old_lexeme(&mut self, lexeme: Lexeme) -> bool {
        let (text, rest) = (self.lexemes.slice(), self.lexemes.remainder());
        let word = &rest[..rest
            .bytes()
            .take_while(|&byte| byte.is_ascii_alphanumeric() || byte == b'_')
            .count()];
        match lexeme {
            Lexeme::Word
                if matches!(text, "C" | "c")
                    && rest.starts_with('\'')
                    && self.lexed.reads(Form::HexString) =>
            {
                self.hex_string()
            }
            Lexeme::Integer
                if text.starts_with('_')
                    && (!word.is_empty() && self.reserved(word).is_none()
                        || self.lexed.dialect.has(Form::GnuName)) =>
            {
                self.lexemes.bump(word.len());
                let kind = if self.admit(Form::GnuName) { Kind::Name } else { Kind::Bad };
                self.push(kind);
            }
            Lexeme::Integer | Lexeme::Float
                if self.lexed.dialect.has(Rule::GnuExponents)
                    && !text.contains('\'')
                    && exponent_length(rest) > 0 =>
            {
                self.lexemes.bump(exponent_length(rest));
                self.push_decoded(
                    number::float(&self.lexemes.slice().replace(['D', 'd'], "E")),
                    self.span(),
                );
            }
            Lexeme::Symbol(Kind::Sharp)
                if self.lexed.old_forms && PREPROCESSOR_WORDS.contains(&word) =>
            {
                self.lexemes.bump(self.rest_of_line().len());
                self.admit(Form::Preprocessor);
            }
            _ => return false,
        }
        true
    }

    /// `C'48_49'` (V.10)
    fn hex_string(&mut self) {
        let rest = &self.lexemes.remainder()[1..];
        let body = &rest[..rest
            .bytes()
            .take_while(|&byte| byte.is_ascii_alphanumeric() || byte == b'_')
            .count()];
        let is_closed = rest[body.len()..].starts_with('\'');
        self.lexemes.bump(1 + body.len() + usize::from(is_closed));
        let digits: Option<Vec<u32>> =
            body.chars().filter(|&each| each != '_').map(|each| each.to_digit(16)).collect();
        let Some(digits) = digits.filter(|digits| is_closed && digits.len() % 2 == 0) else {
            self.error(
                codes::CHARACTERS,
                self.span(),
                "this literal needs two hexadecimal digits for each character, and then `'`",
            )
            .hint("write it like `C'48_49'`");
            return self.push(Kind::Bad);
        };
        if !self.admit(Form::HexString) {
            return self.push(Kind::Bad);
        }
        let codes: Vec<u16> =
            digits.chunks(2).map(|pair| (pair[0] * 16 + pair[1]) as u16).collect();
        let form = Quoting { wide: false, single: codes.len() == 1, old: true };
        self.push_literal(Kind::Quoted, self.span(), Literal::Characters { form, codes });
    }

    pub(super) fn find_recursefail(&mut self) {
        let lexed = &mut self.lexed;
        if lexed.dialect.has(Rule::RecurseFail) {
            let mention = lexed.tokens.iter().find(|&&token| lexed.spells(token, "RECURSEFAIL"));
            lexed.recursefail = mention.map(|&token| lexed.name(token));
        }
    }
}

/// 0 unless the text starts with an exponent.
fn exponent_length(text: &str) -> usize {
    let Some(signed) = text.strip_prefix(['E', 'e', 'D', 'd']) else { return 0 };
    let digits = signed.strip_prefix(['+', '-']).unwrap_or(signed);
    let after = digits.trim_start_matches(|each: char| each.is_ascii_digit());
    if after.len() < digits.len() { text.len() - after.len() } else { 0 }
}
