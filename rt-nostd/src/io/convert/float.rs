//! Floating point values (Z.200 7.5.5 b). `core` does the exact decimal arithmetic.

use core::fmt::{self, Write};
use core::iter::repeat_n;

use chill_abi::Status;
use chill_abi::io::{Code, Conversion};

use super::Element;
use crate::io::Outcome;
use crate::io::characters::Chars;
use crate::io::text::{Input, Output, Shape};

/// No binary64 value has a digit other than 0 this far after the period.
const EXACT_FRACTION: usize = 1075;
/// Of the digits after this many, rounding depends only on whether all are 0.
const DECISIVE_DIGITS: usize = 770;
const DEFAULT_EXPONENT_WIDTH: u16 = 3;

pub fn write(
    output: &mut Output<'_>,
    how: &Conversion,
    width: usize,
    from: Element<'_>,
) -> Outcome {
    let value = f64::from_bits(from.word());
    let how = &with_fixed_digits(*how, value, from.item().low);
    let mut digits = Digits::new();
    if !value.is_finite() || print(&mut digits, value.abs(), how, from.item().bytes == 4).is_err() {
        return Err(Status::TEXTFAIL);
    }
    let (mantissa, exponent) = digits.text().split_once('e').unwrap_or((digits.text(), ""));
    let power = exponent.trim_start_matches('-');
    let (marker, power_width) = match how.code {
        Code::Scientific => (
            if power.len() < exponent.len() { "E-" } else { "E" },
            how.exponent.unwrap_or(DEFAULT_EXPONENT_WIDTH),
        ),
        _ => ("", 0),
    };
    let text = repeat_n(b'-', usize::from(value < 0.0))
        .chain(mantissa.bytes())
        .chain(repeat_n(
            b'0',
            usize::from(how.fraction.unwrap_or(0)).saturating_sub(EXACT_FRACTION),
        ))
        .chain(marker.bytes())
        .chain(repeat_n(b'0', usize::from(power_width).saturating_sub(power.len())))
        .chain(power.bytes());
    output.field(how, width, text.clone().count(), &mut |output, part| {
        text.clone().take(part.end).skip(part.start).try_for_each(|byte| output.push(byte.into()))
    })
}

/// Where the item asks for it, `%C` has so many digits in all, or else just the whole part.
fn with_fixed_digits(how: Conversion, value: f64, digits: u64) -> Conversion {
    if digits == 0 || how.code != Code::Default || how.fraction.is_some() {
        return how;
    }
    let whole = (value.abs() as u64).checked_ilog10().unwrap_or(0) + 1;
    Conversion { fraction: Some(digits.saturating_sub(whole.into()) as u16), ..how }
}

fn print(digits: &mut Digits, value: f64, how: &Conversion, single: bool) -> fmt::Result {
    let fraction = how.fraction.map(|fraction| usize::from(fraction).min(EXACT_FRACTION));
    match (how.code == Code::Scientific, fraction) {
        (true, Some(fraction)) => write!(digits, "{value:.fraction$e}"),
        (false, Some(fraction)) => write!(digits, "{value:.fraction$}"),
        (true, None) if single => write!(digits, "{:e}", value as f32),
        (false, None) if single => write!(digits, "{}", value as f32),
        (true, None) => write!(digits, "{value:e}"),
        (false, None) => write!(digits, "{value}"),
    }
}

pub fn read(input: &mut Input, how: &Conversion, width: usize, into: Element<'_>) -> Outcome {
    let bounds = f64::from_bits(into.item().low)..=f64::from_bits(into.item().high);
    let bits = input.field(how, width, Shape::Number, |text| {
        let mut digits = Digits::new();
        let length = scan(text, how.code == Code::Scientific, &mut digits)?;
        let (value, bits) = if into.item().bytes == 4 {
            digits.text().parse().map(|value: f32| (value.into(), value.to_bits().into())).ok()?
        } else {
            digits.text().parse().map(|value: f64| (value, value.to_bits())).ok()?
        };
        bounds.contains(&value).then_some((length, bits))
    })?;
    into.assign(bits);
    Ok(())
}

/// Finds the length of the number at the start of `text`, and spells it in bounded space.
fn scan(text: Chars, scientific: bool, digits: &mut Digits) -> Option<usize> {
    let (negative, whole, mut length) = signed_digits(text)?;
    let fraction = match text.ascii(length) {
        b'.' => leading_digits(text.skip(length + 1)),
        _ => text.slice(0..0),
    };
    length += fraction.len() + usize::from(fraction.len() > 0);
    let mut power = 0i64;
    if scientific {
        text.ascii(length).eq_ignore_ascii_case(&b'E').then_some(())?;
        let (negative, exponent, used) = signed_digits(text.skip(length + 1))?;
        power =
            exponent.iter().fold(0, |sum, digit| (sum * 10 + i64::from(digit & 15)).min(1 << 40));
        power = if negative { -power } else { power };
        length += 1 + used;
    }
    let all = || whole.iter().chain(fraction.iter()).map(|digit| char::from(digit as u8));
    let zeros = all().take_while(|&digit| digit == '0').count();
    digits.write_str(if negative { "-0." } else { "0." }).ok()?;
    all().skip(zeros).take(DECISIVE_DIGITS).try_for_each(|digit| digits.write_char(digit)).ok()?;
    let more = all().skip(zeros + DECISIVE_DIGITS).any(|digit| digit != '0');
    write!(digits, "{}e{}", u8::from(more), power + whole.len() as i64 - zeros as i64).ok()?;
    Some(length)
}

/// Whether there is a minus sign, the digits, and the length of both.
fn signed_digits(text: Chars) -> Option<(bool, Chars, usize)> {
    let sign = usize::from(matches!(text.ascii(0), b'+' | b'-'));
    let digits = leading_digits(text.skip(sign));
    (digits.len() > 0).then_some((text.ascii(0) == b'-', digits, sign + digits.len()))
}

fn leading_digits(text: Chars) -> Chars {
    text.slice(0..text.span(|character| (0x30..=0x39).contains(&character)))
}

/// Room for the longest whole part and the longest fraction.
struct Digits {
    bytes: [u8; 310 + EXACT_FRACTION],
    length: usize,
}

impl Digits {
    fn new() -> Self {
        Self { bytes: [0; _], length: 0 }
    }

    fn text(&self) -> &str {
        self.bytes.get(..self.length).and_then(|text| str::from_utf8(text).ok()).unwrap_or("")
    }
}

impl Write for Digits {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let end = self.length + text.len();
        self.bytes.get_mut(self.length..end).ok_or(fmt::Error)?.copy_from_slice(text.as_bytes());
        self.length = end;
        Ok(())
    }
}
