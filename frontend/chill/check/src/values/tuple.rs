//! Powerset and array tuples (5.2.5).

use super::Condition;
use crate::checker::{Checker, all, counted, optional};
use crate::codes;
use crate::term::{Class, Operand, Regionality};
use chill_model::*;
use chill_source::Span;
use chill_syntax::ast::{CaseLabel, CaseLabelList, Expression, Name, TupleItem};

impl<'a> Checker<'a> {
    pub(super) fn tuple(
        &mut self,
        name: Option<Name>,
        items: &'a [TupleItem],
        context: Option<ModeId>,
        span: Span,
    ) -> Option<Operand> {
        let mode = match (name, context) {
            (Some(name), _) => self.mode_name(name)?,
            (None, Some(mode)) => self.sound(mode)?,
            (None, None) => {
                return self.fail(
                    codes::NEEDS_MODE,
                    span,
                    "nothing here says which mode this tuple has",
                );
            }
        };
        if self.modes()[mode].properties.non_value {
            return self.fail(
                codes::NON_VALUE,
                span,
                format!("{} has no values, so it has no tuples", self.describe(mode)),
            );
        }
        self.storable(mode, span)?;
        match self.modes()[mode].kind.clone() {
            ModeKind::Powerset { member } => self.powerset_tuple(mode, member, items, span),
            ModeKind::Array(array) => self.array_tuple(mode, array, items, span),
            ModeKind::Struct { structure, .. } => {
                self.structure_tuple(mode, &structure, items, span)
            }
            _ => {
                let message = format!(
                    "a tuple is a powerset, array or structure, but {} is expected here",
                    self.describe(mode)
                );
                self.error_about(codes::TUPLE, span, message, &[mode])
                    .hint("give a value of that mode; an element is written `a (i)`");
                None
            }
        }
    }

    pub(super) fn misplaced_item<T>(&mut self, item: &TupleItem, message: &str) -> Option<T> {
        let span = match item {
            TupleItem::Value(value) => value.span,
            TupleItem::Range(first, last) => first.span.to(last.span),
            TupleItem::Labelled(labels, value) => labels.span.to(value.span),
            TupleItem::Fields(names, value) => {
                names.first().map_or(value.span, |name| name.span.to(value.span))
            }
        };
        self.error(codes::TUPLE, span, message).hint("write `[a, b]`, `[(index): a]` for an array, `[.field: a]` for a structure, or `[a : b]` for a powerset");
        None
    }

    pub(super) fn powerset_tuple(
        &mut self,
        mode: ModeId,
        member: ModeId,
        items: &'a [TupleItem],
        span: Span,
    ) -> Option<Operand> {
        let ranges = all(items.iter().map(|item| {
            let (first, last) = match item {
                TupleItem::Value(only) => (only, None),
                TupleItem::Range(first, last) => (first, Some(last)),
                TupleItem::Labelled(CaseLabelList { labels, .. }, last) => match &labels[..] {
                    [CaseLabel::Single(first)] => (first, Some(last)),
                    _ => {
                        return self
                            .misplaced_item(item, "the members of a powerset have no labels");
                    }
                },
                TupleItem::Fields(..) => {
                    return self.misplaced_item(item, "a powerset has no fields");
                }
            };
            let (first, last) = (
                self.compatible_operand(first, member),
                optional(last, |last| self.compatible_operand(last, member)),
            );
            first.zip(last)
        }))?;
        let known = ranges
            .iter()
            .map(|(first, last)| first.known().zip(last.as_ref().unwrap_or(first).known()));
        if let Some(members) = known.collect::<Option<RangeSet>>() {
            let (low, high) = self.modes().bounds(member);
            let Some(outside) = members.difference(&RangeSet::range(low, high)).first() else {
                let members = members.intersection(&self.modes().discrete(member)?.named_values());
                return Some(Operand::constant(
                    Constant::Powerset(members),
                    mode,
                    Class::Value,
                    span,
                ));
            };
            let message = format!(
                "{} is outside {}",
                self.show(outside, member),
                self.describe_with_bounds(member)
            );
            self.fails_early(codes::OUT_OF_RANGE, "RANGEFAIL", span, message)?;
        }
        let ranges = ranges
            .into_iter()
            .map(|(first, last)| (first.value, last.map(|last| last.value)))
            .collect();
        Some(Operand::new(ValueKind::PowersetTuple(ranges), mode, Class::Value, span))
    }

