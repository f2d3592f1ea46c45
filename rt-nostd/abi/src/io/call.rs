//! How compiled code describes a call of READTEXT or WRITETEXT.
//!
//! What the compiler knows is constant data: a [`TextCall`] and its [`Item`]s. The rest is an array
//! of [`Argument`]s in the caller's frame.

use super::check::{Direction, ItemKind};
use super::clause::StoredClause;

#[repr(C)]
pub struct TextCall {
    /// The characters and the clauses of a constant format. Unused with any other.
    pub format: *const u8,
    pub clauses: *const StoredClause,
    /// One for each element of the io list.
    pub items: *const *const Item,
    pub format_length: u32,
    pub clause_count: u32,
    pub item_count: u32,
    pub text: TextKind,
    pub wide_text: bool,
    pub wide_format: bool,
    /// The text argument is a varying string whose actual length has 16 bits.
    pub short_length: bool,
}

/// What the text argument is, and so what its address and length are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u8)]
pub enum TextKind {
    /// A text location with a static record mode, and its text length.
    Static,
    /// A text location with a dynamic record mode, and its text length.
    Dynamic,
    /// To write, a varying string and its string length; to read, characters and their number.
    String,
}

/// The mode of an io list element.
#[repr(C)]
pub struct Item {
    /// The address of its [`Converter`]'s symbol.
    pub converter: *const u8,
    /// The literals of a set or boolean mode, in order of value. Of two with the same value,
    /// the first is written.
    pub literals: *const Literal,
    /// The least and greatest value that may be read; of a float, the bits of an `f64`.
    /// For a float that is written, `low` is 0 or the number of digits that `%C` gives it.
    pub low: u64,
    pub high: u64,
    pub literal_count: u32,
    pub kind: ItemKind,
    /// The size of a discrete or float location, or of one character.
    pub bytes: u8,
    pub signed: bool,
    pub passing: Passing,
}

/// What the [`Argument`] of an io list element holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u8)]
pub enum Passing {
    /// A discrete value, the bits of an `f64`, or the address and number of a string's elements.
    Value,
    /// The address of a location to read into and, for a string, its string length.
    Location,
    /// The same for a varying string.
    Varying,
    /// The same for one whose actual length has 16 bits.
    ShortVarying,
}

#[repr(C)]
pub struct Literal {
    pub value: i64,
    /// Where its name lies, in bytes from the first literal.
    pub offset: u32,
    pub length: u32,
}

#[derive(Clone, Copy)]
#[repr(C)]
pub struct Argument {
    pub word: u64,
    pub length: u64,
}

/// A part of the runtime that converts one kind of value in one direction. Only an [`Item`]
/// refers to it, so a program links the converters of its own io lists and no others.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Converter {
    WriteInteger,
    WriteFloat,
    WriteLiteral,
    WriteCharacters,
    WriteBits,
    ReadInteger,
    ReadFloat,
    ReadLiteral,
    ReadCharacters,
    ReadBits,
}

impl Converter {
    pub const fn of(direction: Direction, kind: ItemKind) -> Self {
        let (write, read) = match kind {
            ItemKind::Integer => (Self::WriteInteger, Self::ReadInteger),
            ItemKind::Float => (Self::WriteFloat, Self::ReadFloat),
            ItemKind::Boolean | ItemKind::Set => (Self::WriteLiteral, Self::ReadLiteral),
            ItemKind::Character | ItemKind::CharacterString => {
                (Self::WriteCharacters, Self::ReadCharacters)
            }
            ItemKind::BitString => (Self::WriteBits, Self::ReadBits),
        };
        match direction {
            Direction::Write => write,
            Direction::Read => read,
        }
    }

    /// The name for the linker.
    pub const fn symbol(self) -> &'static str {
        match self {
            Self::WriteInteger => "chill_write_integer",
            Self::WriteFloat => "chill_write_float",
            Self::WriteLiteral => "chill_write_literal",
            Self::WriteCharacters => "chill_write_characters",
            Self::WriteBits => "chill_write_bits",
            Self::ReadInteger => "chill_read_integer",
            Self::ReadFloat => "chill_read_float",
            Self::ReadLiteral => "chill_read_literal",
            Self::ReadCharacters => "chill_read_characters",
            Self::ReadBits => "chill_read_bits",
        }
    }
}
