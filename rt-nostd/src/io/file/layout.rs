//! How records are stored in a file. docs/input-output.md gives the bytes.

use chill_abi::io::{RecordForm, RecordMode};

use super::FileError;
use crate::io::line::BYTE_ORDER_MARK;
use crate::io::utf16::ByteOrder;

pub(super) const HEADER_BYTES: usize = 20;
const MAGIC: [u8; 8] = *b"\x89CHILL\r\n";
const VERSION: u16 = 1;
const FIXED: u16 = 0;
const VARIABLE: u16 = 1;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::io) enum Layout {
    /// Text, with no header.
    Lines,
    /// Records of one measure, back to back.
    Fixed(Measure),
    /// Each record after its measure.
    Variable,
}

/// The size of a record, and its number of elements if it is a string or an array.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(in crate::io) struct Measure {
    pub bytes: u32,
    pub extent: u32,
}

impl Layout {
    /// The layout that an empty file takes on.
    pub fn suiting(mode: &RecordMode) -> Result<Self, FileError> {
        Ok(match mode.form {
            _ if mode.text => Self::Lines,
            RecordForm::Static => Self::Fixed(Measure::of(mode, mode.most).ok_or(FileError)?),
            _ => Self::Variable,
        })
    }

    /// The layout of a file that starts with these bytes, and where its records start.
    pub fn recognise(start: &[u8]) -> Result<(Self, u64), FileError> {
        let Some(header) = start.strip_prefix(&MAGIC) else {
            let mark = if start.starts_with(BYTE_ORDER_MARK) { BYTE_ORDER_MARK.len() } else { 0 };
            let mark = ByteOrder::of(start).map_or(mark, |_| ByteOrder::MARK_BYTES);
            return Ok((Self::Lines, mark as u64));
        };
        let &[v0, v1, k0, k1, ref measure @ ..] = header.first_chunk::<12>().ok_or(FileError)?;
        match (u16::from_le_bytes([v0, v1]), u16::from_le_bytes([k0, k1])) {
            (VERSION, FIXED) => Ok((Self::Fixed(Measure::decode(*measure)), HEADER_BYTES as u64)),
            (VERSION, VARIABLE) => Ok((Self::Variable, HEADER_BYTES as u64)),
            _ => Err(FileError),
        }
    }

    pub fn header(self) -> Option<[u8; HEADER_BYTES]> {
        let (kind, measure) = match self {
            Self::Lines => return None,
            Self::Fixed(measure) => (FIXED, measure),
            Self::Variable => (VARIABLE, Measure::default()),
        };
        let mut header = [0; HEADER_BYTES];
        header[..8].copy_from_slice(&MAGIC);
        header[8..10].copy_from_slice(&VERSION.to_le_bytes());
        header[10..12].copy_from_slice(&kind.to_le_bytes());
        header[12..].copy_from_slice(&measure.encode());
        Some(header)
    }

    /// The variable attribute (7.2.2). Lines suit static and dynamic record modes alike.
    pub fn variable(self) -> Option<bool> {
        (self != Self::Lines).then_some(self == Self::Variable)
    }

    /// Whether the records that are there can be values of the mode.
    pub fn admits(self, mode: &RecordMode) -> bool {
        match self {
            _ if mode.form == RecordForm::Absent => true,
            Self::Lines => mode.character_bytes != 0,
            Self::Fixed(measure) => measure.extent_in(mode).is_some(),
            Self::Variable => true,
        }
    }
}

impl Measure {
    pub const BYTES: u64 = 8;

    /// Of a value of the mode, unless it is too large to be a record.
    pub fn of(mode: &RecordMode, extent: u64) -> Option<Self> {
        let bytes = u32::try_from(value_bytes(mode, extent)).ok()?;
        Some(Self { bytes, extent: extent.try_into().ok()? })
    }

    /// The extent of the record as a value of the mode, if it has the size of one.
    pub fn extent_in(self, mode: &RecordMode) -> Option<u64> {
        let extent = if mode.least == mode.most { mode.most } else { self.extent.into() };
        let legal = (mode.least..=mode.most).contains(&extent);
        (legal && value_bytes(mode, extent) == self.bytes.into()).then_some(extent)
    }

    /// What a record takes in a fixed file. An empty one takes a byte, so that it can be counted.
    pub fn slot(self) -> u64 {
        self.bytes.max(1).into()
    }

    pub fn encode(self) -> [u8; 8] {
        (u64::from(self.extent) << 32 | u64::from(self.bytes)).to_le_bytes()
    }

    pub fn decode(bytes: [u8; 8]) -> Self {
        let both = u64::from_le_bytes(bytes);
        Self { bytes: both as u32, extent: (both >> 32) as u32 }
    }
}

/// The bytes that hold a value of the mode, without the actual length of a varying string.
pub(in crate::io) fn value_bytes(mode: &RecordMode, extent: u64) -> u64 {
    extent.saturating_mul(mode.element_bits).saturating_add_signed(mode.head_bits).div_ceil(8)
}
