//! Bit strings, element 0 first (Z.200 7.5.5 h).

use chill_abi::io::Conversion;

use super::Element;
use crate::io::Outcome;
use crate::io::text::{Input, Output};

pub fn write(
    output: &mut Output<'_>,
    how: &Conversion,
    width: usize,
    from: Element<'_>,
) -> Outcome {
    output.field(how, width, from.length(), &mut |output, part| {
        let mut shown = from.bits().take(part.end).skip(part.start);
        shown.try_for_each(|bit| output.push((b'0' + bit).into()))
    })
}

pub fn read(input: &mut Input, how: &Conversion, width: usize, into: Element<'_>) -> Outcome {
    let digits = input.field(how, width, into.shape(), |text| {
        let length = into.takes(text.span(|character| character | 1 == b'1'.into()))?;
        Some((length, text.slice(0..length)))
    })?;
    into.assign_string(digits);
    Ok(())
}
