//! Conversions between values and their external representations (Z.200 7.5.5).

mod bits;
mod characters;
mod element;
mod float;
mod integer;
mod literal;

use chill_abi::io::{Conversion, Converter};

pub(super) use self::element::Element;
use super::Outcome;
use super::text::{Input, Output};

/// Converts one element of an io list, with this clause width.
pub(super) type Write = fn(&mut Output<'_>, &Conversion, usize, Element<'_>) -> Outcome;
pub(super) type Read = fn(&mut Input, &Conversion, usize, Element<'_>) -> Outcome;

macro_rules! converters {
    ($($variant:ident $name:ident $symbol:literal: $type:ty = $function:path;)*) => {
        $(
            #[unsafe(export_name = $symbol)]
            static $name: $type = $function;
        )*

        /// The address of a converter's symbol.
        pub fn converter_address(converter: Converter) -> *const u8 {
            match converter {
                $(Converter::$variant => (&raw const $name).cast(),)*
            }
        }

        #[test]
        fn symbols_are_those_of_the_interface() {
            $(assert_eq!(Converter::$variant.symbol(), $symbol);)*
        }
    };
}

converters! {
    WriteInteger WRITE_INTEGER "chill_write_integer": Write = integer::write;
    WriteFloat WRITE_FLOAT "chill_write_float": Write = float::write;
    WriteLiteral WRITE_LITERAL "chill_write_literal": Write = literal::write;
    WriteCharacters WRITE_CHARACTERS "chill_write_characters": Write = characters::write;
    WriteBits WRITE_BITS "chill_write_bits": Write = bits::write;
    ReadInteger READ_INTEGER "chill_read_integer": Read = integer::read;
    ReadFloat READ_FLOAT "chill_read_float": Read = float::read;
    ReadLiteral READ_LITERAL "chill_read_literal": Read = literal::read;
    ReadCharacters READ_CHARACTERS "chill_read_characters": Read = characters::read;
    ReadBits READ_BITS "chill_read_bits": Read = bits::read;
}
