//! What a name or an expression denotes, with the static properties that only the checker needs.

use crate::generics::TemplateId;
use crate::hardware::Device;
use crate::names::DefinitionId;
use crate::objects::Method;
use crate::values::Builtin;
use chill_model::*;
use chill_source::Span;

#[derive(Clone, Debug)]
pub(crate) enum Term {
    Place(Place),
    Device(Box<Device>),
    Operand(Operand),
    Mode(ModeId),
    Procedure(RoutineId),
    Process(RoutineId),
    Signal(SignalId),
    Label(LabelId),
    Region,
    /// A location that each object of a moreta mode has.
    Component(DefinitionId, ModeId),
    Method(Box<Method>),
    Template(TemplateId),
    Builtin(Builtin),
    /// A call that delivers nothing.
    Action(Box<ActionKind>),
}

/// A location.
#[derive(Clone, Debug)]
pub(crate) struct Place {
    pub location: Location,
    /// Why it is not referable, if it is not.
    pub unreferable: Option<Unreferable>,
    pub regionality: Regionality,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Unreferable {
    Packed,
    Bits,
    Varying,
    NonRef,
}

/// A value.
#[derive(Clone, Debug)]
pub(crate) struct Operand {
    pub value: Value,
    pub class: Class,
    pub literal: bool,
    pub regionality: Regionality,
}

/// The kinds of class (3.1.2). The mode of a value or derived class is that of the value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Class {
    Value,
    Derived,
    Reference(ModeId),
    Null,
    All,
}

/// 11.2.2. A location is never nil.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Regionality {
    Nil,
    Intra,
    Extra,
}

impl Term {
    /// What it is, for a message.
    pub fn noun(&self) -> &'static str {
        match self {
            Self::Place(_) | Self::Component(..) => "a location",
            Self::Device(_) => "a part of a device",
            Self::Method(_) => "a component procedure or process",
            Self::Template(_) => "a template",
            Self::Operand(_) => "a value",
            Self::Mode(_) => "a mode",
            Self::Procedure(_) => "a procedure",
            Self::Process(_) => "a process",
            Self::Signal(_) => "a signal",
            Self::Label(_) => "a label",
            Self::Region => "a region",
            Self::Builtin(_) => "a built-in routine",
            Self::Action(_) => "a call that delivers no result",
        }
    }

    /// The mode of a location or value, or the mode itself.
    pub fn mode(&self) -> Option<ModeId> {
        match self {
            Self::Place(place) => Some(place.mode()),
            Self::Device(device) => Some(device.place.mode),
            Self::Operand(operand) => Some(operand.mode()),
            Self::Mode(mode) => Some(*mode),
            _ => None,
        }
    }

    pub fn action(kind: ActionKind) -> Self {
        Self::Action(Box::new(kind))
    }
}

impl Place {
    pub fn new(kind: LocationKind, mode: ModeId, span: Span, regionality: Regionality) -> Self {
        Self { location: Location { kind, mode, span }, unreferable: None, regionality }
    }

    pub fn mode(&self) -> ModeId {
        self.location.mode
    }

    pub fn span(&self) -> Span {
        self.location.span
    }
}

impl Unreferable {
    pub fn reason(self) -> &'static str {
        match self {
            Self::Packed => "it is laid out with PACK, POS or STEP",
            Self::Bits => "it is part of a bit string",
            Self::Varying => "it is part of a varying string",
            Self::NonRef => "it is declared NONREF",
        }
    }
}

impl Operand {
    pub fn new(kind: ValueKind, mode: ModeId, class: Class, span: Span) -> Self {
        Self {
            value: Value { kind, mode, span },
            class,
            literal: false,
            regionality: Regionality::Nil,
        }
    }

    pub fn constant(constant: Constant, mode: ModeId, class: Class, span: Span) -> Self {
        Self::new(ValueKind::Constant(constant), mode, class, span)
    }

    /// A literal of the &INT-derived class.
    pub fn integer(value: i128, span: Span) -> Self {
        let mode = if value > i128::from(i64::MAX) { ModeId::ULONG } else { ModeId::LONG };
        Self::constant(Constant::Discrete(value), mode, Class::Derived, span).literal_if(true)
    }

    /// Only a constant can be literal.
    pub fn literal_if(mut self, literal: bool) -> Self {
        self.literal = literal && self.value.constant().is_some();
        self
    }

    pub fn mode(&self) -> ModeId {
        self.value.mode
    }

    pub fn span(&self) -> Span {
        self.value.span
    }

    /// The representation of a constant discrete value.
    pub fn known(&self) -> Option<i128> {
        self.value.constant()?.discrete()
    }

    pub fn is_undefined(&self) -> bool {
        self.value.constant() == Some(&Constant::Undefined)
    }

    /// The value as a location that is only read.
    pub fn held(self) -> Location {
        match self.value.kind {
            ValueKind::Load(location) => *location,
            _ => Location {
                mode: self.mode(),
                span: self.span(),
                kind: LocationKind::Held(Box::new(self.value)),
            },
        }
    }
}

impl Regionality {
    pub fn intra_if(inside: bool) -> Self {
        if inside { Self::Intra } else { Self::Extra }
    }
}
