//! Booleans and set values, which are represented by their names (Z.200 7.5.5 c and e).

use chill_abi::Status;
use chill_abi::io::Conversion;

use super::Element;
use crate::io::Outcome;
use crate::io::text::{Input, Output, Shape};

pub fn write(
    output: &mut Output<'_>,
    how: &Conversion,
    width: usize,
    from: Element<'_>,
) -> Outcome {
    let (literals, value) = (from.literals(), from.word() as i64);
    let first = literals.get(literals.partition_point(|literal| literal.value < value));
    let literal = first.filter(|literal| literal.value == value).ok_or(Status::TEXTFAIL)?;
    output.characters(how, width, from.name(literal))
}

pub fn read(input: &mut Input, how: &Conversion, width: usize, into: Element<'_>) -> Outcome {
    let value = input.field(how, width, Shape::Name, |text| {
        let word = text.slice(0..text.span(belongs_to_name));
        let literal = into.literals().iter().find(|literal| {
            literal.length as usize == word.len() && into.name(literal).iter().eq(word.iter())
        })?;
        into.admits(literal.value.into()).then_some((word.len(), literal.value))
    })?;
    into.assign(value as u64);
    Ok(())
}

fn belongs_to_name(character: u16) -> bool {
    u8::try_from(character).is_ok_and(|byte| byte.is_ascii_alphanumeric() || byte == b'_')
}
