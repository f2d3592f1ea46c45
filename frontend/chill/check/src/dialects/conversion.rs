//! `mode (x)` before there was `mode # (x)`: 4.2.13 and 5.2.11 of the editions of 1984 and 1988.

use super::monadic;
use crate::checker::Checker;
use crate::term::{Class, Operand, Place, Term};
use chill_model::*;
use chill_source::Span;
use chill_syntax::Rule;
use chill_syntax::ast::Expression;

impl<'a> Checker<'a> {
    pub(crate) fn conversion(
        &mut self,
        mode: ModeId,
        syntax: &'a Expression,
        span: Span,
    ) -> Option<Term> {
        let term = self.term(syntax, Some(self.modes().root(mode)))?;
        if !self.has(Rule::LocationConversions, span) {
            let operand = self.operand_of(term, syntax.span)?;
            return self.convert(mode, operand, span).map(Term::Operand);
        }
        let operand = match term {
            Term::Place(place) if self.is_relabelled(&place, mode) => {
                let kind = LocationKind::Reinterpret(Box::new(place.location));
                return Some(Term::Place(Place::new(kind, mode, span, place.regionality)));
            }
            term => self.operand_of(term, syntax.span)?,
        };
        self.old_expression_conversion(mode, operand, span).map(Term::Operand)
    }

    /// Of the older dialects only GNU's has floating point modes, so in the others they convert as in 1999.
    fn is_relabelled(&self, place: &Place, mode: ModeId) -> bool {
        let modes = self.modes();
        let has_float = modes.float(mode).or(modes.float(place.mode())).is_some();
        place.unreferable.is_none()
            && !modes[place.mode()].dynamic
            && modes[place.mode()].size.bytes == modes[mode].size.bytes
            && (!has_float || self.has(Rule::GnuNumbers, place.span()))
    }

    fn old_expression_conversion(
        &mut self,
        mode: ModeId,
        operand: Operand,
        span: Span,
    ) -> Option<Operand> {
        let operand = if self.is_integer(mode) { self.as_number(operand) } else { operand };
        let is_integer = self.is_integer(operand.mode());
        let plain = match self.modes()[mode].kind {
            ModeKind::Ref(_) | ModeKind::Ptr if is_integer => {
                let address = monadic(Monadic::Convert, operand.value, ModeId::LONG);
                return Some(Operand::new(
                    monadic(Monadic::Reinterpret, address, mode).kind,
                    mode,
                    Class::Value,
                    span,
                ));
            }
            ModeKind::Time if is_integer => Operand { class: Class::Derived, ..operand },
            _ => operand,
        };
        let operand = if self.modes().string(plain.mode()).is_some_and(|string| string.length != 1)
        {
            plain
        } else {
            self.adapted(plain, mode)
        };
        let is_scalar = |mode| {
            matches!(
                self.modes()[mode].kind,
                ModeKind::Discrete(_) | ModeKind::Float(_) | ModeKind::Duration
            )
        };
        let sizes = [mode, operand.mode()].map(|mode| self.modes()[mode].size.bytes);
        let is_plain_number = operand.class == Class::Derived && self.is_integer(operand.mode());
        let keeps_bits = !(is_scalar(mode) && is_scalar(operand.mode()))
            && (sizes[0] == sizes[1] || is_plain_number)
            && !self.modes()[mode].properties.non_value;
        if keeps_bits
            && !self.compatible(mode, &Operand { class: Class::Derived, ..operand.clone() })
        {
            return self.relabel(operand, mode, span);
        }
        self.convert(mode, operand, span)
    }
}
