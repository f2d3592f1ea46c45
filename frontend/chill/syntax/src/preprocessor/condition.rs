//! The expression of an `#if`, which is C's, once its macros have been expanded.

use super::macros::next_piece;
use crate::lexer::{Literal, integer};

const DEEPEST: u32 = 200;

/// With how tightly each binds. Of two that start alike, the longer is tried first.
#[rustfmt::skip]
const OPERATORS: [(&str, u8); 18] = [
    ("||", 1), ("&&", 2), ("==", 6), ("!=", 6), ("<=", 7), (">=", 7), ("<<", 8), (">>", 8), ("|", 3), ("^", 4),
    ("&", 5), ("<", 7), (">", 7), ("+", 9), ("-", 9), ("*", 10), ("/", 10), ("%", 10),
];

struct Parser<'t> {
    rest: &'t str,
    depth: u32,
}

/// None after a division by zero, which matters only if the value is needed.
type Number = Option<i64>;

pub(super) fn holds(text: &str) -> Result<bool, String> {
    let mut parser = Parser { rest: text, depth: 0 };
    let value = parser.conditional().filter(|_| parser.rest.trim().is_empty());
    Ok(value.ok_or("this is not an integer expression")?.ok_or("this condition divides by zero")?
        != 0)
}

impl Parser<'_> {
    fn conditional(&mut self) -> Option<Number> {
        let condition = self.binary(1)?;
        if !self.take("?") {
            return Some(condition);
        }
        let then = self.nested(Self::conditional).filter(|_| self.take(":"))?;
        let otherwise = self.nested(Self::conditional)?;
        Some(condition.and_then(|condition| if condition != 0 { then } else { otherwise }))
    }

    fn binary(&mut self, loosest: u8) -> Option<Number> {
        let mut left = self.nested(Self::unary)?;
        while let Some(&(operator, level)) = OPERATORS
            .iter()
            .find(|each| self.rest.trim_start().starts_with(each.0))
            .filter(|each| each.1 >= loosest)
        {
            self.take(operator);
            let right = self.binary(level + 1)?;
            left = left.and_then(|left| apply(operator, left, right));
        }
        Some(left)
    }

    fn unary(&mut self) -> Option<Number> {
        self.rest = self.rest.trim_start();
        let change: fn(i64) -> i64 = match next_piece(&mut self.rest) {
            "(" => return self.conditional().filter(|_| self.take(")")),
            "!" => |value| (value == 0).into(),
            "~" => |value| !value,
            "-" => i64::wrapping_neg,
            "+" => |value| value,
            word => return number(word).map(Some),
        };
        Some(self.nested(Self::unary)?.map(change))
    }

    fn nested(&mut self, parse: fn(&mut Self) -> Option<Number>) -> Option<Number> {
        self.depth += 1;
        let value = if self.depth > DEEPEST { None } else { parse(self) };
        self.depth -= 1;
        value
    }

    fn take(&mut self, symbol: &str) -> bool {
        self.rest.trim_start().strip_prefix(symbol).map(|rest| self.rest = rest).is_some()
    }
}

/// A literal of C or of CHILL. A name that is not a macro is 0.
fn number(word: &str) -> Option<i64> {
    let digits = word.trim_end_matches(['u', 'U', 'l', 'L']);
    match word.as_bytes() {
        [b'\'', character, b'\''] => Some((*character).into()),
        [b'0', b'x' | b'X', ..] => i64::from_str_radix(&digits[2..], 16).ok(),
        [b'0', ..] => i64::from_str_radix(digits, 8).ok(),
        [b'1'..=b'9', ..] | [_, b'\'', ..] => match integer(digits) {
            Ok(Literal::Integer(value)) => Some(value as i64),
            _ => None,
        },
        [first, ..] if first.is_ascii_alphabetic() || *first == b'_' => Some(0),
        _ => None,
    }
}

fn apply(operator: &str, left: i64, right: Number) -> Number {
    Some(match operator {
        "||" => (left != 0 || right? != 0).into(),
        "&&" => (left != 0 && right? != 0).into(),
        "==" => (left == right?).into(),
        "!=" => (left != right?).into(),
        "<=" => (left <= right?).into(),
        ">=" => (left >= right?).into(),
        "<" => (left < right?).into(),
        ">" => (left > right?).into(),
        "<<" => left.wrapping_shl(right? as u32),
        ">>" => left.wrapping_shr(right? as u32),
        "|" => left | right?,
        "^" => left ^ right?,
        "&" => left & right?,
        "+" => left.wrapping_add(right?),
        "-" => left.wrapping_sub(right?),
        "*" => left.wrapping_mul(right?),
        "/" => left.checked_div(right?)?,
        _ => left.checked_rem(right?)?,
    })
}
