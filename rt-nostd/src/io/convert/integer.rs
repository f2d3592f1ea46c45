//! Integers (Z.200 7.5.5 a).

use chill_abi::io::{Code, Conversion};

use super::Element;
use crate::io::Outcome;
use crate::io::characters::Chars;
use crate::io::text::{Input, Output, Shape};

pub fn write(
    output: &mut Output<'_>,
    how: &Conversion,
    width: usize,
    from: Element<'_>,
) -> Outcome {
    let negative = from.item().signed && (from.word() as i64) < 0;
    let mut rest = if negative { from.word().wrapping_neg() } else { from.word() };
    let radix = radix(how.code);
    // The sign is whatever the digits leave in front of them.
    let mut text = [b'-'; 65];
    let mut length = usize::from(negative);
    for place in text.iter_mut().rev() {
        let higher = if radix == 10 { rest / 10 } else { rest >> radix.trailing_zeros() };
        let digit = (rest - higher * u64::from(radix)) as u8;
        *place = digit + if digit < 10 { b'0' } else { b'A' - 10 };
        length += 1;
        rest = higher;
        if rest == 0 {
            break;
        }
    }
    output.ascii(how, width, text.get(text.len() - length..).unwrap_or_default())
}

pub fn read(input: &mut Input, how: &Conversion, width: usize, into: Element<'_>) -> Outcome {
    let value = input.field(how, width, Shape::Number, |text| {
        parse(text, radix(how.code)).filter(|&(_, value)| into.admits(value))
    })?;
    into.assign(value as u64);
    Ok(())
}

fn parse(text: Chars, radix: u32) -> Option<(usize, i128)> {
    let mut length = usize::from(matches!(text.ascii(0), b'+' | b'-'));
    let mut magnitude = None;
    loop {
        let character = text.ascii(length);
        if let Some(digit) = char::from(character).to_digit(radix) {
            let shifted = magnitude.unwrap_or(0u64).checked_mul(radix.into())?;
            magnitude = Some(shifted.checked_add(digit.into())?);
        } else if character != b'_' {
            let magnitude = i128::from(magnitude?);
            return Some((length, if text.ascii(0) == b'-' { -magnitude } else { magnitude }));
        }
        length += 1;
    }
}

fn radix(code: Code) -> u32 {
    match code {
        Code::Binary => 2,
        Code::Octal => 8,
        Code::Hexadecimal => 16,
        Code::Default | Code::Scientific => 10,
    }
}