    fn array_tuple(
        &mut self,
        mut mode: ModeId,
        array: Array,
        items: &'a [TupleItem],
        span: Span,
    ) -> Option<Operand> {
        let labelled = matches!(items.first(), Some(TupleItem::Labelled(..)));
        let entries = items.iter().map(|item| match item {
            TupleItem::Value(value) if !labelled => Some((None, value)),
            TupleItem::Labelled(labels, value) if labelled => Some((Some(labels), value)),
            TupleItem::Value(_) | TupleItem::Labelled(..) => self.misplaced_item(
                item,
                "either every value of an array tuple has labels, or none has",
            ),
            _ => self.misplaced_item(item, "the labels of an array tuple stand in parentheses"),
        });
        let entries = entries.collect::<Option<Vec<_>>>()?;
        let components = self.components(
            entries.iter().map(|&(_, value)| (value, array.element)),
            !labelled,
            span,
        );
        let dynamic = self.modes()[mode].dynamic;
        let lists: Vec<_> =
            entries.iter().filter_map(|&(labels, _)| labels.map(std::slice::from_ref)).collect();
        let positions = if labelled {
            self.labelled_positions(array, &lists, dynamic, span)?
        } else {
            self.unlabelled_positions(mode, items.len(), span)?
        };
        let (values, regionality) = components?;
        let takes_rest = |list: &&[CaseLabelList]| {
            list[0].labels.is_empty()
                || list[0].labels.iter().any(|label| matches!(label, CaseLabel::Else(_)))
        };
        let rest = lists.iter().position(takes_rest);
        if dynamic && rest.is_none() {
            mode = self.resized(mode, positions.iter().map(RangeSet::count).sum::<i128>() as u64);
        }
        let constants: Option<Vec<_>> = values.iter().map(Value::constant).collect();
        let kind = match constants.filter(|_| !self.modes()[mode].dynamic) {
            Some(constants) => ValueKind::Constant(array_constant(&positions, &constants)),
            None => {
                let mut entries: Vec<_> = positions.into_iter().zip(values).collect();
                let otherwise = rest.map(|rest| Box::new(entries.remove(rest).1));
                ValueKind::ArrayTuple(ArrayTuple { entries, otherwise })
            }
        };
        Some(self.strong(kind, mode, regionality, span))
    }

    fn unlabelled_positions(
        &mut self,
        mode: ModeId,
        given: usize,
        span: Span,
    ) -> Option<Vec<RangeSet>> {
        let wanted = self.modes().extent(mode);
        if given as u64 == wanted || self.modes()[mode].dynamic && given > 0 {
            return Some(
                (0..given as i128).map(|position| RangeSet::range(position, position)).collect(),
            );
        }
        let message = format!(
            "{} has {}, but this tuple has {}",
            self.describe(mode),
            counted(wanted, "element"),
            counted(given, "value")
        );
        self.error_about(codes::TUPLE, span, message, &[mode])
            .hint("give a value for each element, or label them, as in `[(1): a, (ELSE): b]`");
        None
    }

    /// For each list of labels, its positions counted from 0.
    fn labelled_positions(
        &mut self,
        array: Array,
        lists: &[&'a [CaseLabelList]],
        dynamic: bool,
        span: Span,
    ) -> Option<Vec<RangeSet>> {
        let (low, high) = self.modes().bounds(array.index);
        let selector = self.selector(array.index, Class::Value)?;
        let rows = self.case_labels(
            lists,
            std::slice::from_ref(&selector),
            dynamic,
            self.first_line(span),
        )?;
        let cells: Vec<_> = rows
            .into_iter()
            .flatten()
            .map(|cell| cell.unwrap_or_else(|| selector.domain.clone()))
            .collect();
        let covered: RangeSet =
            cells.iter().flat_map(|cell| cell.ranges().iter().copied()).collect();
        let gaps =
            RangeSet::range(low, if dynamic { covered.last()? } else { high }).difference(&covered);
        if let Some(gap) = gaps.intersection(&selector.domain).first() {
            return self.fail(
                codes::CASE_INCOMPLETE,
                span,
                format!("no label covers {}", self.show(gap, array.index)),
            );
        }
        // The holes of a numbered set have elements too, which share the first value.
        let filled = cells
            .into_iter()
            .enumerate()
            .map(|(index, cell)| if index == 0 { cell.union(&gaps) } else { cell });
        Some(
            filled
                .map(|cell| {
                    cell.ranges().iter().map(|(first, last)| (first - low, last - low)).collect()
                })
                .collect(),
        )
    }

    /// The values of an array or structure tuple, each for its mode.
    pub(super) fn components(
        &mut self,
        parts: impl Iterator<Item = (&'a Expression, ModeId)>,
        needs_expression: bool,
        span: Span,
    ) -> Option<(Vec<Value>, Regionality)> {
        let operands =
            all(parts.map(|(syntax, mode)| Some((self.value(syntax, Some(mode))?, mode))))?;
        let regionality = self.common_regionality(operands.iter().map(|each| &each.0))?;
        if needs_expression
            && !operands.is_empty()
            && operands.iter().all(|each| each.0.is_undefined())
        {
            self.error(codes::UNDEFINED, span, "every value of this tuple is undefined")
                .hint("write `*` in place of the whole tuple");
            return None;
        }
        let condition = if operands.iter().all(|each| each.0.value.constant().is_some()) {
            Condition::Static
        } else {
            Condition::Dynamic
        };
        let values = all(operands
            .into_iter()
            .map(|(operand, mode)| Some(self.fit(operand, mode, condition)?.value)))?;
        Some((values, regionality))
    }
}

fn array_constant(positions: &[RangeSet], values: &[&Constant]) -> Constant {
    let mut pieces: Vec<_> = positions
        .iter()
        .zip(values)
        .flat_map(|(set, value)| set.ranges().iter().map(move |range| (*range, *value)))
        .collect();
    pieces.sort_unstable_by_key(|piece| piece.0);
    Constant::array(
        pieces.into_iter().map(|((first, last), value)| ((last - first + 1) as u64, value.clone())),
    )
}
