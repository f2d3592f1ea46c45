//! Builds calls of READTEXT and WRITETEXT. Every record is leaked.

use chill_abi::Status;
use chill_abi::io::{
    Argument, Converter, Direction, Format, Item, ItemKind, Literal, Passing, StoredClause, Text,
    TextCall, TextKind,
};

use crate::io::converter_address;
use crate::tests::rig::Rig;

/// An element of an io list.
#[derive(Clone, Copy)]
pub struct Operand {
    kind: ItemKind,
    bytes: u8,
    signed: bool,
    passing: Passing,
    bounds: (u64, u64),
    argument: Argument,
}

fn value(kind: ItemKind, bytes: u8, word: u64, length: usize) -> Operand {
    let argument = Argument { word, length: length as u64 };
    Operand { kind, bytes, signed: true, passing: Passing::Value, bounds: (0, 255), argument }
}

pub fn int(number: i64) -> Operand {
    let bounds = (i64::MIN as u64, i64::MAX as u64);
    Operand { bounds, ..value(ItemKind::Integer, 8, number as u64, 0) }
}

pub fn unsigned(number: u64) -> Operand {
    Operand { signed: false, bounds: (0, u64::MAX), ..int(number as i64) }
}

pub fn double(number: f64) -> Operand {
    let bounds = (f64::MIN.to_bits(), f64::MAX.to_bits());
    Operand { bounds, ..value(ItemKind::Float, 8, number.to_bits(), 0) }
}

pub fn single(number: f32) -> Operand {
    Operand { bytes: 4, ..double(number.into()) }
}

/// A value of `SET (red = 1, red_2 = 2, green = 5)`.
pub fn colour(number: u64) -> Operand {
    value(ItemKind::Set, 1, number, 0)
}

pub fn chars(text: &'static str) -> Operand {
    value(ItemKind::CharacterString, 1, text.as_ptr() as u64, text.len())
}

pub fn wide(text: &str) -> Operand {
    let units = text.encode_utf16().collect::<Vec<_>>().leak();
    value(ItemKind::CharacterString, 2, units.as_ptr() as u64, units.len())
}

pub fn bits(pattern: u64, length: usize) -> Operand {
    value(ItemKind::BitString, 0, Box::into_raw(Box::new(pattern)) as u64, length)
}

impl Operand {
    /// A location of zeros with the same mode.
    pub fn location(self) -> Self {
        let word = vec![0u64; 8].leak().as_mut_ptr() as u64;
        Self { passing: Passing::Location, argument: Argument { word, ..self.argument }, ..self }
    }

    pub fn varying(self) -> Self {
        Self { passing: Passing::Varying, ..self.location() }
    }

    /// The value that a varying string holds.
    pub fn as_value(self) -> Self {
        value(self.kind, self.bytes, self.argument.word + 4, self.contents::<u32>() as usize)
    }

    pub fn within(self, low: u64, high: u64) -> Self {
        Self { bounds: (low, high), ..self }
    }

    pub fn contents<T: Copy>(self) -> T {
        // SAFETY: `location` made 64 bytes, and tests ask for plain numbers.
        unsafe { *(self.argument.word as *const T) }
    }

    pub fn string(self) -> String {
        let bytes = self.contents::<[u8; 64]>();
        let text = match self.passing {
            Passing::Varying | Passing::ShortVarying => &bytes[4..][..usize::from(bytes[0])],
            _ => &bytes[..self.argument.length as usize],
        };
        String::from_utf8(text.to_vec()).unwrap()
    }

    fn item(&self, direction: Direction) -> *const Item {
        #[repr(C)]
        struct Table([Literal; 3], [u8; 10]);
        const fn literal(value: i64, at: u32, length: u32) -> Literal {
            Literal { value, offset: 48 + at, length }
        }
        static COLOURS: Table =
            Table([literal(1, 0, 3), literal(2, 0, 5), literal(5, 5, 5)], *b"red_2green");
        let Self { kind, bytes, signed, passing, bounds: (low, high), .. } = *self;
        let low = if direction == Direction::Write { 0 } else { low };
        let converter = converter_address(Converter::of(direction, kind));
        let (literals, literal_count) = ((&raw const COLOURS).cast(), 3);
        let item =
            Item { converter, literals, low, high, literal_count, kind, bytes, signed, passing };
        Box::leak(Box::new(item))
    }
}

