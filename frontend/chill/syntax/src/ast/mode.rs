//! Modes (clause 3).

use super::{Argument, CaseLabelList, Expression, Name};
use chill_source::Span;

#[derive(Debug)]
pub struct Mode {
    pub read: bool,
    pub kind: ModeKind,
    pub span: Span,
}

#[derive(Debug)]
pub enum ModeKind {
    Named(Name),
    /// A range of a named mode, or a parameterized string, array or structure mode.
    Parameterized {
        name: Name,
        arguments: Vec<Argument>,
    },
    Set(Vec<SetElement>),
    /// `RANGE (lower : upper [, digits])`, and a literal range that stands as an index mode.
    Range {
        lower: Box<Expression>,
        upper: Box<Expression>,
        digits: Option<Box<Expression>>,
    },
    Bin(Box<Expression>),
    Powerset(Box<Mode>),
    Ref(Box<Mode>),
    Row(Box<Mode>),
    Procedure(Box<Signature>),
    Event {
        length: Option<Box<Expression>>,
    },
    Buffer {
        length: Option<Box<Expression>>,
        element: Box<Mode>,
    },
    Access {
        index: Option<Box<Mode>>,
        record: Option<Box<Mode>>,
        dynamic: bool,
    },
    Text {
        wide: bool,
        length: Box<Expression>,
        index: Option<Box<Mode>>,
        dynamic: bool,
    },
    String {
        element: StringElement,
        length: Box<Expression>,
        varying: bool,
    },
    /// The layouts are those that 3.13.5 attaches to this mode, innermost first.
    Array {
        indexes: Vec<Mode>,
        element: Box<Mode>,
        layouts: Vec<Layout>,
    },
    Struct(Vec<Field>),
    /// Already reported.
    Error,
}

#[derive(Debug)]
pub struct SetElement {
    pub name: Name,
    pub number: Option<Expression>,
}

impl SetElement {
    /// The name of an element that has none (V.3).
    pub const HOLE: &str = "*";
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StringElement {
    Bools,
    Chars,
    Wchars,
}

/// The heading of a procedure mode, a procedure or a process.
#[derive(Debug)]
pub struct Signature {
    pub parameters: Vec<Parameter>,
    pub result: Option<ResultSpec>,
    pub exceptions: Vec<Name>,
}

impl Signature {
    /// The name of each parameter, if it has one.
    pub fn names(&self) -> impl Iterator<Item = Option<Name>> {
        self.parameters.iter().flat_map(|group| {
            group.names.iter().copied().map(Some).chain(group.names.is_empty().then_some(None))
        })
    }
}

#[derive(Debug)]
pub struct Parameter {
    /// Empty in a procedure mode, where it stands for one parameter.
    pub names: Vec<Name>,
    pub mode: Mode,
    pub attribute: ParameterAttribute,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ParameterAttribute {
    In,
    Out,
    InOut,
    Loc { dynamic: bool },
}

#[derive(Debug)]
pub struct ResultSpec {
    pub mode: Mode,
    pub attribute: ResultAttribute,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ResultAttribute {
    Value,
    Loc { nonref: bool, dynamic: bool },
}

#[derive(Debug)]
pub enum Field {
    Fixed(FieldGroup),
    Alternative(AlternativeField),
}

impl Field {
    /// The fixed fields that it is, or the variant fields that it has.
    pub fn groups(&self) -> Vec<&FieldGroup> {
        match self {
            Self::Fixed(group) => vec![group],
            Self::Alternative(alternative) => {
                let variants = alternative.variants.iter().map(|variant| &variant.fields);
                variants.chain(&alternative.otherwise).flatten().collect()
            }
        }
    }
}

#[derive(Debug)]
pub struct FieldGroup {
    pub names: Vec<Name>,
    pub mode: Mode,
    pub layout: Option<Layout>,
}

/// `CASE [tags] OF variants [ELSE fields] ESAC`
#[derive(Debug)]
pub struct AlternativeField {
    pub tags: Vec<Name>,
    pub variants: Vec<Variant>,
    pub otherwise: Option<Vec<FieldGroup>>,
    pub span: Span,
}

#[derive(Debug)]
pub struct Variant {
    /// Empty if the variant has no case label specification.
    pub labels: Vec<CaseLabelList>,
    pub fields: Vec<FieldGroup>,
    pub span: Span,
}

#[derive(Debug)]
pub struct Layout {
    pub kind: LayoutKind,
    pub span: Span,
}

#[derive(Debug)]
pub enum LayoutKind {
    Pack,
    NoPack,
    Pos(Box<Pos>),
    Step { pos: Box<Pos>, size: Option<Box<Expression>> },
}

#[derive(Debug)]
pub struct Pos {
    pub word: Expression,
    pub start_bit: Option<Expression>,
    pub extent: Option<PosExtent>,
}

#[derive(Debug)]
pub enum PosExtent {
    Length(Expression),
    EndBit(Expression),
}
