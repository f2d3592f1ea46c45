//! Calls of the built-in routines for input and output (clause 7).

use crate::{Location, Value};

/// A predefined text location.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stream {
    Input,
    Output,
    Error,
}

/// A `transfer` location is an access or a text location.
#[derive(Clone, Debug)]
pub enum IoCall {
    /// Delivers the association location. The name is a narrow character string.
    Associate {
        association: Location,
        name: Value,
    },
    Association(AssociationRoutine, Location),
    Modify {
        association: Location,
        name: Option<Value>,
    },
    Connect {
        transfer: Location,
        association: Location,
        usage: Value,
        position: Option<Value>,
        index: Option<Value>,
    },
    Transfer(TransferRoutine, Location),
    /// Delivers a bound reference, or a row if the mode that it refers to is dynamic.
    ReadRecord {
        access: Location,
        index: Option<Value>,
        store: Option<Location>,
    },
    WriteRecord {
        access: Location,
        index: Option<Value>,
        value: Value,
    },
    Text(TextTransfer),
    TextAttribute(TextAttribute, Location),
    SetTextRecord {
        text: Location,
        record: Location,
    },
    SetTextIndex {
        text: Location,
        index: Value,
    },
    SetTextAccess {
        text: Location,
        access: Location,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AssociationRoutine {
    IsAssociated,
    Dissociate,
    Existing,
    Readable,
    Writeable,
    Indexable,
    Sequencible,
    Variable,
    Create,
    Delete,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TransferRoutine {
    Disconnect,
    GetAssociation,
    GetUsage,
    OutOfFile,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TextAttribute {
    Record,
    Index,
    Access,
    EndOfLine,
}

/// READTEXT or WRITETEXT.
#[derive(Clone, Debug)]
pub struct TextTransfer {
    pub write: bool,
    /// A text location or a character string. WRITETEXT has a varying one; READTEXT may have any, even a held value.
    pub text: Location,
    pub index: Option<Value>,
    /// A character string. A constant one can still be faulty, where a handler expects TEXTFAIL.
    pub format: Value,
    pub items: Vec<TextItem>,
    /// The piece spells TRUE and FALSE in lower case.
    pub lower_case: bool,
    /// Floating point numbers get as many digits as GNU CHILL gives them.
    pub fixed_digits: bool,
}

/// Of a discrete, float or string mode.
#[derive(Clone, Debug)]
pub enum TextItem {
    Value(Value),
    /// A location that READTEXT may store into, or take a width from. It need not be referable.
    Location(Location),
}
