//! Association, access and text locations (Z.200 3.11). All zeros is an empty one.
//!
//! They hold serial numbers and the kernel never writes to them unasked, so a location that is
//! freed while in use leaves nothing dangling.

use crate::{Type, Word};

pub const ASSOCIATION_BYTES: u64 = size_of::<Association>() as u64;
pub const ACCESS_BYTES: u64 = size_of::<Access>() as u64;
/// The size of a text location up to its text record, a varying string, which follows.
pub const TEXT_BYTES: u64 = size_of::<Text>() as u64;
/// The text length of `stdin`, `stdout` and `stderr`.
pub const STANDARD_TEXT_LENGTH: u64 = 4096;
/// Stands for an index outside its index mode, which causes RANGEFAIL if a transfer uses it.
pub const NO_SUCH_INDEX: u64 = u64::MAX;

#[derive(Default)]
#[repr(C)]
pub struct Association {
    pub serial: u64,
}

#[derive(Default)]
#[repr(C)]
pub struct Access {
    /// The serial number of its last connection, which may have been ended through the association.
    pub connection: u64,
    /// Where it transfers to while it is not connected: 0, or one of the constants below.
    pub console: u32,
    /// 1 if `%=` has put the next record on a new page.
    pub end_page: u32,
}

impl Access {
    pub const STDIN: u32 = 1;
    pub const STDOUT: u32 = 2;
    pub const STDERR: u32 = 3;
}

#[derive(Default)]
#[repr(C)]
pub struct Text {
    pub access: Access,
    /// The text record reference; null for the record that follows. A predefined text location
    /// has none after it, and refers to one in zeroed data.
    pub record_reference: *mut u8,
    /// The access reference; null for its own access.
    pub access_reference: *mut Access,
    /// The actual index.
    pub index: u32,
    /// How much of an overlong line has gone to the console ahead of the text record.
    pub spilled: u32,
}

/// A record mode. A value of extent `n` takes `head_bits + n * element_bits` bits.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct RecordMode {
    pub head_bits: i64,
    pub element_bits: u64,
    /// The bounds of the extent: a string length or number of elements, or else 0.
    pub least: u64,
    pub most: u64,
    /// The size of a location of the mode.
    pub size: u64,
    pub form: RecordForm,
    /// The size of one character if it is a character string mode, and otherwise 0.
    pub character_bytes: u8,
    pub indexed: bool,
    /// It belongs to a text location, so a new file is made of lines.
    pub text: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u8)]
pub enum RecordForm {
    /// The access mode has no record mode.
    Absent,
    Static,
    Dynamic,
    Varying,
    /// A varying string whose actual length has 16 bits.
    ShortVarying,
}

/// The result of READRECORD, laid out as a row.
#[repr(C)]
pub struct RecordRead {
    /// Null if the record is not in the file.
    pub address: *mut u8,
    pub extent: u64,
}

impl RecordRead {
    /// A store location that takes a record of any extent.
    pub const ANY_EXTENT: u64 = u64::MAX;
}

/// The values of the predefined mode USAGE.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u64)]
pub enum Usage {
    ReadOnly,
    WriteOnly,
    ReadWrite,
}

/// The values of the predefined mode WHERE.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u64)]
pub enum Where {
    First,
    Same,
    Last,
}

/// The attributes of an association (7.2.2).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u64)]
pub enum Attribute {
    Existing,
    Readable,
    Writeable,
    Indexable,
    Sequencible,
    Variable,
}

impl Word for Attribute {
    const TYPE: Type = Type::Int;
}
