//! Location, expression and representation conversions (4.2.13, 5.2.11, 5.2.12).

use super::Condition;
use crate::checker::{Checker, counted};
use crate::codes;
use crate::modes::Relation;
use crate::term::{Class, Operand, Place, Term};
use chill_model::*;
use chill_source::Span;
use chill_syntax::ast::{Expression, Name};

/// The largest constant that is taken apart into bytes to be relabelled.
const LARGEST_RELABELLED: u64 = 1 << 16;

impl<'a> Checker<'a> {
    /// `mode # (operand)`
    pub(super) fn reinterpret(
        &mut self,
        name: Name,
        syntax: &'a Expression,
        span: Span,
    ) -> Option<Term> {
        let (mode, term) = (self.mode_name(name), self.term(syntax, None));
        let (mode, term) = (mode?, term?);
        match term {
            Term::Place(place) if !self.modes()[place.mode()].dynamic => {
                self.require_referable(&place)?;
                self.require_same_size(mode, place.mode(), span)?;
                Some(Term::Place(Place::new(
                    LocationKind::Reinterpret(Box::new(place.location)),
                    mode,
                    span,
                    place.regionality,
                )))
            }
            term => {
                let operand = self.operand_of(term, syntax.span)?;
                self.require_values(mode, name.span)?;
                self.relabel(operand, mode, span).map(Term::Operand)
            }
        }
    }

    fn require_values(&mut self, mode: ModeId, span: Span) -> Option<()> {
        if self.modes()[mode].properties.non_value {
            return self.fail(
                codes::NON_VALUE,
                span,
                format!("{} has no values to convert to", self.describe(mode)),
            );
        }
        self.storable(mode, span).map(drop)
    }

    fn require_same_size(&mut self, mode: ModeId, from: ModeId, span: Span) -> Option<()> {
        let [to_bytes, from_bytes] = [mode, from].map(|mode| self.modes()[mode].size.bytes);
        let message = match self.modes()[from].dynamic {
            true => format!(
                "the size of {} is not known, so it cannot be relabelled",
                self.describe(from)
            ),
            false if to_bytes == from_bytes => return Some(()),
            false => format!(
                "{} takes {}, but {} takes {from_bytes}",
                self.describe(mode),
                counted(to_bytes, "byte"),
                self.describe(from)
            ),
        };
        self.error_about(codes::CONVERSION, span, message, &[mode, from]);
        None
    }

    /// The same bytes under another mode.
    pub(crate) fn relabel(
        &mut self,
        mut operand: Operand,
        mode: ModeId,
        span: Span,
    ) -> Option<Operand> {
        let bytes = self.modes()[mode].size.bytes;
        if operand.class == Class::Derived && self.is_number(operand.mode()) {
            operand = self.sized_number(operand, bytes)?;
        }
        self.require_same_size(mode, operand.mode(), span)?;
        let folded = match operand.value.constant() {
            Some(constant @ (Constant::Null | Constant::Address { .. }))
                if matches!(self.modes()[mode].kind, ModeKind::Ref(_) | ModeKind::Ptr) =>
            {
                Some(constant.clone())
            }
            constant => constant
                .filter(|_| bytes <= LARGEST_RELABELLED)
                .and_then(|constant| self.modes().relabel(constant, operand.mode(), mode)),
        };
        let regionality = operand.regionality;
        let kind =
            folded.map_or_else(|| monadic(Monadic::Reinterpret, operand), ValueKind::Constant);
        Some(self.strong(kind, mode, regionality, span))
    }

    /// A plain number has no size of its own, so it takes the one that is asked for.
    fn sized_number(&mut self, operand: Operand, bytes: u64) -> Option<Operand> {
        let signed = operand.known().is_none_or(|value| value < 0);
        let mode = match (self.is_integer(operand.mode()), bytes, signed) {
            (true, 1, true) => ModeId::BYTE,
            (true, 1, false) => ModeId::UBYTE,
            (true, 2, true) => ModeId::SHORT,
            (true, 2, false) => ModeId::USHORT,
            (true, 4, true) => ModeId::INT,
            (true, 4, false) => ModeId::UINT,
            (false, 4, _) => ModeId::SHORT_FLOAT,
            _ => return Some(operand),
        };
        let span = operand.span();
        let fitted = self.fit(operand, mode, Condition::Static)?;
        Some(if fitted.mode() == mode {
            fitted
        } else {
            Operand::new(monadic(Monadic::Assign, fitted), mode, Class::Value, span)
        })
    }

