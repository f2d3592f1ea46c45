//! Explicit loop counters (V.16).
//!
//! However a loop ends, a clean-up stores its counter if the location can hold it. A WHILE or a jump that leaves
//! the loop first stores it with the assignment conditions.

use super::heading;
use crate::checker::Checker;
use crate::names::{ReachId, Source};
use crate::objects::{Pen, block};
use crate::term::{Class, Place, Regionality, Term};
use chill_model::*;
use chill_syntax::Rule;
use chill_syntax::ast::Name;

/// A loop around the action being checked, with the assignments of its explicit counters.
pub(crate) struct OpenLoop {
    reach: ReachId,
    stores: Vec<Action>,
}

impl Checker<'_> {
    /// The location that a new name hides, where a rule has the name's value stored in it. Reports nothing.
    pub(crate) fn outer_location(&mut self, name: Name, rule: Rule) -> Option<Place> {
        let definition =
            self.names.visible(self.at.reach, name.text).filter(|_| self.has(rule, name.span))?;
        let (Source::Declaration(_) | Source::Implicit) = self.names.definitions[definition].source
        else {
            return None;
        };
        if let Term::Place(place) = self.name(name, None)? { Some(place) } else { None }
    }

    /// The class of an explicit counter that counts in steps, if its bounds suit its location.
    pub(crate) fn explicit_class(
        &self,
        outer: &Place,
        enumeration: &Enumeration,
        mode: ModeId,
    ) -> Option<(Class, ModeId)> {
        let (Enumeration::Step { start, end, .. }, Some(range)) =
            (enumeration, self.modes().discrete(outer.mode()))
        else {
            return None;
        };
        let is_inside = |bound: &Value| {
            bound.constant().and_then(Constant::discrete).is_some_and(|bound| range.contains(bound))
        };
        (range.is_integer() && self.is_integer(mode) && is_inside(start) && is_inside(end))
            .then_some((Class::Value, outer.mode()))
    }

    /// In the reach of a loop whose counters have been defined.
    pub(crate) fn open_loop(&mut self, explicit: Vec<(Name, Place)>) {
        let stores = explicit
            .into_iter()
            .filter_map(|(name, outer)| self.explicit_counter(name, outer))
            .collect();
        self.at.loops.push(OpenLoop { reach: self.at.reach, stores });
    }

    /// Ends what `open_loop` began.
    pub(crate) fn close_loop(&mut self, mut repeated: Loop) -> ActionKind {
        let stores = self.at.loops.pop().map(|open| open.stores).unwrap_or_default();
        let Some(condition) = repeated.condition.take_if(|_| !stores.is_empty()) else {
            return ActionKind::Loop(Box::new(repeated));
        };
        let (pen, after) = (Pen(condition.span), self.labels.push(()));
        let leave = stores.into_iter().chain([pen.action(ActionKind::Goto(after))]).collect();
        repeated.body.actions.insert(0, pen.when(pen.not(condition), leave));
        let actions = [ActionKind::Loop(Box::new(repeated)), ActionKind::Label(after)]
            .map(|kind| pen.action(kind));
        ActionKind::Block(Block { labels: vec![after], ..block(actions.into()) })
    }

    /// A jump, after the assignments of the loops that it leaves. With no label it leaves them all.
    pub(crate) fn leaving_loops(&self, label: Option<Name>, jump: ActionKind) -> Vec<ActionKind> {
        let label = label
            .and_then(|name| self.names.visible(self.at.reach, name.text))
            .map(|label| self.names.definitions[label].reach);
        let is_left = |open: &&OpenLoop| {
            !open.stores.is_empty()
                && label.is_none_or(|reach| {
                    self.names.surrounding(reach).all(|each| each != open.reach)
                })
        };
        let stores = self.at.loops.iter().rev().filter(is_left).flat_map(|open| &open.stores);
        stores.map(|store| store.kind.clone()).chain([jump]).collect()
    }

    fn explicit_counter(&mut self, name: Name, outer: Place) -> Option<Action> {
        let pen = Pen(name.span);
        let Term::Operand(counter) = self.name(name, None)? else { return None };
        self.require_assignable(&outer).and(self.require_compatible(&counter, outer.mode()))?;
        self.require_safe(&counter, Regionality::Extra)?;
        let (low, high) = self.modes().bounds(outer.mode());
        let store = pen.assign(outer.location.clone(), counter.value.clone());
        let cleanup = self.drafted(name.span, heading([], None), |checker, _| {
            checker.note_capture(&outer.location);
            checker.applied(Term::Operand(counter.clone()), name);
            let alternatives =
                vec![(vec![Some(RangeSet::range(low, high))], block(vec![store.clone()]))];
            let selection = Selection {
                selectors: vec![(counter.value, None)],
                alternatives,
                otherwise: Some(Block::default()),
            };
            vec![pen.action(ActionKind::Case(selection))]
        });
        let cleanup = self.call_with(pen, cleanup, Vec::new());
        self.names.block_of(self.at.reach).cleanup.push(cleanup);
        Some(store)
    }
}
