//! Values and their operations (clause 5, 6.20).

use crate::io::IoCall;
use crate::{Constant, Location, ModeId, RangeSet, RoutineId, SignatureId};
use chill_source::Span;

#[derive(Clone, Debug)]
pub struct Value {
    pub kind: ValueKind,
    /// How the value is represented, and the set that it is known to lie in. A value of the &INT-derived class is a
    /// LONG or a ULONG, and NULL is a PTR. A reference to a dynamic mode is a row, and any other a bound reference;
    /// when a row receives a bound reference, it takes its extent from the referenced mode.
    pub mode: ModeId,
    pub span: Span,
}

/// Operands of one operation may have different but similar modes: integers of any width and sign, floats of either
/// width, CHAR beside WCHAR, fixed, varying and dynamic strings, static and dynamic arrays or structures.
#[derive(Clone, Debug)]
pub enum ValueKind {
    Constant(Constant),
    Load(Box<Location>),
    /// What the target of the enclosing [`crate::ActionKind::Update`] holds.
    Target,
    Reference(Box<Location>),
    /// OVERFLOW if an operand or the result is outside this value's mode, or the operation is not defined;
    /// UNDERFLOW if a float result that is not exactly zero is below the least normal number.
    Arithmetic {
        operator: Arithmetic,
        left: Box<Value>,
        right: Box<Value>,
    },
    /// On booleans, bit strings (RANGEFAIL if their lengths differ) and powersets. Z.200 lets a boolean AND or OR
    /// skip its right operand (5.3.1), and this implementation promises that it does.
    Logic {
        operator: Logic,
        left: Box<Value>,
        right: Box<Value>,
    },
    /// Orderings of powersets are inclusions, and references are equal if their addresses are. Arrays of unequal
    /// extent cause RANGEFAIL, and dynamic structures with unequal parameters TAGFAIL. Strings of any lengths compare.
    /// Of a tag-less structure that is not parameterized, only the fixed fields and the first variants are compared.
    Compare {
        operator: Comparison,
        left: Box<Value>,
        right: Box<Value>,
    },
    /// FALSE for an element outside the member mode.
    Member {
        element: Box<Value>,
        powerset: Box<Value>,
    },
    /// Strings and single elements, joined. The result is a fixed string, dynamic unless all lengths are static.
    Concatenate(Vec<Value>),
    Monadic {
        operator: Monadic,
        operand: Box<Value>,
    },
    /// Members and ranges of members. A range that is not empty, or a member, outside the member mode is RANGEFAIL.
    PowersetTuple(Vec<(Value, Option<Value>)>),
    ArrayTuple(ArrayTuple),
    /// Each value with the fields that it goes to. Other fields are undefined. With a dynamic mode, which is
    /// tag-less, it takes its target's extent as an [`ArrayTuple`] does: TAGFAIL if one of its fields is absent there.
    StructTuple(Vec<(Vec<usize>, Value)>),
    /// The chosen value is assigned to this value's mode or, if that is dynamic, passed on with its own extent.
    If {
        branches: Vec<(Value, Value)>,
        otherwise: Box<Value>,
    },
    Case(Box<Selection<Value>>),
    Call(Box<Call>),
    /// SPACEFAIL if the process cannot be created.
    Start {
        process: RoutineId,
        arguments: Vec<Argument>,
        copy: Option<Box<CopyNumber>>,
    },
    This,
    /// A question to the kernel, with its arguments.
    Inquiry(Inquiry, Vec<Value>),
    /// The actual length of a string, or the number of elements of an array.
    Length(Box<Location>),
    /// SIZE of a dynamic string or array mode with this extent. RANGEFAIL above the mode's limit, or below 0 for a
    /// string and 1 for an array.
    Size {
        mode: ModeId,
        extent: Box<Value>,
    },
    /// The extent of a dynamic string or array, which for a varying string is its capacity.
    Extent(Box<Location>),
    Allocate(Box<Allocation>),
    /// A count of units, of so many milliseconds each. RANGEFAIL if negative or too long.
    Duration {
        count: Box<Value>,
        unit: u64,
    },
    /// The last so many of year, month, day, hour, minute and second (9.4.2).
    AbsoluteTime(Vec<Value>),
    Io(Box<IoCall>),
    /// One read of a device.
    Register(Box<crate::Register>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Arithmetic {
    Add,
    Subtract,
    Multiply,
    Divide,
    Mod,
    Rem,
    /// The exponent keeps its own mode. A negative exponent of an integer causes OVERFLOW.
    Power,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Logic {
    And,
    Or,
    Xor,
    /// Powersets only.
    Difference,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Comparison {
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Monadic {
    Negate,
    Abs,
    Not,
    /// OVERFLOW past the end of the result's mode.
    Succ,
    Pred,
    Card,
    /// EMPTY for an empty powerset.
    Max,
    Min,
    /// Exceptions as in 6.20.3.
    Math(Math),
    /// The assignment conditions alone, from the operand's mode to the result's.
    Assign,
    /// A representation conversion (5.2.12); NUM is one too.
    ///
    /// Between discrete and float modes: floats round to the nearest integer, ties to even; a value that the result's
    /// mode lacks (a hole of a numbered set too) causes OVERFLOW, except that one within the root of a float range
    /// causes RANGEFAIL. Between integers and durations: milliseconds, or RANGEFAIL. Between a variant structure
    /// and a parameterized one: a copy, or TAGFAIL if the tags differ from the result's parameters.
    Convert,
    /// The same bytes, under the result's mode (5.2.11). The sizes are equal.
    Reinterpret,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Math {
    Sin,
    Cos,
    Tan,
    Arcsin,
    Arccos,
    Arctan,
    Exp,
    Ln,
    Log,
    Sqrt,
}

/// If its mode is dynamic, the tuple is the direct source of an assignment or allocation (perhaps through
/// conditional expressions) and takes the extent of its target. RANGEFAIL if a position lies beyond that extent, or
/// if there is no `otherwise` and the positions do not fill it.
#[derive(Clone, Debug)]
pub struct ArrayTuple {
    /// Each value with the positions, counted from 0, that it goes to.
    pub entries: Vec<(RangeSet, Value)>,
    pub otherwise: Option<Box<Value>>,
}

/// A case action or case expression (12.3). The alternatives do not overlap.
#[derive(Clone, Debug)]
pub struct Selection<T> {
    /// Each selector, with the mode of the range list that it must lie in (RANGEFAIL).
    pub selectors: Vec<(Value, Option<ModeId>)>,
    /// For each selector the values that choose the alternative, or None for any.
    pub alternatives: Vec<(Vec<Option<RangeSet>>, T)>,
    /// Without it, a value that matches nothing causes RANGEFAIL.
    pub otherwise: Option<T>,
}

#[derive(Clone, Debug)]
pub struct Call {
    pub callee: Callee,
    pub signature: SignatureId,
    pub arguments: Vec<Argument>,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum Callee {
    Direct(RoutineId),
    /// NULL causes EMPTY.
    Indirect(Value),
}

#[derive(Clone, Debug)]
pub enum Argument {
    /// For IN.
    Value(Value),
    /// For OUT, INOUT and LOC. A LOC parameter is bound as by [`crate::ActionKind::Bind`].
    Location(Location),
}

/// What a process is known by in GNU CHILL. A negative number asks for one that is free.
#[derive(Clone, Debug)]
pub struct CopyNumber {
    pub process_type: u32,
    pub number: Value,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Inquiry {
    /// Of an instance.
    IsAlive,
    ProcessType,
    CopyNumber,
    /// Of a process type and a copy number.
    Instance,
    /// Of a reference to the location.
    BufferLength,
    EventLength,
}

/// ALLOCATE or GETSTACK (6.20.4).
#[derive(Clone, Debug)]
pub struct Allocation {
    /// GETSTACK lasts until the nearest [`crate::Block`] with `uses_stack` ends.
    pub on_stack: bool,
    pub mode: ModeId,
    /// For a dynamic mode: the extent of a string or array, checked as by [`ValueKind::Size`], or each parameter of
    /// a structure, which must lie in the parameter's mode and fit its share of an extent (RANGEFAIL).
    pub parameters: Vec<Value>,
    pub initial: Option<Value>,
}

impl Value {
    pub fn constant(&self) -> Option<&Constant> {
        match &self.kind {
            ValueKind::Constant(constant) => Some(constant),
            _ => None,
        }
    }
}
