//! Stepping through a set with holes (V.3), by way of a set that has the same elements and none.

use super::monadic;
use crate::checker::Checker;
use crate::term::Operand;
use chill_model::*;
use chill_source::Span;
use chill_syntax::Rule;

/// The elements of a set with holes, each paired with its position.
pub(crate) struct Positions {
    set: ModeId,
    pub mode: ModeId,
    pairs: Vec<(i128, i128)>,
}

impl Positions {
    pub fn of(&self, element: Value) -> Value {
        mapped(element, self.pairs.iter().copied(), self.mode)
    }

    pub fn element(&self, position: Value) -> Value {
        mapped(position, self.pairs.iter().map(|&(value, position)| (position, value)), self.set)
    }
}

fn mapped(
    from: Value,
    mut pairs: impl Iterator<Item = (i128, i128)> + Clone,
    mode: ModeId,
) -> Value {
    let (span, all) = (from.span, pairs.clone());
    let constant =
        |value| Value { kind: ValueKind::Constant(Constant::Discrete(value)), mode, span };
    if let Some(&Constant::Discrete(known)) = from.constant()
        && let Some(pair) = pairs.find(|pair| pair.0 == known)
    {
        return constant(pair.1);
    }
    let alternatives =
        all.map(|(key, value)| (vec![Some(RangeSet::range(key, key))], constant(value))).collect();
    let selection = Selection { selectors: vec![(from, None)], alternatives, otherwise: None };
    Value { kind: ValueKind::Case(Box::new(selection)), mode, span }
}

impl Checker<'_> {
    /// None, and no error, unless this is a numbered set, or a range of one, whose holes are skipped here.
    pub(crate) fn positions(&mut self, set: ModeId, at: Span) -> Option<Positions> {
        let elements = &self
            .modes()
            .discrete(set)?
            .numbered_set()
            .filter(|_| self.has(Rule::SkippedHoles, at))?
            .elements;
        let pairs = elements.iter().map(|element| element.value).zip(0..).collect();
        let dense = elements
            .iter()
            .zip(0..)
            .map(|(element, value)| SetElement { value, ..*element })
            .collect();
        let mode = self.program.modes.add(ModeKind::Discrete(Discrete::set(dense, false)));
        Some(Positions { set, mode, pairs })
    }

    /// SUCC or PRED.
    pub(crate) fn step_over_holes(
        &mut self,
        operator: Monadic,
        operand: Operand,
        positions: &Positions,
        span: Span,
    ) -> Option<Operand> {
        let (class, literal) = (operand.class, operand.literal);
        let position = Operand { value: positions.of(operand.value), ..operand };
        let next = match position.known() {
            Some(_) => self.operation(operator, class, positions.mode, position, span)?.value,
            None => monadic(operator, position.value, positions.mode),
        };
        Some(
            Operand::new(positions.element(next).kind, positions.set, class, span)
                .literal_if(literal),
        )
    }
}
