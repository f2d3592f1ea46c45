//! Integer, floating point and bit string literals (5.2.4.2, 5.2.4.3, 5.2.4.9).

use super::{Lexer, Literal};
use crate::codes;
use crate::token::{Kind, Token};
use chill_source::{Code, Span};

type Decoded = Result<Literal, (Code, String)>;

impl Lexer<'_> {
    pub(super) fn number(&mut self, decode: fn(&str) -> Decoded) {
        let decoded = self.take_attached_name().map_or_else(|| decode(self.lexemes.slice()), Err);
        self.push_decoded(decoded, self.span());
    }

    pub(super) fn integer_and_dots(&mut self) {
        let whole = self.span();
        let digits = Span { end: whole.end - 2, ..whole };
        self.push_decoded(integer(self.lexemes.slice().trim_end_matches('.')), digits);
        self.restart_at(digits.end as usize);
    }

    pub(super) fn push_decoded(&mut self, decoded: Decoded, span: Span) {
        match decoded {
            Ok(bits @ Literal::Bits(_)) => self.push_literal(Kind::Quoted, span, bits),
            Ok(number) => self.push_literal(Kind::Number, span, number),
            Err((code, message)) => {
                self.error(code, span, message);
                self.lexed.tokens.push(Token::new(Kind::Bad, span.start, span.end));
            }
        }
    }

    /// A reserved word may touch a number (2.3), but a name there is a mistake, as in `0xFF`. Says which mistake.
    fn take_attached_name(&mut self) -> Option<(Code, String)> {
        let (number, rest) = (self.lexemes.slice(), self.lexemes.remainder());
        let name = &rest[..rest
            .bytes()
            .take_while(|&byte| byte.is_ascii_alphanumeric() || byte == b'_')
            .count()];
        let first = name.chars().next().filter(|_| self.reserved(name).is_none())?;
        let ends_bit_string = number.contains('\'') && rest[name.len()..].starts_with('\'');
        self.lexemes.bump(name.len() + usize::from(ends_bit_string));
        let message = match first.to_ascii_lowercase() {
            'x' if number == "0" => "a hexadecimal literal starts with `H'`, not `0x`".to_owned(),
            'e' if !number.contains(['.', '\'']) => {
                "a number with an exponent needs a point, as in `1.0E6`".to_owned()
            }
            'e' if number.contains('.') => "this exponent has no digits".to_owned(),
            _ if number.starts_with(['H', 'h']) => format!("`{first}` is not a hexadecimal digit"),
            _ => format!("`{first}` cannot be part of this number"),
        };
        Some((codes::NUMBER, message))
    }
}

pub(crate) fn integer(text: &str) -> Decoded {
    let (radix, digits) = digits(text)?;
    if digits.is_empty() {
        return malformed("this number has no digits");
    }
    let value = digits
        .iter()
        .try_fold(0u64, |value, &digit| value.checked_mul(radix.into())?.checked_add(digit.into()));
    value
        .map(Literal::Integer)
        .ok_or_else(|| (codes::NUMBER_RANGE, "this integer is too large".to_owned()))
}

pub(super) fn bits(text: &str) -> Decoded {
    let (radix, digits) = digits(&text[..text.len() - 1])?;
    let bits_of = |digit: u32| (0..radix.ilog2()).rev().map(move |bit| digit >> bit & 1 == 1);
    Ok(Literal::Bits(digits.into_iter().flat_map(bits_of).collect()))
}

pub(super) fn float(text: &str) -> Decoded {
    let plain = text.replace('_', "");
    let has_empty_sequence = text
        .split(['.', 'E', 'e', '+', '-'])
        .any(|part| !part.is_empty() && part.trim_matches('_').is_empty());
    let (Ok(value), false) = (plain.parse::<f64>(), has_empty_sequence) else {
        return malformed("a part of this number has no digits");
    };
    let mantissa = plain.split(['E', 'e']).next().unwrap_or_default();
    let digits =
        mantissa.bytes().filter(u8::is_ascii_digit).skip_while(|&digit| digit == b'0').count()
            as u32;
    if value.is_infinite() || (value == 0.0 && digits > 0) {
        let fault = if value == 0.0 { "close to zero" } else { "large" };
        return Err((codes::NUMBER_RANGE, format!("this floating point number is too {fault}")));
    }
    Ok(Literal::Float { value, digits: digits.max(1) })
}

/// The radix that the qualification gives, and the value of each digit.
fn digits(text: &str) -> Result<(u32, Vec<u32>), (Code, String)> {
    let (qualification, digits) = text.split_once('\'').unwrap_or(("D", text));
    let (radix, notation) = match qualification {
        "B" | "b" => (2, "a binary"),
        "O" | "o" => (8, "an octal"),
        "H" | "h" => (16, "a hexadecimal"),
        _ => (10, "a decimal"),
    };
    let value = |digit: char| {
        digit
            .to_digit(radix)
            .ok_or_else(|| (codes::NUMBER, format!("`{digit}` is not {notation} digit")))
    };
    Ok((radix, digits.chars().filter(|&digit| digit != '_').map(value).collect::<Result<_, _>>()?))
}

fn malformed(message: impl Into<String>) -> Decoded {
    Err((codes::NUMBER, message.into()))
}
