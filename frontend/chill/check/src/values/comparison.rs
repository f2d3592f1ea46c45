//! Relational and membership operators (5.3.5).

use super::fold::{self};
use super::operator::Written;
use crate::checker::Checker;
use crate::codes;
use crate::term::{Class, Operand};
use chill_model::*;
use chill_source::Span;
use chill_syntax::ast::{self, Expression, ExpressionKind};

impl<'a> Checker<'a> {
    pub(super) fn comparison(
        &mut self,
        operator: Comparison,
        written: Written,
        left: Operand,
        right: Operand,
    ) -> Option<Operand> {
        self.resulting_class(&left, &right, written.at)?;
        if !matches!(operator, Comparison::Equal | Comparison::NotEqual) {
            self.require_operands(
                written,
                [&left, &right],
                "discrete, floating point, timing, string and powerset values",
                |checker, mode| {
                    use ModeKind::*;
                    matches!(
                        checker.modes()[mode].kind,
                        Discrete(_) | Float(_) | Duration | Time | String(_) | Powerset { .. }
                    )
                },
            )?;
        }
        let is_tuple = |operand: &&Operand| {
            matches!(operand.value.kind, ValueKind::ArrayTuple(_) | ValueKind::StructTuple(_))
        };
        if let Some(tuple) = [&left, &right]
            .into_iter()
            .filter(is_tuple)
            .find(|tuple| self.modes()[tuple.mode()].dynamic)
        {
            return self.fail(
                codes::NEEDS_MODE,
                tuple.span(),
                "this tuple cannot take its size from a value whose size is not known",
            );
        }
        let (left_mode, right_mode) = (left.mode(), right.mode());
        let (left, right) =
            (self.rounded_like(left, right_mode), self.rounded_like(right, left_mode));
        let folded = left
            .value
            .constant()
            .zip(right.value.constant())
            .and_then(|(left, right)| fold::comparison(operator, left, right));
        let operation = ValueKind::Compare {
            operator,
            left: Box::new(left.value),
            right: Box::new(right.value),
        };
        self.settle(
            folded.map(|holds| Ok(Constant::boolean(holds))),
            operation,
            Class::Derived,
            ModeId::BOOL,
            written.whole,
        )
    }

    /// A float literal has the precision of what it is compared with, so that `x = 0.1` holds after `x := 0.1`.
    fn rounded_like(&self, mut operand: Operand, other: ModeId) -> Operand {
        if let (Class::Derived, ValueKind::Constant(Constant::Float(value)), Some(float)) =
            (operand.class, &mut operand.value.kind, self.modes().float(other))
            && float.width.round(*value).is_finite()
        {
            *value = float.width.round(*value);
        }
        operand
    }

    pub(super) fn membership(
        &mut self,
        element: &'a Expression,
        set: &'a Expression,
    ) -> Option<Operand> {
        let span = element.span.to(set.span);
        if let ExpressionKind::Tuple { mode: None, items } = &set.kind {
            let element = self.discrete(element, None)?;
            return self.membership_in_list(element, items, set.span, span);
        }
        let powerset = self.operand_of_kind(set, "a powerset", |checker, mode| {
            checker.modes().member(mode).is_some()
        });
        let member = powerset.as_ref().and_then(|powerset| self.modes().member(powerset.mode()));
        let element = self.compatible_operand(element, member.unwrap_or(ModeId::ERROR))?;
        Some(member_of(element, powerset?, span))
    }

    /// `x IN [a, b : c]`, where the powerset is of whatever mode `x` has.
    fn membership_in_list(
        &mut self,
        element: Operand,
        items: &'a [ast::TupleItem],
        list: Span,
        span: Span,
    ) -> Option<Operand> {
        const LARGEST: u64 = 1 << 16;
        let root = self.modes().root(element.mode());
        let mode = self.program.modes.add(ModeKind::Powerset { member: root });
        let powerset = self.powerset_tuple(mode, root, items, list)?;
        if let (None, Some(Constant::Powerset(members))) =
            (element.known(), powerset.value.constant())
        {
            let answer = |holds| Value {
                kind: ValueKind::Constant(Constant::boolean(holds)),
                mode: ModeId::BOOL,
                span,
            };
            let alternatives = vec![(vec![Some(members.clone())], answer(true))];
            let selection = Selection {
                selectors: vec![(element.value, None)],
                alternatives,
                otherwise: Some(answer(false)),
            };
            return Some(Operand::new(
                ValueKind::Case(Box::new(selection)),
                ModeId::BOOL,
                Class::Derived,
                span,
            ));
        }
        let feasible =
            powerset.value.constant().is_some() || self.modes().value_count(root) <= LARGEST;
        self.require(
            feasible,
            codes::NEEDS_MODE,
            list,
            "nothing here says which powerset mode this tuple has",
        )?;
        Some(member_of(element, powerset, span))
    }
}

fn member_of(element: Operand, powerset: Operand, span: Span) -> Operand {
    let kind = match (element.known(), powerset.value.constant()) {
        (Some(value), Some(Constant::Powerset(members))) => {
            ValueKind::Constant(Constant::boolean(members.contains(value)))
        }
        _ => ValueKind::Member {
            element: Box::new(element.value),
            powerset: Box::new(powerset.value),
        },
    };
    Operand::new(kind, ModeId::BOOL, Class::Derived, span)
}
