//! Conditional expressions (5.3.2).

use super::Condition;
use crate::checker::{Checker, all};
use crate::codes;
use crate::term::{Class, Operand, Regionality};
use chill_model::*;
use chill_source::Span;
use chill_syntax::ast::{Case, Expression};

/// What the alternatives of a conditional expression have in common.
struct Common {
    mode: ModeId,
    class: Class,
    regionality: Regionality,
    literal: bool,
    constant: bool,
}

impl<'a> Checker<'a> {
    pub(super) fn if_expression(
        &mut self,
        branches: &'a [(Expression, Expression)],
        otherwise: &'a Expression,
        context: Option<ModeId>,
        span: Span,
    ) -> Option<Operand> {
        let conditions = all(branches.iter().map(|(condition, _)| self.boolean(condition)));
        let alternatives = all(branches
            .iter()
            .map(|branch| &branch.1)
            .chain([otherwise])
            .map(|each| self.operand(each, context)));
        let (conditions, (mut values, common)) = (conditions?, self.unify(alternatives?, context)?);
        let literal = common.literal && conditions.iter().all(|condition| condition.literal);
        if let Some(known) = conditions
            .iter()
            .map(Operand::known)
            .collect::<Option<Vec<_>>>()
            .filter(|_| common.constant)
        {
            let chosen = known.iter().position(|&holds| holds == 1).unwrap_or(known.len());
            return Some(common.chosen(values.swap_remove(chosen), span).literal_if(literal));
        }
        let otherwise = Box::new(values.pop()?);
        let branches =
            conditions.into_iter().map(|condition| condition.value).zip(values).collect();
        Some(common.operand(ValueKind::If { branches, otherwise }, span))
    }

    pub(super) fn case_expression(
        &mut self,
        syntax: &'a Case<Expression>,
        context: Option<ModeId>,
        span: Span,
    ) -> Option<Operand> {
        let (selection, selectors_literal) =
            self.selection(syntax, |checker, each| checker.operand(each, context))?;
        let (rows, alternatives): (Vec<_>, Vec<_>) = selection.alternatives.into_iter().unzip();
        let (mut values, common) =
            self.unify(alternatives.into_iter().chain(selection.otherwise).collect(), context)?;
        let known = selection.selectors.iter().map(|(selector, range)| {
            selector.constant()?.discrete().filter(|&value| {
                range
                    .and_then(|range| self.modes().discrete(range))
                    .is_none_or(|range| range.contains(value))
            })
        });
        if let Some(known) = known.collect::<Option<Vec<_>>>().filter(|_| common.constant) {
            let accepts = |row: &Vec<Option<RangeSet>>| {
                row.iter().zip(&known).all(|(labels, &value)| {
                    labels.as_ref().is_none_or(|labels| labels.contains(value))
                })
            };
            let chosen = rows.iter().position(accepts).unwrap_or(rows.len());
            if chosen < values.len() {
                return Some(
                    common
                        .chosen(values.swap_remove(chosen), span)
                        .literal_if(common.literal && selectors_literal),
                );
            }
        }
        let otherwise = values.pop_if(|_| syntax.otherwise.is_some());
        let selection = Selection {
            selectors: selection.selectors,
            alternatives: rows.into_iter().zip(values).collect(),
            otherwise,
        };
        Some(common.operand(ValueKind::Case(Box::new(selection)), span))
    }

    /// Gives all alternatives one mode: that of the context or, for numbers and where there is none, their own.
    fn unify(
        &mut self,
        alternatives: Vec<Operand>,
        context: Option<ModeId>,
    ) -> Option<(Vec<Value>, Common)> {
        let regionality = self.common_regionality(&alternatives)?;
        let scalar = |mode: &ModeId| {
            matches!(self.modes()[*mode].kind, ModeKind::Discrete(_) | ModeKind::Float(_))
        };
        let (hint, sink) = (context.filter(scalar), context.filter(|mode| !scalar(mode)));
        // Where the context has just a hint to give, it still tells best which alternative is the odd one.
        let hint = hint.filter(|&mode| alternatives.iter().any(|each| self.compatible(mode, each)));
        for each in &alternatives {
            hint.map_or(Some(()), |mode| {
                self.require_compatible(&Operand { class: Class::Derived, ..each.clone() }, mode)
            })?;
        }
        let (class, mode) = match sink {
            Some(mode) => (Class::Value, self.sound(mode)?),
            None => self.common_class(&alternatives)?,
        };
        // Only the chosen alternative has to be a value of the mode, so the others are not held against it now.
        let open = if self.modes().string(mode).is_some() { self.dynamic_mode(mode) } else { mode };
        let any_integer = class == Class::Derived && self.is_integer(mode);
        let literal = alternatives.iter().all(|each| each.literal);
        let fitted = all(alternatives.into_iter().map(|each| {
            if any_integer { Some(each) } else { self.fit(each, open, Condition::Dynamic) }
        }))?;
        let constant = fitted.iter().all(|each| each.value.constant().is_some());
        Some((
            fitted.into_iter().map(|each| each.value).collect(),
            Common { mode, class, regionality, literal, constant },
        ))
    }

    fn common_class(&mut self, alternatives: &[Operand]) -> Option<(Class, ModeId)> {
        let mut leading =
            alternatives.iter().find(|each| each.class != Class::Null).or(alternatives.first())?;
        for each in alternatives {
            let (class, mode) = self.resulting_class(leading, each, each.span())?;
            if (class, mode) != (leading.class, self.modes().root(leading.mode())) {
                leading = each;
            }
        }
        let mode = self.modes().root(leading.mode());
        let length = self.static_length(leading);
        if self.modes().string(mode).is_none()
            || length.is_some()
                && alternatives.iter().all(|each| self.static_length(each) == length)
        {
            return Some((leading.class, mode));
        }
        let longest = alternatives.iter().map(|each| self.modes().extent(each.mode())).max()?;
        let fixed = self.unvarying(mode);
        let limit = self.resized(fixed, longest);
        Some((leading.class, self.dynamic_mode(limit)))
    }

    /// The values of a tuple or conditional expression are all on one side of a region's edge.
    pub(super) fn common_regionality<'o>(
        &mut self,
        operands: impl IntoIterator<Item = &'o Operand>,
    ) -> Option<Regionality> {
        let mut placed = operands.into_iter().filter(|each| each.regionality != Regionality::Nil);
        let Some(first) = placed.next() else { return Some(Regionality::Nil) };
        let Some(other) = placed.find(|each| each.regionality != first.regionality) else {
            return Some(first.regionality);
        };
        self.error(
            codes::REGIONALITY,
            other.span(),
            "one of these references leads into the region, and the other out of it",
        )
        .related(first.span(), "the other one");
        None
    }
}

impl Common {
    fn operand(&self, kind: ValueKind, span: Span) -> Operand {
        Operand { regionality: self.regionality, ..Operand::new(kind, self.mode, self.class, span) }
    }

    /// A constant keeps its own mode, which may say more.
    fn chosen(&self, value: Value, span: Span) -> Operand {
        Operand { value: Value { span, ..value }, ..self.operand(ValueKind::Target, span) }
    }
}
