//! Choosing one of several alternatives: IF and CASE, as actions and as expressions.

use crate::function::Function;
use crate::number::{Number, SIGNED};
use chill_abi::Status;
use chill_middle::{self as ir, Case};
use chill_model::{RangeSet, Selection, Value, ValueKind};
use rustc_hash::FxHashMap;

/// The labels of an alternative for the selectors that are still to be looked at, and its block.
type Arm<'p> = (&'p [Option<RangeSet>], ir::Block);

impl<'p> Function<'_, 'p> {
    /// Lowers each alternative of a conditional expression where it is chosen.
    pub fn choose(&mut self, value: &'p Value, mut lower: impl FnMut(&mut Self, &'p Value)) {
        let lower =
            |this: &mut Self, chosen: &'p Value| this.at(chosen.span, |this| lower(this, chosen));
        match &value.kind {
            ValueKind::If { branches, otherwise } => {
                self.if_chain(branches, Some(otherwise), lower)
            }
            ValueKind::Case(selection) => self.case(selection, lower),
            _ => unreachable!("only a conditional expression has alternatives"),
        }
    }

    pub fn if_chain<T>(
        &mut self,
        branches: &'p [(Value, T)],
        otherwise: Option<&'p T>,
        mut lower: impl FnMut(&mut Self, &'p T),
    ) {
        let after = self.code.block();
        for (condition, then) in branches {
            let next = self.code.block();
            self.test(condition, next);
            lower(self, then);
            self.code.jump(after);
            self.code.switch_to(next);
        }
        if let Some(otherwise) = otherwise {
            lower(self, otherwise);
        }
        self.enter(after);
    }

    pub fn case<T>(
        &mut self,
        selection: &'p Selection<T>,
        mut lower: impl FnMut(&mut Self, &'p T),
    ) {
        let selectors = selection.selectors.iter().map(|(selector, range)| {
            let selector = self.scoped(|this| this.number(selector));
            if let Some(range) = range {
                self.confine(selector, self.modes.bounds(*range), Status::RANGEFAIL);
            }
            selector
        });
        let selectors: Vec<_> = selectors.collect();
        let alternatives = selection.alternatives.iter();
        let arms: Vec<Arm> = alternatives.map(|each| (&each.0[..], self.code.block())).collect();
        let after = self.code.block();
        let default = match selection.otherwise {
            Some(_) => self.code.block(),
            None => self.code.cold_block(),
        };
        self.dispatch(&selectors, &arms, default);
        for ((_, block), (_, alternative)) in arms.into_iter().zip(&selection.alternatives) {
            self.code.switch_to(block);
            lower(self, alternative);
            self.code.jump(after);
        }
        self.code.switch_to(default);
        match &selection.otherwise {
            Some(otherwise) => lower(self, otherwise),
            None => self.cause(Status::RANGEFAIL),
        }
        self.enter(after);
    }

    /// Switches on the first selector, among groups of arms that have the same labels for it. The
    /// code is linear in the number of labels: groups that overlap are tried one after another.
    fn dispatch(&mut self, selectors: &[Number], arms: &[Arm<'p>], default: ir::Block) {
        let Some((&selector, rest)) = selectors.split_first() else {
            return self.code.jump(arms.first().map_or(default, |arm| arm.1));
        };
        let groups = group(arms);
        let labels = || groups.iter().filter_map(|group| group.0);
        let union: RangeSet = labels().flat_map(RangeSet::ranges).copied().collect();
        let disjoint = union.count() == labels().map(RangeSet::count).sum()
            && labels().count() == groups.len();
        for batch in groups.chunks(if disjoint { groups.len().max(1) } else { 1 }) {
            let next = self.code.block();
            let blocks: Vec<_> = batch.iter().map(|_| self.code.block()).collect();
            if batch[0].0.is_some() {
                let cases = batch.iter().zip(&blocks).flat_map(|(group, &block)| {
                    let ranges = group.0.into_iter().flat_map(RangeSet::ranges);
                    ranges.flat_map(move |&range| cases(selector, range, block))
                });
                self.code.switch(selector.value, cases.collect(), next);
            } else {
                self.code.jump(blocks[0]);
            }
            for (group, block) in batch.iter().zip(blocks) {
                self.code.switch_to(block);
                self.dispatch(rest, &group.1, next);
            }
            self.code.switch_to(next);
        }
        self.code.jump(default);
    }
}

/// Gathers the arms whose first labels are the same, and takes those labels off.
fn group<'p>(arms: &[Arm<'p>]) -> Vec<(Option<&'p RangeSet>, Vec<Arm<'p>>)> {
    let (mut groups, mut indices) = (Vec::new(), FxHashMap::default());
    for &(labels, block) in arms {
        let first = labels[0].as_ref();
        let index = *indices.entry(first).or_insert_with(|| {
            groups.push((first, Vec::new()));
            groups.len() - 1
        });
        groups[index].1.push((&labels[1..], block));
    }
    groups
}

/// A range of labels as cases of a switch, whose values are signed.
fn cases(selector: Number, range: (i128, i128), block: ir::Block) -> impl Iterator<Item = Case> {
    let (least, most) = selector.domain();
    let (low, high) = (range.0.max(least), range.1.min(most));
    let halves = [(low, high.min(SIGNED.1)), (low.max(SIGNED.1 + 1), high)];
    let halves = halves.into_iter().filter(|(low, high)| low <= high);
    halves.map(move |(low, high)| Case { low: low as i64, high: high as i64, edge: block.into() })
}
