//! Assignment actions (6.2).

use crate::checker::{Checker, all};
use crate::codes;
use crate::modes::Relation;
use crate::term::{Operand, Place, Term};
use crate::values::Condition;
use chill_model::*;
use chill_source::Span;
use chill_syntax::ast::{Dyadic, Expression, ExpressionKind};

impl<'a> Checker<'a> {
    pub(super) fn assignment(
        &mut self,
        targets: &'a [Expression],
        syntax: &'a Expression,
    ) -> Option<ActionKind> {
        let terms: Vec<_> = targets.iter().map(|target| self.term(target, None)).collect();
        if let [Some(Term::Device(device))] = &terms[..] {
            return self.write_register((**device).clone(), None, syntax);
        }
        let places =
            all(terms.into_iter().zip(targets).map(|(term, at)| self.target(term?, at.span)));
        let mode =
            places.as_ref().and_then(|places| places.first()).map_or(ModeId::ERROR, Place::mode);
        // Only a single assignment gives a tuple its mode (5.2.5).
        let is_tuple = matches!(syntax.kind, ExpressionKind::Tuple { .. });
        let reported = self.diagnostics.len();
        let Some(places) = places else {
            self.term(syntax, Some(mode));
            return None;
        };
        let source = self.term(syntax, Some(mode).filter(|_| targets.len() == 1 || !is_tuple))?;
        if let ([target], Term::Place(object)) = (&places[..], &source)
            && self.assigns_dynamically(target, object)
        {
            self.load(object.clone())?;
            return self.dynamic_assignment(target.clone(), object.location.clone());
        }
        let operand = self.value_of(source, syntax.span)?;
        for other in &places[1..] {
            if !self.related(mode, other.mode(), Relation::Equivalent) {
                let message = format!(
                    "locations that are assigned together need one mode, but these are {} and {}",
                    self.describe(mode),
                    self.describe(other.mode())
                );
                self.error_about(codes::MISMATCH, other.span(), message, &[mode, other.mode()])
                    .hint("assign to them one at a time");
                return None;
            }
        }
        let value = self.stored(operand, &places, reported)?;
        Some(ActionKind::Assign {
            targets: places.into_iter().map(|place| self.whole_object(place.location)).collect(),
            value,
        })
    }

    pub(super) fn update(
        &mut self,
        target: &'a Expression,
        operator: Dyadic,
        at: Span,
        syntax: &'a Expression,
    ) -> Option<ActionKind> {
        let place = match self.term(target, None) {
            Some(Term::Device(device)) => {
                return self.write_register(*device, Some((operator, at)), syntax);
            }
            term => term.and_then(|term| self.target(term, target.span)),
        };
        let context = place.as_ref().map_or(ModeId::ERROR, |place| self.modes().root(place.mode()));
        let right =
            self.operand(syntax, Some(context).filter(|_| operator != Dyadic::Concatenate))?;
        let (place, reported) = (place?, self.diagnostics.len());
        let current = self.strong(ValueKind::Target, place.mode(), place.regionality, place.span());
        let result = self.combine(operator, at, current, right)?;
        let value = self.stored(result, std::slice::from_ref(&place), reported)?;
        Some(ActionKind::Update { target: place.location, value })
    }

    fn target(&mut self, term: Term, span: Span) -> Option<Place> {
        let place = self.place_of_term(term, span)?;
        self.require_assignable(&place).map(|()| place)
    }

    /// A value as it goes into locations of equivalent modes. An error after the mark also shows their declaration.
    fn stored(&mut self, operand: Operand, places: &[Place], mark: usize) -> Option<Value> {
        let (span, operand) = (operand.span(), self.adapted(operand, places[0].mode()));
        let fitted = places.iter().try_fold(operand, |operand, place| {
            self.require_safe(&operand, place.regionality)?;
            self.require_compatible(&operand, place.mode()).map(|()| operand)
        });
        let fitted =
            fitted.and_then(|operand| self.fit(operand, places[0].mode(), Condition::Dynamic));
        if let Some((name, declared)) =
            self.declaration_of(&places[0].location).filter(|_| fitted.is_none())
        {
            self.relate_last(mark, span, declared, format!("`{name}` is declared here"));
        }
        Some(fitted?.value)
    }
}
