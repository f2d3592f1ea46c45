//! UPPER, LOWER and LENGTH (6.20.3).

use crate::checker::Checker;
use crate::codes;
use crate::term::{Class, Operand, Term};
use chill_model::*;
use chill_source::Span;
use chill_syntax::Rule;
use chill_syntax::ast::Expression;

/// What one of these routines is applied to.
struct Subject {
    mode: ModeId,
    /// None for a mode name.
    location: Option<Location>,
    strong: bool,
}

impl<'a> Checker<'a> {
    fn subject(&mut self, syntax: &'a Expression) -> Option<Subject> {
        // Where only the mode is wanted, what the location's own checks would do is of no account.
        let outer = std::mem::take(&mut self.at.constant);
        let term = self.term(syntax, None);
        self.at.constant = outer;
        Some(match term? {
            Term::Mode(mode) => Subject { mode, location: None, strong: true },
            Term::Device(device) => {
                Subject { mode: device.place.mode, location: None, strong: true }
            }
            Term::Place(place) => {
                Subject { mode: place.mode(), location: Some(place.location), strong: true }
            }
            term => {
                let operand = self.operand_of(term, syntax.span)?;
                let operand = if operand.class == Class::Value {
                    operand
                } else {
                    self.element_as_string(operand)
                };
                Subject {
                    mode: operand.mode(),
                    strong: operand.class == Class::Value,
                    location: Some(operand.held()),
                }
            }
        })
    }

    pub(super) fn bound(
        &mut self,
        syntax: &'a Expression,
        upper: bool,
        span: Span,
    ) -> Option<Operand> {
        let Subject { mode, location, strong } = self.subject(syntax)?;
        let dynamic = location.filter(|_| upper && self.modes()[mode].dynamic);
        let literal = |constant, mode| {
            Some(Operand::constant(constant, mode, Class::Value, span).literal_if(true))
        };
        let range = match (&self.modes()[mode].kind, dynamic) {
            (ModeKind::String(_), Some(location)) => {
                return Some(Operand::new(
                    last_index(location, 0).kind,
                    ModeId::LONG,
                    Class::Derived,
                    span,
                ));
            }
            (ModeKind::String(string), None) => {
                return Some(Operand::integer(
                    if upper { i128::from(string.length) - 1 } else { 0 },
                    span,
                ));
            }
            (ModeKind::Array(array), Some(location)) => {
                let operand = Box::new(last_index(location, self.modes().bounds(array.index).0));
                return Some(Operand::new(
                    ValueKind::Monadic { operator: Monadic::Convert, operand },
                    array.index,
                    Class::Value,
                    span,
                ));
            }
            (ModeKind::Array(array), None) => Some(array.index),
            (ModeKind::Float(float), _) if strong => {
                return literal(Constant::Float(if upper { float.high } else { float.low }), mode);
            }
            (ModeKind::Discrete(_), _) if strong => Some(mode),
            (ModeKind::Powerset { member }, _) if self.has(Rule::GnuLeniency, span) => {
                Some(*member)
            }
            _ => self.access_of(mode).and_then(|access| access.index),
        };
        let Some(range) = range else {
            let message = match strong {
                true => format!("{} has no bounds", self.describe(mode)),
                false => {
                    format!("{} has no mode of its own, and so no bounds", self.quote(syntax.span))
                }
            };
            self.error_about(codes::OPERAND, syntax.span, message, &[mode])
                .hint("UPPER and LOWER apply to arrays, strings, discrete and floating point modes, and indexed files");
            return None;
        };
        let (low, high) = self.modes().bounds(range);
        literal(Constant::Discrete(if upper { high } else { low }), range)
    }

    pub(super) fn length(&mut self, syntax: &'a Expression, span: Span) -> Option<Operand> {
        let Subject { mode, location, .. } = self.subject(syntax)?;
        let measured = |location| {
            Some(Operand::new(
                ValueKind::Length(Box::new(location)),
                ModeId::LONG,
                Class::Derived,
                span,
            ))
        };
        let length = match (self.modes()[mode].kind.clone(), location) {
            (ModeKind::String(string), Some(location))
                if string.varying || self.modes()[mode].dynamic =>
            {
                match &location.kind {
                    LocationKind::Held(value)
                        if let Some(Constant::String(elements)) = value.constant() =>
                    {
                        Some(elements.len() as u64)
                    }
                    _ => return measured(location),
                }
            }
            (ModeKind::String(string), _) => Some(string.length),
            (ModeKind::Text(text), Some(location)) => {
                let call = io::IoCall::TextAttribute(io::TextAttribute::Record, location);
                let record = Value {
                    kind: ValueKind::Io(Box::new(call)),
                    mode: self.reference_to(text.record),
                    span,
                };
                return measured(Location {
                    kind: LocationKind::Dereference(Box::new(record)),
                    mode: text.record,
                    span,
                });
            }
            (ModeKind::Text(text), None) => Some(self.modes().extent(text.record)),
            (ModeKind::Event { length } | ModeKind::Buffer { length, .. }, _) => length,
            _ => None,
        };
        length.map(|length| Operand::integer(length.into(), span)).or_else(|| {
            let hint = match self.modes().array(mode) {
                Some(_) => "an array has `NUM (UPPER (a)) - NUM (LOWER (a)) + 1` elements",
                None => "LENGTH applies to strings and texts, and to events and buffers that are declared with a length",
            };
            self.error_about(codes::OPERAND, syntax.span, format!("{} has no length", self.describe(mode)), &[mode]).hint(hint);
            None
        })
    }
}

/// The number of the last element of a dynamic string or array.
fn last_index(location: Location, low: i128) -> Value {
    let span = location.span;
    let extent = Value { kind: ValueKind::Extent(Box::new(location)), mode: ModeId::LONG, span };
    offset(extent, low - 1)
}

/// An integer plus a constant.
pub(super) fn offset(value: Value, by: i128) -> Value {
    let span = value.span;
    let (operator, by) = if by < 0 { (Arithmetic::Subtract, -by) } else { (Arithmetic::Add, by) };
    let right = Operand::integer(by, span).value;
    let mode = if right.mode == ModeId::ULONG || value.mode == ModeId::ULONG {
        ModeId::ULONG
    } else {
        ModeId::LONG
    };
    Value {
        kind: ValueKind::Arithmetic { operator, left: Box::new(value), right: Box::new(right) },
        mode,
        span,
    }
}