    /// `mode (operand)`
    pub(crate) fn convert(
        &mut self,
        mode: ModeId,
        operand: Operand,
        span: Span,
    ) -> Option<Operand> {
        self.require_values(mode, span)?;
        let (from, regionality) = (operand.mode(), operand.regionality);
        let scalar =
            |mode| self.modes().discrete(mode).is_some() || self.modes().float(mode).is_some();
        let lasting = |duration: ModeId, integer| {
            matches!(self.modes()[duration].kind, ModeKind::Duration) && self.is_integer(integer)
        };
        let numeric = scalar(mode)
            && scalar(from)
            && (self.is_number(mode) && self.is_number(from)
                || self.modes().float(mode).or(self.modes().float(from)).is_none());
        if numeric || lasting(mode, from) || lasting(from, mode) {
            return self.convert_number(operand, mode, Class::Value, span);
        }
        // Without its novelty, a value of a similar mode needs only the assignment conditions.
        let plain = Operand {
            class: if operand.class == Class::Value { Class::Derived } else { operand.class },
            ..operand
        };
        let kind = if self.compatible(mode, &plain) {
            let fitted = self.fit(plain, mode, Condition::Static)?;
            fitted
                .value
                .constant()
                .cloned()
                .map_or_else(|| monadic(Monadic::Assign, fitted), ValueKind::Constant)
        } else if self.same_origin(mode, from) {
            self.reparameterized(plain, mode)
        } else if self.is_plain_bits(mode) && self.is_plain_bits(from) {
            return self.relabel(Operand { class: operand.class, ..plain }, mode, span);
        } else {
            let message = format!(
                "{} cannot be converted to {}",
                self.describe_operand(&plain),
                self.describe(mode)
            );
            self.error_about(codes::CONVERSION, span, message, &[mode, from]);
            return None;
        };
        Some(self.strong(kind, mode, regionality, span))
    }

    /// Between discrete, floating point and duration modes.
    pub(super) fn convert_number(
        &mut self,
        operand: Operand,
        mode: ModeId,
        class: Class,
        span: Span,
    ) -> Option<Operand> {
        let to_float = self.modes().float(mode).is_some();
        let folded = operand.value.constant().and_then(|constant| match *constant {
            Constant::Discrete(value) if to_float => Some(Constant::Float(value as f64)),
            Constant::Float(value) if !to_float => {
                Some(Constant::Discrete(value.round_ties_even() as i128))
            }
            Constant::Discrete(_) | Constant::Float(_) => Some(constant.clone()),
            _ => None,
        });
        let [to_duration, from_duration] = [mode, operand.mode()]
            .map(|mode| matches!(self.modes()[mode].kind, ModeKind::Duration));
        if let Some(constant) = folded {
            let in_range = !to_duration
                || constant.discrete().is_some_and(|value| (0..=i64::MAX.into()).contains(&value));
            let failure = match super::fold::within(self.modes(), constant, mode, false) {
                Ok(constant) if in_range => {
                    return Some(Operand::constant(constant, mode, class, span));
                }
                Err(failure) if !from_duration => failure.exception(),
                _ => "RANGEFAIL",
            };
            let message = format!(
                "{} is not a value of {}",
                self.quote(operand.span()),
                self.describe_with_bounds(mode)
            );
            self.fails_early(codes::CONSTANT_FAILS, failure, span, message)?;
        }
        Some(Operand::new(monadic(Monadic::Convert, operand), mode, class, span))
    }

    /// Whether one is a variant structure and the other is made from a similar one.
    fn same_origin(&mut self, a: ModeId, b: ModeId) -> bool {
        let origins = [a, b].map(|mode| {
            self.modes().structure(mode).cloned().map(|structure| {
                self.program.modes.add(ModeKind::Struct { structure, parameters: None })
            })
        });
        let [Some(a), Some(b)] = origins else { return false };
        self.related(a, b, Relation::Similar)
    }

    fn reparameterized(&self, operand: Operand, mode: ModeId) -> ValueKind {
        if let (Some(constant @ Constant::Struct(fields)), Some(structure)) =
            (operand.value.constant(), self.modes().structure(mode))
        {
            let wanted = self.modes().parameters(mode).into_iter().flat_map(|values| values.iter());
            if structure.parameters.iter().zip(wanted).all(|(parameter, &value)| {
                parameter.tag.is_none_or(|tag| fields[tag].discrete() == Some(value))
            }) {
                return ValueKind::Constant(constant.clone());
            }
        }
        monadic(Monadic::Convert, operand)
    }

    /// The modes between which a conversion that Z.200 leaves open keeps the bits.
    fn is_plain_bits(&self, mode: ModeId) -> bool {
        match self.modes()[mode].kind {
            ModeKind::String(string) => string.element == StringElement::Bool && !string.varying,
            ModeKind::Discrete(_)
            | ModeKind::Powerset { .. }
            | ModeKind::Ref(_)
            | ModeKind::Ptr => true,
            _ => false,
        }
    }
}

fn monadic(operator: Monadic, operand: Operand) -> ValueKind {
    ValueKind::Monadic { operator, operand: Box::new(operand.value) }
}
