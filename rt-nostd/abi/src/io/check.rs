//! Whether a format and an io list agree (Z.200 7.5.3, 7.5.5).

use super::clause::{Code, Conversion, Step, Width};
use super::error::{FormatError, Problem};
use super::format::Format;
use super::walk::{Stepper, walk};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Read,
    Write,
}

/// The external representation that an io list element has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u8)]
pub enum ItemKind {
    Integer,
    Float,
    Boolean,
    Character,
    Set,
    CharacterString,
    BitString,
}

/// Finds the first reason why a call with this format and io list must cause TEXTFAIL.
pub fn check_format(
    format: &[u16],
    direction: Direction,
    items: &[ItemKind],
) -> Result<(), FormatError> {
    check_call(format, direction, items, Operands { text_location: true, assignable: &|_| true })
}

/// What else is known of a call's arguments.
#[derive(Clone, Copy)]
pub struct Operands<'a> {
    /// The text argument is a text location, not a string.
    pub text_location: bool,
    /// Whether the io list element with this index is a location that may be assigned to.
    pub assignable: &'a dyn Fn(usize) -> bool,
}

/// [`check_format`], and also io clauses on a string and reading into what is no location.
pub fn check_call(
    format: &[u16],
    direction: Direction,
    items: &[ItemKind],
    operands: Operands<'_>,
) -> Result<(), FormatError> {
    let mut checker = Checker { direction, items, operands, taken: 0 };
    walk(&Format::parse(format)?, &mut checker)?;
    if checker.taken < items.len() {
        return Err(FormatError::at(format.len(), Problem::ItemLeftOver).of(checker.taken));
    }
    Ok(())
}

impl Conversion {
    /// Why this conversion cannot be applied to an element of that kind, if it cannot.
    #[inline]
    pub fn objection(&self, kind: ItemKind) -> Option<Problem> {
        let available = match self.code {
            Code::Default => true,
            Code::Scientific => kind == ItemKind::Float,
            Code::Binary | Code::Octal | Code::Hexadecimal => kind == ItemKind::Integer,
        };
        if !available {
            Some(Problem::WrongCode(self.code, kind))
        } else if kind != ItemKind::Float && (self.fraction.is_some() || self.exponent.is_some()) {
            Some(Problem::NotFloat(kind))
        } else if self.exponent.is_some() && self.code != Code::Scientific {
            Some(Problem::ExponentWithoutF)
        } else {
            None
        }
    }
}

struct Checker<'a> {
    direction: Direction,
    items: &'a [ItemKind],
    operands: Operands<'a>,
    taken: usize,
}

impl Checker<'_> {
    /// Takes the next element, to which the clause at `offset` may object.
    fn take(
        &mut self,
        offset: usize,
        objection: impl FnOnce(ItemKind) -> Option<Problem>,
    ) -> Result<(), FormatError> {
        let missing = FormatError::at(offset, Problem::ItemMissing(self.direction));
        if let Some(problem) = objection(*self.items.get(self.taken).ok_or(missing)?) {
            return Err(FormatError::at(offset, problem).of(self.taken));
        }
        self.taken += 1;
        Ok(())
    }
}

impl Stepper for Checker<'_> {
    type Error = FormatError;

    fn step(&mut self, step: Step, offset: usize) -> Result<(), FormatError> {
        if let Step::Convert(_, Width::Variable) | Step::Edit(_, Width::Variable) = step {
            self.take(offset, |kind| (kind != ItemKind::Integer).then_some(Problem::Width(kind)))?;
        }
        match step {
            Step::Convert(conversion, _) => {
                let usable =
                    self.direction == Direction::Write || (self.operands.assignable)(self.taken);
                self.take(offset, |kind| {
                    conversion.objection(kind).or((!usable).then_some(Problem::NotAssignable))
                })
            }
            Step::Control(_) if !self.operands.text_location => {
                Err(FormatError::at(offset, Problem::ControlOnString))
            }
            _ => Ok(()),
        }
    }

    fn progress(&self) -> u64 {
        self.taken as u64
    }
}