/// A text argument.
#[derive(Clone, Copy)]
pub struct Target {
    pub address: *mut u8,
    pub length: u64,
    pub kind: TextKind,
    pub wide: bool,
}

impl Target {
    pub fn new(kind: TextKind, length: u64) -> Self {
        let address = vec![0u64; 8 + length as usize].leak().as_mut_ptr().cast();
        Self { address, length, kind, wide: false }
    }

    pub fn console(console: u32) -> Self {
        let target = Self::new(TextKind::Dynamic, chill_abi::io::STANDARD_TEXT_LENGTH);
        // SAFETY: there is room for a text location.
        unsafe { (*target.address.cast::<Text>()).access.console = console };
        target
    }
}

impl Rig {
    /// Resolves the format first if it is `stored`, as the compiler does.
    fn transfer(
        &mut self,
        direction: Direction,
        Target { address, length, kind, wide }: Target,
        (format, stored): (&str, bool),
        operands: &[Operand],
    ) -> Status {
        let units: Vec<u16> = format.encode_utf16().collect();
        let parsed = Format::parse(&units[..]).ok().filter(|_| stored);
        let clauses: Vec<_> =
            parsed.iter().flat_map(|f| f.clauses().map(StoredClause::new)).collect();
        let items: Vec<_> = operands.iter().map(|operand| operand.item(direction)).collect();
        let call = &TextCall {
            format: format.as_ptr(),
            clauses: clauses.as_ptr(),
            items: items.as_ptr(),
            format_length: format.len() as u32,
            clause_count: clauses.len() as u32,
            item_count: items.len() as u32,
            text: kind,
            wide_text: wide,
            short_length: false,
            wide_format: false,
        };
        let mut arguments =
            vec![Argument { word: format.as_ptr() as u64, length: format.len() as u64 }];
        arguments.extend(operands.iter().map(|operand| operand.argument));
        let (all, list, kernel) = (arguments.as_ptr(), arguments[1..].as_ptr(), &mut self.kernel);
        // SAFETY: the call describes the operands and the target.
        unsafe {
            match (direction, parsed.is_some()) {
                (Direction::Write, true) => kernel.write_text(call, address, length, 0, list),
                (Direction::Read, true) => kernel.read_text(call, address, length, 0, list),
                (Direction::Write, _) => {
                    kernel.write_text_interpreted(call, address, length, 0, all)
                }
                (Direction::Read, _) => kernel.read_text_interpreted(call, address, length, 0, all),
            }
        }
    }

    pub fn write(&mut self, target: Target, format: &str, operands: &[Operand]) -> Status {
        self.transfer(Direction::Write, target, (format, true), operands)
    }

    pub fn read(&mut self, target: Target, format: &str, operands: &[Operand]) -> Status {
        self.transfer(Direction::Read, target, (format, true), operands)
    }

    /// The next line of up to 60 characters, or the status if that fails.
    pub fn line(&mut self, target: Target) -> Result<String, Status> {
        let line = value(ItemKind::CharacterString, 1, 0, 60).varying();
        Some(self.read(target, "%/%C", &[line]))
            .filter(|&s| s != Status::OK)
            .map_or(Ok(line.string()), Err)
    }
}

/// What WRITETEXT makes in an empty string of length 60, by both routes. `None` is TEXTFAIL.
pub fn written(format: &str, operands: &[Operand]) -> Option<String> {
    let [stored, interpreted] = [true, false].map(|stored| {
        let string = chars("").varying();
        let address = string.argument.word as *mut u8;
        let target = Target { address, length: 60, kind: TextKind::String, wide: false };
        let status = Rig::new().transfer(Direction::Write, target, (format, stored), operands);
        (status, string.string())
    });
    assert_eq!(stored, interpreted);
    succeeded(stored.0).then_some(stored.1)
}

/// Whether READTEXT of a string succeeds, by both routes.
pub fn reads(text: &str, format: &str, operands: &[Operand]) -> bool {
    let (address, length) = (text.as_ptr().cast_mut(), text.len() as u64);
    let target = Target { address, length, kind: TextKind::String, wide: false };
    let [stored, interpreted] = [true, false]
        .map(|stored| Rig::new().transfer(Direction::Read, target, (format, stored), operands));
    assert_eq!(stored, interpreted);
    succeeded(stored)
}

fn succeeded(status: Status) -> bool {
    assert!(matches!(status, Status::OK | Status::TEXTFAIL), "{status:?}");
    status == Status::OK
}
