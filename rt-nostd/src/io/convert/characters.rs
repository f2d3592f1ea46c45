//! Characters and character strings (Z.200 7.5.5 d and g).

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
    output.characters(how, width, from.characters())
}

/// A character is read as a string of one, and a string as characters of the widest range.
pub fn read(input: &mut Input, how: &Conversion, width: usize, into: Element<'_>) -> Outcome {
    let text = input.field(how, width, into.shape(), |text| {
        let text = text.slice(0..into.takes(text.len())?);
        text.iter().all(|character| into.admits(character.into())).then_some((text.len(), text))
    })?;
    into.assign_string(text);
    Ok(())
}
