//! The clauses of a format, and the form in which a compiled program stores them.

/// A step and its repetition factor.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Clause {
    pub repeat: u32,
    pub step: Step,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    /// Format text: these characters of the format itself.
    Text {
        start: u32,
        length: u32,
    },
    Convert(Conversion, Width),
    Edit(Edit, Width),
    Control(Carriage),
    /// The start of a parenthesized clause.
    Open,
    Close,
}

/// A conversion clause without its width (7.5.5).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Conversion {
    pub code: Code,
    pub left: bool,
    pub evidence: bool,
    pub padding: Option<u16>,
    pub fraction: Option<u16>,
    pub exponent: Option<u16>,
}

impl Conversion {
    /// The conversion with no qualifiers.
    pub const fn free(code: Code) -> Self {
        Self { code, left: false, evidence: false, padding: None, fraction: None, exponent: None }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Code {
    Binary,
    Octal,
    Hexadecimal,
    Default,
    Scientific,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Width {
    Constant(u32),
    /// Taken from the io list.
    Variable,
}

/// The editing codes `X`, `>`, `<` and `T` (7.5.6).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Edit {
    Space,
    Right,
    Left,
    Tabulate,
}

/// The io codes `/`, `+`, `-`, `?`, `!` and `=` (7.5.7).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Carriage {
    NextRecord,
    NextPage,
    CurrentLine,
    Prompt,
    Emit,
    EndPage,
}

/// A clause in a program's constant data.
#[derive(Clone, Copy, Default)]
#[repr(C)]
pub struct StoredClause {
    /// The repetition factor; for format text, where it starts.
    count: u32,
    width: u32,
    kind: u8,
    flags: u8,
    padding: u16,
    fraction: u16,
    exponent: u16,
}

// A kind is one of these plus the number of the code within its group.
const CONVERT: u8 = 0;
const EDIT: u8 = 8;
const CONTROL: u8 = 16;
const TEXT: u8 = 24;
const OPEN: u8 = 32;
const CLOSE: u8 = 40;

const VARIABLE: u8 = 1;
const LEFT: u8 = 2;
const EVIDENCE: u8 = 4;
const PADDING: u8 = 8;
const FRACTION: u8 = 16;
const EXPONENT: u8 = 32;

impl StoredClause {
    pub fn new(Clause { repeat, step }: Clause) -> Self {
        let plain = |kind| Self { count: repeat, kind, ..Self::default() };
        match step {
            Step::Text { start, length } => Self { count: start, width: length, ..plain(TEXT) },
            Step::Convert(how, width) => plain(CONVERT + how.code as u8).qualified(how).wide(width),
            Step::Edit(edit, width) => plain(EDIT + edit as u8).wide(width),
            Step::Control(carriage) => plain(CONTROL + carriage as u8),
            Step::Open => plain(OPEN),
            Step::Close => plain(CLOSE),
        }
    }

    fn qualified(self, how: Conversion) -> Self {
        let flag = |set: bool, flag: u8| if set { flag } else { 0 };
        Self {
            flags: flag(how.left, LEFT)
                | flag(how.evidence, EVIDENCE)
                | flag(how.padding.is_some(), PADDING)
                | flag(how.fraction.is_some(), FRACTION)
                | flag(how.exponent.is_some(), EXPONENT),
            padding: how.padding.unwrap_or(0),
            fraction: how.fraction.unwrap_or(0),
            exponent: how.exponent.unwrap_or(0),
            ..self
        }
    }

    fn wide(self, width: Width) -> Self {
        match width {
            Width::Constant(width) => Self { width, ..self },
            Width::Variable => Self { flags: self.flags | VARIABLE, ..self },
        }
    }

    #[inline]
    pub fn clause(&self) -> Clause {
        use {Carriage::*, Edit::*};
        let code = usize::from(self.kind % 8);
        let width = if self.has(VARIABLE) { Width::Variable } else { Width::Constant(self.width) };
        let step = match self.kind & !7 {
            CONVERT => Step::Convert(self.conversion(code), width),
            EDIT => Step::Edit([Space, Right, Left, Tabulate][code % 4], width),
            CONTROL => Step::Control(
                [NextRecord, NextPage, CurrentLine, Prompt, Emit, EndPage][code.min(5)],
            ),
            TEXT => {
                let step = Step::Text { start: self.count, length: self.width };
                return Clause { repeat: 1, step };
            }
            OPEN => Step::Open,
            _ => Step::Close,
        };
        Clause { repeat: self.count, step }
    }

    #[inline]
    fn conversion(&self, code: usize) -> Conversion {
        use Code::*;
        Conversion {
            code: [Binary, Octal, Hexadecimal, Default, Scientific][code.min(4)],
            left: self.has(LEFT),
            evidence: self.has(EVIDENCE),
            padding: self.has(PADDING).then_some(self.padding),
            fraction: self.has(FRACTION).then_some(self.fraction),
            exponent: self.has(EXPONENT).then_some(self.exponent),
        }
    }

    fn has(&self, flag: u8) -> bool {
        self.flags & flag != 0
    }

    /// The record as it lies in a little-endian target's memory.
    pub fn bytes(self) -> impl Iterator<Item = u8> {
        let words = [self.count, self.width].into_iter().flat_map(u32::to_le_bytes);
        let halves = [self.padding, self.fraction, self.exponent];
        words.chain([self.kind, self.flags]).chain(halves.into_iter().flat_map(u16::to_le_bytes))
    }
}
