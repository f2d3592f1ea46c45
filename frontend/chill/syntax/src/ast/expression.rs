//! Locations and values (clauses 4 and 5), which share one form.

use super::{Mode, Name};
use chill_source::Span;

#[derive(Debug)]
pub struct Expression {
    pub kind: ExpressionKind,
    pub span: Span,
}

#[derive(Debug)]
pub enum ExpressionKind {
    Name(Name),
    /// At most 2^64 - 1. A minus sign is a [`Monadic::Negate`].
    Integer(u64),
    /// A finite value, and the number of significant digits that it was written with.
    Float {
        value: f64,
        digits: u32,
    },
    Character(Characters),
    String(Characters),
    Bits(Vec<bool>),
    /// `*`
    Undefined,
    This,
    SelfLocation,
    /// `()` or `(a, b)` as an argument: what ALLOCATE or GETSTACK passes to a constructor.
    List(Vec<Expression>),
    Parenthesized(Box<Expression>),
    Tuple {
        mode: Option<Name>,
        items: Vec<TupleItem>,
    },
    /// `base (arguments)`: a call, an element, a slice, a conversion or a parameterized mode.
    Apply {
        base: Box<Expression>,
        arguments: Vec<Argument>,
    },
    /// `base . name`: a field, a set literal, or a component, whose name may be qualified.
    Select {
        base: Box<Expression>,
        name: Name,
    },
    /// `base -> [mode]`
    Dereference {
        base: Box<Expression>,
        mode: Option<Name>,
    },
    /// `-> location`
    Reference(Box<Expression>),
    /// `RECEIVE buffer` (V.11)
    Receive(Box<Expression>),
    /// `mode # (operand)`
    Reinterpret {
        mode: Name,
        operand: Box<Expression>,
    },
    Start {
        process: Box<Expression>,
        arguments: Vec<Argument>,
    },
    /// `(count) literal`
    Repeat {
        count: Box<Expression>,
        literal: Box<Expression>,
    },
    Monadic {
        operator: Monadic,
        operand: Box<Expression>,
    },
    Dyadic {
        operator: Dyadic,
        operator_span: Span,
        left: Box<Expression>,
        right: Box<Expression>,
    },
    /// The conditions of IF and each ELSIF, with their values.
    If {
        branches: Vec<(Expression, Expression)>,
        otherwise: Box<Expression>,
    },
    Case(Box<Case<Expression>>),
    /// Already reported.
    Error,
}

/// The contents of a character literal or a character string literal.
#[derive(Debug)]
pub struct Characters {
    pub wide: bool,
    pub parts: Vec<CharactersPart>,
}

#[derive(Debug)]
pub enum CharactersPart {
    /// Character codes, with doubled quotes and `^` escapes resolved. They are below 256 unless the literal is wide.
    Codes(Vec<u16>),
    /// One expression of a control sequence `^(a, b)`.
    Computed(Expression),
}

#[derive(Debug)]
pub enum Argument {
    Single(Expression),
    /// `a : b`
    Range(Expression, Expression),
    /// `a UP n`
    Up(Expression, Expression),
}

impl Argument {
    pub fn span(&self) -> Span {
        match self {
            Self::Single(only) => only.span,
            Self::Range(first, last) | Self::Up(first, last) => first.span.to(last.span),
        }
    }
}

#[derive(Debug)]
pub enum TupleItem {
    Value(Expression),
    /// `a : b` in a powerset tuple. `(a) : b` is [`TupleItem::Labelled`], whatever the mode turns out to be.
    Range(Expression, Expression),
    Labelled(CaseLabelList, Expression),
    /// `.a, .b : value`
    Fields(Vec<Name>, Expression),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Monadic {
    Negate,
    Not,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dyadic {
    Or,
    OrIf,
    Xor,
    And,
    AndIf,
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    In,
    Add,
    Subtract,
    Concatenate,
    Multiply,
    Divide,
    Mod,
    Rem,
    Power,
}

impl Dyadic {
    pub fn spelling(self) -> &'static str {
        match self {
            Self::Or => "OR",
            Self::OrIf => "ORIF",
            Self::Xor => "XOR",
            Self::And => "AND",
            Self::AndIf => "ANDIF",
            Self::Equal => "=",
            Self::NotEqual => "/=",
            Self::Less => "<",
            Self::LessOrEqual => "<=",
            Self::Greater => ">",
            Self::GreaterOrEqual => ">=",
            Self::In => "IN",
            Self::Add => "+",
            Self::Subtract => "-",
            Self::Concatenate => "//",
            Self::Multiply => "*",
            Self::Divide => "/",
            Self::Mod => "MOD",
            Self::Rem => "REM",
            Self::Power => "**",
        }
    }
}

/// A case action (6.4) or a case expression (5.3.2), by what its alternatives hold.
#[derive(Debug)]
pub struct Case<T> {
    pub selectors: Vec<Expression>,
    /// The range list; empty if there is none.
    pub ranges: Vec<Mode>,
    pub alternatives: Vec<(Vec<CaseLabelList>, T)>,
    pub otherwise: Option<T>,
    /// From CASE to OF.
    pub heading: Span,
}

#[derive(Debug)]
pub struct CaseLabelList {
    /// Empty for `(*)`.
    pub labels: Vec<CaseLabel>,
    pub span: Span,
}

#[derive(Debug)]
pub enum CaseLabel {
    /// A literal expression or a mode name.
    Single(Expression),
    Range(Expression, Expression),
    Else(Span),
}
