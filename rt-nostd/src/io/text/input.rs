//! A text record that READTEXT is scanning (Z.200 7.5.5, 7.5.6).

use chill_abi::Status;
use chill_abi::io::Conversion;

use super::record::SPACE;
use crate::io::Outcome;
use crate::io::characters::Chars;

const TAB: u16 = 9;
const ZERO: u16 = b'0' as u16;

pub(in crate::io) struct Input {
    /// As far as the actual length.
    pub text: Chars,
    pub index: usize,
}

/// How an external representation is told from its padding.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::io) enum Shape {
    Number,
    Name,
    /// A string of characters or bits. Unless it is `varying`, padding that it needs is part of it.
    String {
        length: usize,
        varying: bool,
        bits: bool,
    },
}

impl Input {
    /// Reads one field. `parse` is given where the representation starts, and answers its length
    /// and value. In the fixed format it must take up all that is not padding.
    pub fn field<T>(
        &mut self,
        how: &Conversion,
        width: usize,
        shape: Shape,
        parse: impl FnOnce(Chars) -> Option<(usize, T)>,
    ) -> Outcome<T> {
        let (used, text) = match width {
            0 => self.free(how, shape),
            _ => self.fixed(how, width, shape).ok_or(Status::TEXTFAIL)?,
        };
        let (length, value) = parse(text).ok_or(Status::TEXTFAIL)?;
        if width > 0 && length < text.len() {
            return Err(Status::TEXTFAIL);
        }
        self.index += if width > 0 { used } else { used + length };
        Ok(value)
    }

    /// How much padding there is, and all that follows it.
    fn free(&self, how: &Conversion, shape: Shape) -> (usize, Chars) {
        let rest = self.text.skip(self.index);
        let skipped = match how.padding {
            None if matches!(shape, Shape::String { bits: false, .. }) => 0,
            None | Some(SPACE | TAB) => rest.span(is_blank),
            Some(padding) => leading_padding(rest, padding, shape),
        };
        (skipped, rest.skip(skipped))
    }

    /// The size of the slice, and the slice without its padding. Only that of a varying string may
    /// be cut short by the end of the record.
    fn fixed(&self, how: &Conversion, width: usize, shape: Shape) -> Option<(usize, Chars)> {
        let slice = self.text.skip(self.index).slice(0..width);
        let removable = match shape {
            Shape::String { varying: true, .. } => width,
            _ if slice.len() < width => return None,
            Shape::String { length, .. } => width.saturating_sub(length),
            Shape::Number | Shape::Name => width - 1,
        };
        let padding = how.padding.unwrap_or(SPACE);
        let kept = if how.left {
            let trailing = (0..slice.len()).rev().take_while(|&at| slice.get(at) == Some(padding));
            slice.slice(0..slice.len() - trailing.count().min(removable))
        } else {
            slice.skip(leading_padding(slice, padding, shape).min(removable))
        };
        Some((slice.len(), kept))
    }

    /// Passes over format text.
    pub fn expect(&mut self, text: Chars) -> Outcome {
        let found = self.text.skip(self.index).slice(0..text.len());
        if !found.iter().eq(text.iter()) {
            return Err(Status::TEXTFAIL);
        }
        self.index += text.len();
        Ok(())
    }

    pub fn expect_blanks(&mut self, count: usize) -> Outcome {
        if self.text.skip(self.index).slice(0..count).span(is_blank) < count {
            return Err(Status::TEXTFAIL);
        }
        self.index += count;
        Ok(())
    }

    pub fn move_to(&mut self, index: usize) -> Outcome {
        if index > self.text.len() {
            return Err(Status::TEXTFAIL);
        }
        self.index = index;
        Ok(())
    }
}

/// Where zeros pad a number, the last of them is a digit unless a sign or a digit follows.
fn leading_padding(text: Chars, padding: u16, shape: Shape) -> usize {
    let count = text.span(|character| character == padding);
    let goes_on = matches!(text.ascii(count), b'+' | b'-' | b'1'..=b'9');
    let keep_one = padding == ZERO && shape == Shape::Number && !goes_on;
    count.saturating_sub(usize::from(keep_one))
}

fn is_blank(character: u16) -> bool {
    character == SPACE || character == TAB
}
