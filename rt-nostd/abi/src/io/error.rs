//! What can be wrong with a format, in words fit for a diagnostic.

use core::fmt::{self, Display, Formatter};

use super::check::{Direction, ItemKind};
use super::clause::Code;
use super::walk::MAX_NESTING;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct FormatError {
    /// Where the clause at fault starts, in characters; the format's length if none is.
    pub offset: usize,
    /// The index of the io list element at fault, if one is.
    pub item: Option<usize>,
    pub problem: Problem,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Problem {
    Unfinished,
    UnknownCode(u16),
    NoPadding,
    RepeatedQualifier(char),
    TooManyDigits,
    Unopened,
    Unclosed,
    TooDeep,
    ItemMissing(Direction),
    ItemLeftOver,
    Width(ItemKind),
    WrongCode(Code, ItemKind),
    NotFloat(ItemKind),
    ExponentWithoutF,
    NotAssignable,
    ControlOnString,
}

impl FormatError {
    pub(super) fn at(offset: usize, problem: Problem) -> Self {
        Self { offset, item: None, problem }
    }

    pub(super) fn of(self, item: usize) -> Self {
        Self { item: Some(item), ..self }
    }
}

impl core::error::Error for FormatError {}

impl Display for FormatError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let message = match self.problem {
            Problem::UnknownCode(code) => return unknown_code(code, f),
            Problem::WrongCode(code, kind) => return wrong_code(code, kind, f),
            Problem::RepeatedQualifier(qualifier) => {
                return write!(f, "the conversion qualifier `{qualifier}` is given twice");
            }
            Problem::TooDeep => return write!(f, "`%(` is nested more than {MAX_NESTING} deep"),
            Problem::Width(kind) => {
                return write!(f, "the width `V` takes an integer, but this is {kind}");
            }
            Problem::NotFloat(kind) => {
                return write!(
                    f,
                    "a fractional or exponent width needs a floating point value, but this is \
                     {kind}; if text follows the clause, end the clause with `%.`"
                );
            }
            Problem::Unfinished => "the format ends before a control code; `%%` is a percent sign",
            Problem::NoPadding => "the qualifier `P` needs a padding character after it",
            Problem::TooManyDigits => "a fractional or exponent width is at most 65535",
            Problem::Unopened => "`%)` has no `%(` before it",
            Problem::Unclosed => "`%(` has no `%)` after it",
            Problem::ItemMissing(Direction::Read) => "the format reads more items than are given",
            Problem::ItemMissing(Direction::Write) => "the format writes more items than are given",
            Problem::ItemLeftOver => "the format has no conversion for this item",
            Problem::ExponentWithoutF => "an exponent width needs the conversion code `F`",
            Problem::NotAssignable => "reading needs a location that is not read-only",
            Problem::ControlOnString => "an i/o control code needs a text location, not a string",
        };
        f.write_str(message)
    }
}

fn unknown_code(code: u16, f: &mut Formatter<'_>) -> fmt::Result {
    let code = char::from_u32(code.into()).unwrap_or(char::REPLACEMENT_CHARACTER);
    write!(f, "`{}` is not a control code; ", code.escape_debug())?;
    f.write_str(match code {
        'b' | 'o' | 'h' | 'c' | 'f' | 'x' | 't' => "control codes are upper case",
        '.' => "`%.` can only end a format clause",
        ')' => "the repetition factor goes before `(`",
        _ => "use `%C` to convert a value, `%/` to end a record or `%%` for a percent sign",
    })
}

fn wrong_code(code: Code, kind: ItemKind, f: &mut Formatter<'_>) -> fmt::Result {
    let (letter, wanted) = match code {
        Code::Binary => ('B', ItemKind::Integer),
        Code::Octal => ('O', ItemKind::Integer),
        Code::Hexadecimal => ('H', ItemKind::Integer),
        Code::Scientific => ('F', ItemKind::Float),
        Code::Default => ('C', kind),
    };
    write!(f, "`%{letter}` converts {wanted}, but this is {kind}; use `%C`")
}

impl Display for ItemKind {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Integer => "an integer",
            Self::Float => "a floating point value",
            Self::Boolean => "a boolean",
            Self::Character => "a character",
            Self::Set => "a set value",
            Self::CharacterString => "a character string",
            Self::BitString => "a bit string",
        })
    }
}
