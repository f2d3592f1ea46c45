//! Locations (clause 4).

use crate::io::{IoCall, Stream};
use crate::{Call, ModeId, Value, VariableId};
use chill_source::Span;

#[derive(Clone, Debug)]
pub struct Location {
    pub kind: LocationKind,
    pub mode: ModeId,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum LocationKind {
    /// A variable, or the location that an alias is bound to.
    Variable(VariableId),
    /// The location that a reference or row refers to. NULL causes EMPTY.
    Dereference(Box<Value>),
    /// An element of an array or string. RANGEFAIL as in 4.2.6 and 4.2.8.
    Element {
        base: Box<Location>,
        index: Box<Value>,
    },
    /// A slice of an array or string; a string slice is never varying. RANGEFAIL as in 4.2.7 and 4.2.9, except
    /// that a string slice which is empty by its own bounds is not checked.
    Slice {
        base: Box<Location>,
        first: Box<Value>,
        end: SliceEnd,
    },
    /// TAGFAIL as in 4.2.10. The checker has dealt with a static parameterized base.
    Field {
        base: Box<Location>,
        field: usize,
    },
    /// A call with a LOC result. If the procedure gave no result, EMPTY.
    Call(Box<Call>),
    /// The same storage, under this location's mode (4.2.13).
    Reinterpret(Box<Location>),
    /// A value of this same mode, looked at as a location that is only read, at once. It need not be copied.
    Held(Box<Value>),
    /// A new location that is given a value. It lasts for the call that it is passed to or, if an alias is bound to
    /// it, for the alias's block. With a dynamic mode it takes the value's extent (RANGEFAIL above the mode's limit).
    Temporary(Box<Value>),
    Stream(Stream),
    /// ASSOCIATE.
    Io(Box<IoCall>),
}

#[derive(Clone, Debug)]
pub enum SliceEnd {
    /// `first : last`
    Last(Box<Value>),
    /// `first UP size`
    Size(Box<Value>),
}
